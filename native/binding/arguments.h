// Checked access to the arguments of a call. Whatever is wrong throws std::invalid_argument.
#pragma once

#include <napi.h>

#include <cstdint>
#include <span>
#include <vector>

#include "binding/instance.h"
#include "core/digits.h"
#include "core/gmp/integer.h"
#include "core/runtime/context.h"

namespace radix::binding {

/// The largest count that a JavaScript number holds exactly.
inline constexpr int64_t kMaxCount = int64_t{1} << 53;

/// Two counts below this are returned in one JavaScript number: first × kCountRadix + second.
inline constexpr int64_t kCountRadix = int64_t{1} << 26;

struct TypedArray {
  napi_typedarray_type type;
  void* data;
  size_t size;
};

/// Each accessor takes the next argument.
class Arguments {
 public:
  explicit Arguments(const Napi::CallbackInfo& info) : info_(info) {}

  Napi::Env env() const { return info_.Env(); }
  Instance& instance() const { return *static_cast<Instance*>(info_.Data()); }

  bool flag();
  int64_t integer(int64_t least, int64_t most);
  int64_t count() { return integer(0, kMaxCount); }
  /// An exponent of `base` whose power is small enough for GMP to compute.
  int64_t exponent(Base base);
  /// A BigInt that is not negative.
  Buffer<mp_limb_t> naturalLimbs();
  Integer natural();
  size_t lengthOf(napi_value text);
  Napi::Function function();
  Napi::ArrayBuffer arrayBuffer();
  std::span<const uint8_t> table();
  /// Takes a count of threads, and returns a context with that many.
  Context context();

  Base base() { return static_cast<Base>(integer(2, kMaxBase)); }
  /// A typed array of the element size that `base` needs. Its digits are not checked.
  DigitSpan digitArray(Base base);

  TypedArray typedArray();
  std::span<uint8_t> bytes();
  /// An Int32Array that is not empty.
  std::span<int32_t> offsets();

  bool hasMore() const { return index_ < info_.Length(); }

  /// Takes the next argument without checking its type.
  napi_value next() { return info_[index_++]; }
  std::vector<napi_value> rest();

  /// Unless `satisfied`, throws an error that says the last argument taken should be `expected`.
  void require(bool satisfied, const char* expected) const {
    if (!satisfied) refuse(expected);
  }

 private:
  [[noreturn]] void refuse(const char* expected) const;

  const Napi::CallbackInfo& info_;
  size_t index_ = 0;
};

}  // namespace radix::binding
