// The addon's exports.
#include <napi.h>

#include <memory>
#include <string>

#include "binding/arguments.h"
#include "binding/digit_calls.h"
#include "binding/failure.h"
#include "binding/host.h"
#include "binding/integer_calls.h"
#include "binding/ledger.h"
#include "binding/mailbox.h"
#include "binding/short_calls.h"
#include "binding/task_calls.h"
#include "binding/text_calls.h"

namespace radix::binding {
namespace {

Napi::Value capSimd(Arguments& arguments) {
  const auto cap = static_cast<Simd>(arguments.integer(0, static_cast<int64_t>(Simd::avx512)));
  arguments.instance().simd = widestSimd(cap);
  return Napi::String::New(arguments.env(), std::string(nameOf(arguments.instance().simd)));
}

Napi::Value prepareBuffer(Arguments& arguments) {
  Napi::ArrayBuffer buffer = arguments.arrayBuffer();
  preferHugePages(buffer.Data(), buffer.ByteLength());
  return arguments.env().Undefined();
}

Napi::Value lendBuffer(Arguments& arguments) {
  const auto bytes = static_cast<size_t>(arguments.integer(1, int64_t{1} << 32));
  return arguments.instance().loans.lend(arguments.env(), bytes, arguments.context());
}

Napi::Value releaseBuffer(Arguments& arguments) {
  arguments.instance().loans.recall(arguments.arrayBuffer());
  return arguments.env().Undefined();
}

template <Napi::Value (*Call)(Arguments&)>
Napi::Value callFromJs(const Napi::CallbackInfo& info) {
  try {
    Arguments arguments(info);
    return Call(arguments);
  } catch (...) {
    throw errorFrom(info.Env(), std::current_exception());
  }
}

template <Napi::Value (*Call)(Arguments&)>
void define(Napi::Object exports, const char* name) {
  const Napi::Env env = exports.Env();
  exports.Set(name,
              Napi::Function::New<callFromJs<Call>>(env, name, env.GetInstanceData<Instance>()));
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  static const bool isPinned = pinAddon();
  if (!isPinned) throw Napi::Error::New(env, "the addon could not be kept in memory");
  auto instance = std::make_unique<Instance>();
  instance->mailbox = std::make_shared<Mailbox>();
  instance->ledger = std::make_shared<Ledger>();
  env.SetInstanceData(instance.release());
  // Must equal INTERFACE_VERSION in lib/engine/native/addon.ts, or the loader refuses the binary.
  exports.Set("radixGmpInterface", 13);
  exports.Set("gmpVersion", gmp_version);
  define<capSimd>(exports, "capSimd");
  define<prepareBuffer>(exports, "prepareBuffer");
  define<lendBuffer>(exports, "lendBuffer");
  define<releaseBuffer>(exports, "releaseBuffer");
  define<scanText>(exports, "scan");
  define<writeText>(exports, "write");
  define<convertShort>(exports, "convertShort");
  define<convertEachShort>(exports, "convertEachShort");
  define<parseShort>(exports, "parseShort");
  define<formatShort>(exports, "formatShort");
  define<encodeShort>(exports, "encodeShort");
  define<decodeShort>(exports, "decodeShort");
  define<findBytesCall>(exports, "findBytes");
  define<findJsonItemsCall>(exports, "findJsonItems");
  define<computeInteger>(exports, "integer");
  define<runOperation>(exports, "run");
  define<startTask>(exports, "start");
  define<taskProgress>(exports, "progress");
  define<cancelTask>(exports, "cancel");
  define<collectTask>(exports, "collect");
  define<reserveMemory>(exports, "reserve");
  define<reservedMemory>(exports, "reserved");
  define<countRun>(exports, "runLength");
  define<sumDigits>(exports, "digitSum");
  define<countEqualDigits>(exports, "countDigit");
  define<findLongestRun>(exports, "longestRun");
  define<recodeDigits>(exports, "recode");
  return exports;
}

}  // namespace

NODE_API_MODULE(radix_gmp, initialise)

}  // namespace radix::binding
