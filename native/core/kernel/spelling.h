// Between words and digits of one byte, a group at a time. digit_groups.h has the method.
#pragma once

#include "core/kernel/vector.h"

namespace radix {

/// Added to an integer below 2^32, it leaves that in the low bits of the double.
inline constexpr double kIntegerBias = 0x1p52;

template <class V>
RADIX_INLINE V floorOver(V value, const Divisor& divisor) {
  assert(value.within(0x1p48) && divisor.value < 0x1p48);
  return V::fma(value, V::splat(divisor.scale), V::splat(divisor.offset)).rounded();
}

/// The value with its digits changed over, plus `sum`.
template <class V>
RADIX_INLINE V rewritten(V value, const Rewriting& rewriting, V sum) {
#pragma GCC unroll 3
  for (size_t place = 0; place < kGroupDigits - 1; ++place)
    sum = V::fma(floorOver(value, rewriting.divisors[place]), V::splat(rewriting.weights[place]),
                 sum);
  return sum + value;
}

RADIX_INLINE uint32_t bigEndian(uint32_t bytes) {
  return std::endian::native == std::endian::little ? __builtin_bswap32(bytes) : bytes;
}

template <class V>
void packWords(const uint8_t* end, size_t count, const DigitGroups& groups, double* words) {
  assert(count <= kMaxLeafRows);
  const size_t padded = (count + V::kWidth - 1) / V::kWidth * V::kWidth;
  const size_t stride = groups.digits;
  const Rewriting rewriting = groups.fromBytes;
  alignas(kCacheLine) std::array<double, kMaxLeafRows> biased;
  std::fill(biased.data() + count, biased.data() + padded, kIntegerBias);

  for (size_t group = 0; group < groups.count; ++group) {
    const size_t below = group * kGroupDigits;
    const uint32_t mask = UINT32_MAX >> 8 * (kGroupDigits - std::min(kGroupDigits, stride - below));
#pragma GCC unroll 4
    for (size_t word = 0; word < count; ++word) {
      uint32_t bytes = 0;
      std::memcpy(&bytes, end - below - kGroupDigits - word * stride, kGroupDigits);
      biased[word] =
          std::bit_cast<double>(std::bit_cast<uint64_t>(kIntegerBias) | (bigEndian(bytes) & mask));
    }
    const V worth = V::splat(groups.worths[group].value);
    for (size_t at = 0; at < padded; at += V::kWidth) {
      const V value = rewritten(V::load(&biased[at]) - V::splat(kIntegerBias), rewriting, V{});
      (group == 0 ? value : V::fma(value, worth, V::load(words + at))).store(words + at);
    }
  }
}

/// The highest group goes first. If it is short, it spills zeros, which the others then overwrite.
template <class V>
void spellWords(double* words, size_t count, const DigitGroups& groups, uint8_t* end) {
  assert(count <= kMaxLeafRows && count % V::kWidth == 0);
  const size_t stride = groups.digits;
  const Rewriting rewriting = groups.toBytes;
  alignas(kCacheLine) std::array<double, kMaxLeafRows> biased;

  for (size_t group = groups.count; group-- > 0;) {
    const Divisor worth = groups.worths[group];
    for (size_t at = 0; at < count; at += V::kWidth) {
      const V rest = V::load(words + at);
      const V value = floorOver(rest, worth);
      V::fnma(value, V::splat(worth.value), rest).store(words + at);
      rewritten(value, rewriting, V::splat(kIntegerBias)).store(&biased[at]);
    }
    uint8_t* const lowest = end - (group + 1) * kGroupDigits;
#pragma GCC unroll 8
    for (size_t word = 0; word < count; ++word) {
      const uint32_t bytes =
          bigEndian(static_cast<uint32_t>(std::bit_cast<uint64_t>(biased[word])));
      std::memcpy(lowest - word * stride, &bytes, kGroupDigits);
    }
  }
}

}  // namespace radix
