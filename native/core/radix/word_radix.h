// Combining several digits into a machine word, and separating a word into its digits.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "core/digits.h"

namespace radix {

using DoubleWord = unsigned __int128;

constexpr uint64_t highWord(DoubleWord value) { return static_cast<uint64_t>(value >> 64); }

/// A power of a base that serves as the radix of whole words.
class WordRadix {
 public:
  /// The largest radix for which separate() is exact: 0.6 × 2^64.
  static constexpr uint64_t kLimit = UINT64_MAX / 5 * 3;

  /// The largest power of `base` up to `limit`, but at least the base itself.
  constexpr WordRadix(Base base, uint64_t limit) : base_(base), radix_(base) {
    while (DoubleWord{radix_} * base <= limit) {
      radix_ *= base;
      ++digits_;
    }
    baseReciprocal_ = UINT64_MAX / base + 1;
    reciprocal_ = ~DoubleWord{0} / radix_ + 1;
    shift_ = std::countl_zero(radix_);
    inverse_ = static_cast<uint64_t>(~DoubleWord{0} / (radix_ << shift_));
  }

  /// The largest power of `base` up to kLimit.
  static WordRadix widest(Base base);
  /// The largest power of `base` up to kLimit, from a table. The base must be at most 256.
  static const WordRadix& ofByteBase(Base base);

  Base base() const { return base_; }
  uint64_t radix() const { return radix_; }
  /// Digits in one word.
  size_t digits() const { return digits_; }
  size_t wordsFor(size_t digitCount) const { return (digitCount + digits_ - 1) / digits_; }

  /// The value of `count` digits, at most digits() of them.
  template <class Digit>
  uint64_t combine(const Digit* source, size_t count) const {
    if constexpr (sizeof(Digit) == 1 && std::endian::native == std::endian::little) {
      if (count >= 8) return combineBytes(source, count);
    }
    uint64_t word = 0;
    for (size_t index = 0; index < count; ++index) word = word * base_ + source[index];
    return word;
  }

  /// Writes the digits() digits of `word`.
  template <class Digit>
  void separate(uint64_t word, Digit* target) const {
    spell(fractionOf(word), std::span(target, digits_));
  }

  /// Writes the digits of `word`, without leading zeros, just before `end`, and returns their
  /// start. There must be room for digits() digits.
  template <class Digit>
  Digit* separateTrimmed(uint64_t word, Digit* end) const {
    if (word > UINT32_MAX) {
      separate(word, end -= digits_);
      while (*end == 0) ++end;
      return end;
    }
    // The word is so small that the reciprocal's error, times the word, stays below 1 ÷ base.
    for (const Base base = base_; word != 0;) {
      const uint64_t quotient = highWord(DoubleWord{word} * baseReciprocal_);
      *--end = static_cast<Digit>(word - quotient * base);
      word = quotient;
    }
    return end;
  }

  /// Returns (remainder × 2^64 + low) ÷ radix, and updates `remainder`, which must be below the
  /// radix. This is Möller and Granlund's division by an invariant integer.
  uint64_t divide(uint64_t& remainder, uint64_t low) const {
    const uint64_t divisor = radix_ << shift_;
    const uint64_t high = remainder << shift_ | low >> 1 >> (63 - shift_);
    low <<= shift_;
    const DoubleWord estimate = DoubleWord{high} * inverse_ + (DoubleWord{high} << 64 | low);
    uint64_t quotient = highWord(estimate) + 1;
    uint64_t rest = low - quotient * divisor;
    const uint64_t tooLarge = rest > static_cast<uint64_t>(estimate) ? UINT64_MAX : 0;
    quotient += tooLarge;
    rest += tooLarge & divisor;
    if (rest >= divisor) [[unlikely]] {
      ++quotient;
      rest -= divisor;
    }
    remainder = rest >> shift_;
    return quotient;
  }

  /// Removes up to one word's digits from the low end of `digits`, and returns their value.
  template <class Digit>
  uint64_t takeLowWord(std::span<const Digit>& digits) const {
    const size_t count = std::min(digits_, digits.size());
    digits = digits.first(digits.size() - count);
    return combine(digits.data() + digits.size(), count);
  }

  /// Writes the low digits of `word` that fit at the low end of `room`, and trims them off `room`.
  template <class Digit>
  void putLowWord(uint64_t word, std::span<Digit>& room) const {
    if (room.size() >= digits_) {
      room = room.first(room.size() - digits_);
      return separate(word, room.data() + room.size());
    }
    // Each multiplication of the fraction by the base drops one leading digit that does not fit.
    uint64_t fraction = fractionOf(word);
    for (size_t dropped = room.size(); dropped < digits_; ++dropped) fraction *= base_;
    spell(fraction, room);
    room = room.first(0);
  }

 private:
  /// A binary fraction whose leading digits in the base are those of `word`.
  ///
  /// Let t = 2^64 × word ÷ radix and x = radix ÷ 2^64. The reciprocal is rounded up by less than
  /// one, so the result lies in (t, t + 1 + x). It has the same leading digits as t if it stays
  /// below t + 1/x, and 1 + x ≤ 1/x holds up to x = 0.618.
  uint64_t fractionOf(uint64_t word) const {
    return word * highWord(reciprocal_) +
           highWord(DoubleWord{word} * static_cast<uint64_t>(reciprocal_)) + 1;
  }

  /// Writes the leading digits of `fraction`. Each product by the base puts one in the high word.
  template <class Digit>
  void spell(uint64_t fraction, std::span<Digit> digits) const {
    const Base base = base_;
#pragma GCC unroll 4
    for (Digit& digit : digits) {
      const DoubleWord product = DoubleWord{fraction} * base;
      digit = static_cast<Digit>(highWord(product));
      fraction = static_cast<uint64_t>(product);
    }
  }

  /// Combines eight digits at a time: neighbours merge into 16, 32 and 64 bits, one product each.
  uint64_t combineBytes(const uint8_t* source, size_t count) const {
    const uint64_t squared = base_ * base_;
    const uint64_t fourth = squared * squared;
    const auto merge = [&](const uint8_t* eight, size_t dropped) {
      uint64_t lanes = 0;
      std::memcpy(&lanes, eight, 8);
      lanes <<= 8 * dropped;
      lanes = (lanes & 0x00FF00FF00FF00FF) * base_ + (lanes >> 8 & 0x00FF00FF00FF00FF);
      lanes = (lanes & 0x0000FFFF0000FFFF) * squared + (lanes >> 16 & 0x0000FFFF0000FFFF);
      return (lanes & 0xFFFFFFFF) * fourth + (lanes >> 32);
    };
    size_t done = (count - 1) % 8 + 1;
    uint64_t word = merge(source, 8 - done);
    for (; done < count; done += 8) word = word * (fourth * fourth) + merge(source + done, 0);
    return word;
  }

  Base base_;
  uint64_t radix_;
  size_t digits_ = 1;
  uint64_t baseReciprocal_ = 0;  // ⌈2^64 ÷ base⌉
  DoubleWord reciprocal_ = 0;    // ⌈2^128 ÷ radix⌉
  int shift_ = 0;                // brings the radix's top bit to the top of a word
  uint64_t inverse_ = 0;         // the low word of ⌊(2^128 − 1) ÷ the shifted radix⌋
};

}  // namespace radix
