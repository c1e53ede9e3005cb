#include "binding/results.h"

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <tuple>

#include "binding/host.h"

namespace radix::binding {
namespace {

constexpr size_t kMaxStringLength = 536'870'888;
constexpr size_t kMaxBigIntBits = size_t{1} << 30;
// From this size on, V8 would map fresh pages for a string, so an external string is cheaper. A
// shorter string is cheaper to copy: it is collected young, while external memory causes full
// collections.
constexpr size_t kExternalBytes = (size_t{1} << 17) - 64;
// From this size on, an external array is cheaper than a copy.
constexpr size_t kExternalArrayBytes = size_t{1} << 15;

using Finalizer = void (*)(napi_env, void*, void*);
template <class Unit>
using CreateExternal = napi_status (*)(napi_env, Unit*, size_t, Finalizer, void*, napi_value*,
                                       bool*);

/// Looked up at run time, because older Node versions lack external strings.
template <class Unit>
CreateExternal<Unit> externalStringCreator() {
  static void* const symbol =
      hostFunction(sizeof(Unit) == 1 ? "node_api_create_external_string_latin1"
                                     : "node_api_create_external_string_utf16");
  return reinterpret_cast<CreateExternal<Unit>>(symbol);
}

/// V8 collects a string sooner when it knows of its external memory. But on a small heap that means
/// a full collection every 16 MB, so only the memory beyond this amount is reported.
constexpr int64_t kUnreportedBytes = int64_t{32} << 20;

void reportExternalMemory(napi_env env, int64_t change) {
  thread_local int64_t excess = -kUnreportedBytes;
  const int64_t before = std::max<int64_t>(0, excess);
  excess += change;
  const int64_t reported = std::max<int64_t>(0, excess) - before;
  int64_t total = 0;
  if (env != nullptr && reported != 0) napi_adjust_external_memory(env, reported, &total);
}

/// `text` lies in `memory`.
template <class Unit, class Memory>
Napi::Value externalString(Napi::Env env, std::span<Unit> text, std::shared_ptr<Memory> memory) {
  using Shared = std::shared_ptr<Memory>;
  const Finalizer release = [](napi_env owner, void* /*units*/, void* hint) {
    const std::unique_ptr<Shared> held(static_cast<Shared*>(hint));
    reportExternalMemory(owner, -static_cast<int64_t>((*held)->bytes()));
  };
  reportExternalMemory(env, static_cast<int64_t>(memory->bytes()));
  napi_value result = nullptr;
  bool copied = false;
  if (externalStringCreator<Unit>()(env, text.data(), text.size(), release,
                                    new Shared(std::move(memory)), &result, &copied) != napi_ok)
    throw Napi::Error::New(env);
  return {env, result};
}

template <class Unit>
bool suitsExternal(size_t length) {
  return length * sizeof(Unit) >= kExternalBytes && externalStringCreator<Unit>() != nullptr;
}

void checkLength(size_t length) {
  if (length > kMaxStringLength) throw std::length_error("the result is too long for a string");
}

template <class Unit>
Napi::Value copiedString(Napi::Env env, std::basic_string_view<Unit> text) {
  checkLength(text.size());
  napi_value result = nullptr;
  napi_status status = napi_ok;
  if constexpr (sizeof(Unit) == 1) {
    status = napi_create_string_latin1(env, text.data(), text.size(), &result);
  } else {
    status = napi_create_string_utf16(env, text.data(), text.size(), &result);
  }
  if (status != napi_ok) throw Napi::Error::New(env);
  return {env, result};
}

template <class Unit, class Fill>
Napi::Value makeString(Napi::Env env, size_t length, const Fill& fill) {
  checkLength(length);
  if (!suitsExternal<Unit>(length)) {
    InlineBuffer<Unit, 2048> text(length);
    fill(text.data());
    return copiedString<Unit>(env, {text.data(), length});
  }
  const auto memory = std::make_shared<Buffer<Unit>>(length);
  fill(memory->data());
  return externalString(env, memory->span(), memory);
}

}  // namespace

Napi::Value toText(Napi::Env env, const Writer& writer, DigitView digits,
                   const Placement& placement, const Context& context) {
  const size_t length = writer.measure(digits, placement);
  const auto fill = [&](auto* text) { writer.write(digits, placement, text, context); };
  return writer.isNarrow() ? makeString<char>(env, length, fill)
                           : makeString<char16_t>(env, length, fill);
}

bool canBecomeText(const Writer& writer, DigitView digits) {
  return writer.isBytewise() && suitsExternal<char>(digits.size());
}

Napi::Value becomeText(Napi::Env env, const Writer& writer, DigitSpan digits, SharedBytes memory,
                       const Context& context) {
  checkLength(digits.size());
  writer.overwrite(digits, context);
  return externalString(env, std::span(reinterpret_cast<char*>(digits.data()), digits.size()),
                        std::move(memory));
}

Napi::Value toText(Napi::Env env, std::string_view latin1) { return copiedString(env, latin1); }

Napi::Value toText(Napi::Env env, std::u16string_view text) { return copiedString(env, text); }

template <class Unit>
Napi::Value takeText(Napi::Env env, GrowingBuffer<Unit>& text) {
  const std::span<Unit> units = text.span();
  checkLength(units.size());
  if (!suitsExternal<Unit>(units.size()))
    return copiedString<Unit>(env, {units.data(), units.size()});
  return externalString(env, units, std::make_shared<Buffer<Unit>>(text.release()));
}

template Napi::Value takeText(Napi::Env, GrowingBuffer<char>&);
template Napi::Value takeText(Napi::Env, GrowingBuffer<char16_t>&);

Napi::Uint8Array copiedBytes(Napi::Env env, std::span<const uint8_t> bytes) {
  auto copy = Napi::Uint8Array::New(env, bytes.size());
  preferHugePages(copy.Data(), bytes.size());
  std::copy(bytes.begin(), bytes.end(), copy.Data());
  return copy;
}

Napi::Value takeBytes(Napi::Env env, GrowingBuffer<char>& bytes, bool mayLend) {
  const std::span<char> content = bytes.span();
  std::unique_ptr<Buffer<char>> memory;
  if (mayLend && content.size() >= kExternalArrayBytes) {
    memory = std::make_unique<Buffer<char>>(bytes.release());
    const auto release = [](napi_env /*owner*/, void* /*data*/, void* hint) {
      delete static_cast<Buffer<char>*>(hint);
    };
    napi_value buffer = nullptr;
    // Some runtimes, such as Electron, refuse this.
    if (napi_create_external_arraybuffer(env, content.data(), content.size(), release, memory.get(),
                                         &buffer) == napi_ok) {
      std::ignore = memory.release();
      return Napi::Uint8Array::New(env, content.size(), Napi::ArrayBuffer(env, buffer), 0);
    }
  }
  return copiedBytes(env, {reinterpret_cast<const uint8_t*>(content.data()), content.size()});
}

Napi::Value toBigInt(Napi::Env env, const Integer& natural) {
  return toBigInt(env, natural.limbs(), false);
}

Napi::Value toBigInt(Napi::Env env, std::span<const mp_limb_t> limbs, bool negative) {
  if (limbs.size() > kMaxBigIntBits / 64)
    throw std::length_error("the result is too large for a BigInt");
  if (limbs.empty()) return Napi::BigInt::New(env, uint64_t{0});
  if (limbs.size() == 1 && !negative) return Napi::BigInt::New(env, uint64_t{limbs[0]});
  return Napi::BigInt::New(env, negative ? 1 : 0, limbs.size(),
                           reinterpret_cast<const uint64_t*>(limbs.data()));
}

}  // namespace radix::binding
