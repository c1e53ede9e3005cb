#include "binding/arguments.h"

#include <stdexcept>
#include <string>

namespace radix::binding {
namespace {

// A quarter of the size at which GMP gives up and ends the process.
constexpr double kMaxPowerBits = 0x1p35;

}  // namespace

void Arguments::refuse(const char* expected) const {
  throw std::invalid_argument("argument " + std::to_string(index_) + " must be " + expected);
}

bool Arguments::flag() {
  bool value = false;
  require(napi_get_value_bool(env(), next(), &value) == napi_ok, "a boolean");
  return value;
}

int64_t Arguments::integer(int64_t least, int64_t most) {
  double value = 0;
  require(napi_get_value_double(env(), next(), &value) == napi_ok, "a number");
  require(value >= static_cast<double>(least) && value <= static_cast<double>(most), "in range");
  const auto whole = static_cast<int64_t>(value);
  require(static_cast<double>(whole) == value, "an integer");
  return whole;
}

int64_t Arguments::exponent(Base base) {
  const auto most = static_cast<int64_t>(kMaxPowerBits / bitsOf(1, base));
  return integer(-most, most);
}

Buffer<mp_limb_t> Arguments::naturalLimbs() {
  napi_value value = next();
  size_t count = 0;
  require(napi_get_value_bigint_words(env(), value, nullptr, &count, nullptr) == napi_ok,
          "a BigInt");
  Buffer<mp_limb_t> limbs(count);
  int negative = 0;
  if (count > 0)
    napi_get_value_bigint_words(env(), value, &negative, &count,
                                reinterpret_cast<uint64_t*>(limbs.data()));
  require(negative == 0, "zero or more");
  // Some runtimes report a zero BigInt as one word, and others as none.
  while (limbs.size() > 0 && limbs.span().back() == 0) limbs.shrink(limbs.size() - 1);
  return limbs;
}

Integer Arguments::natural() { return Integer(naturalLimbs().span()); }

size_t Arguments::lengthOf(napi_value text) {
  size_t length = 0;
  require(napi_get_value_string_utf16(env(), text, nullptr, 0, &length) == napi_ok, "a string");
  return length;
}

Napi::Function Arguments::function() {
  const Napi::Value value(env(), next());
  require(value.IsFunction(), "a function");
  return value.As<Napi::Function>();
}

Napi::ArrayBuffer Arguments::arrayBuffer() {
  const Napi::Value value(env(), next());
  require(value.IsArrayBuffer(), "an ArrayBuffer");
  return value.As<Napi::ArrayBuffer>();
}

std::span<const uint8_t> Arguments::table() {
  void* data = nullptr;
  size_t size = 0;
  require(napi_get_arraybuffer_info(env(), next(), &data, &size) == napi_ok, "an ArrayBuffer");
  return {static_cast<const uint8_t*>(data), size};
}

Context Arguments::context() {
  return {static_cast<unsigned>(integer(1, kMaxThreads)), instance().simd};
}

std::vector<napi_value> Arguments::rest() {
  std::vector<napi_value> values(info_.Length() - std::min(index_, info_.Length()));
  for (napi_value& value : values) value = next();
  return values;
}

TypedArray Arguments::typedArray() {
  TypedArray array{};
  require(napi_get_typedarray_info(env(), next(), &array.type, &array.size, &array.data, nullptr,
                                   nullptr) == napi_ok,
          "a typed array");
  return array;
}

std::span<uint8_t> Arguments::bytes() {
  const DigitSpan all = digitArray(kMaxByteBase);
  return {all.data(), all.size()};
}

std::span<int32_t> Arguments::offsets() {
  const TypedArray array = typedArray();
  require(array.type == napi_int32_array && array.size > 0, "an Int32Array of offsets");
  return {static_cast<int32_t*>(array.data), array.size};
}

DigitSpan Arguments::digitArray(Base base) {
  const auto [type, data, size] = typedArray();
  const bool narrow = base <= kMaxByteBase;
  require(type == (narrow ? napi_uint8_array : napi_uint32_array),
          narrow ? "a Uint8Array" : "a Uint32Array");
  return {static_cast<uint8_t*>(data), size, base};
}

}  // namespace radix::binding
