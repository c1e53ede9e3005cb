// Arrays of digit values, most significant first: the form in which numbers enter and leave the
// core. A digit takes one byte in bases up to 256, and four above.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>

#include "core/runtime/buffer.h"

namespace radix {

using Base = uint64_t;
inline constexpr Base kMaxByteBase = 256;
inline constexpr Base kMaxBase = Base{1} << 32;

constexpr size_t digitBytes(Base base) { return base <= kMaxByteBase ? 1 : 4; }

template <class Byte>
class BasicDigits {
  using Wide = std::conditional_t<std::is_const_v<Byte>, const uint32_t, uint32_t>;

 public:
  BasicDigits(Byte* data, size_t size, Base base) : data_(data), size_(size), base_(base) {}
  operator BasicDigits<const uint8_t>() const { return {data_, size_, base_}; }

  Byte* data() const { return data_; }
  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  size_t bytes() const { return size_ * digitBytes(base_); }
  Base base() const { return base_; }

  BasicDigits slice(size_t begin, size_t end) const {
    return {data_ + begin * digitBytes(base_), end - begin, base_};
  }
  /// The `count` most significant digits.
  BasicDigits first(size_t count) const { return slice(0, count); }
  /// The `count` least significant digits, or all if there are fewer.
  BasicDigits last(size_t count) const { return slice(size_ - std::min(count, size_), size_); }
  /// All digits but the `count` least significant.
  BasicDigits above(size_t count) const { return first(size_ - std::min(count, size_)); }

  /// Calls `visitor` with the digits as a span of their real type.
  template <class Visitor>
  auto visit(const Visitor& visitor) const {
    if (base_ <= kMaxByteBase) return visitor(std::span<Byte>(data_, size_));
    return visitor(std::span<Wide>(reinterpret_cast<Wide*>(data_), size_));
  }

  uint32_t operator[](size_t index) const {
    return visit([&](auto digits) -> uint32_t { return digits[index]; });
  }

 private:
  Byte* data_;
  size_t size_;
  Base base_;
};

using DigitView = BasicDigits<const uint8_t>;
using DigitSpan = BasicDigits<uint8_t>;

/// Uninitialised digits that own their memory.
class DigitBuffer {
 public:
  DigitBuffer(size_t size, Base base)
      : storage_((size * digitBytes(base) + 3) / 4), size_(size), base_(base) {}
  DigitSpan span() { return {reinterpret_cast<uint8_t*>(storage_.data()), size_, base_}; }

 private:
  InlineBuffer<uint32_t, 256> storage_;
  size_t size_;
  Base base_;
};

inline void fillWithZeros(DigitSpan digits) {
  if (!digits.empty()) std::memset(digits.data(), 0, digits.bytes());
}

/// Copies the number in `source` to the low end of `target`, in the same base, with zeros above.
inline void copyAligned(DigitView source, DigitSpan target) {
  const DigitView kept = source.last(target.size());
  if (!kept.empty()) std::memcpy(target.last(kept.size()).data(), kept.data(), kept.bytes());
  fillWithZeros(target.above(kept.size()));
}

/// How many digits in a row equal `value`: leading from the first digit, trailing from the last.
size_t leadingRun(DigitView digits, uint32_t value);
size_t trailingRun(DigitView digits, uint32_t value);

inline DigitView withoutLeadingZeros(DigitView digits) {
  return digits.slice(leadingRun(digits, 0), digits.size());
}

/// Whether every digit is below the base.
bool allInRange(DigitView digits);

/// The sum of the digits. It cannot overflow for up to 2^32 of them.
uint64_t digitSum(DigitView digits);

size_t countDigit(DigitView digits, uint32_t value);
size_t longestRun(DigitView digits);

/// A digit d becomes factor × d + addend.
struct PlaceRule {
  int64_t factor;
  int64_t addend;
};

/// Applies `even` and `odd` to alternate digits, with carries, starting with `even` at the last
/// digit. Each sum must lie in [−base, 2 × base). Returns the carry out of the first digit.
int64_t recode(DigitSpan digits, PlaceRule even, PlaceRule odd, int64_t carry);

/// The bits in `digitCount` digits of `base`. The sign is ignored, so an exponent may be passed.
double bitsOf(double digitCount, Base base);

/// Enough digits of base `to` for any number that has `count` digits of base `from`.
size_t digitsToHold(size_t count, Base from, Base to);

}  // namespace radix
