#include "binding/ledger.h"

#include <algorithm>
#include <atomic>

namespace radix::binding {
namespace {

std::atomic<int64_t> reservedByAll = 0;

}  // namespace

Ledger::~Ledger() { reservedByAll -= reserved_; }

bool Ledger::reserve(int64_t bytes, int64_t most) {
  bytes = std::max(bytes, -reserved_);
  int64_t before = reservedByAll;
  do {
    if (bytes > 0 && before + bytes > most) return false;
  } while (!reservedByAll.compare_exchange_weak(before, before + bytes));
  reserved_ += bytes;
  return true;
}

Napi::Value reserveMemory(Arguments& arguments) {
  const int64_t bytes = arguments.integer(-kMaxCount, kMaxCount);
  return Napi::Boolean::New(arguments.env(),
                            arguments.instance().ledger->reserve(bytes, arguments.count()));
}

Napi::Value reservedMemory(Arguments& arguments) {
  return Napi::Number::New(arguments.env(), static_cast<double>(reservedByAll));
}

}  // namespace radix::binding
