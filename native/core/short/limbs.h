// Short numbers between digits and binary. A base that is a power of two takes shifts alone.
#pragma once

#include <bit>
#include <span>

#include "core/radix/basecase.h"
#include "core/runtime/simd.h"
#include "core/runtime/unset.h"
#include "core/short/row.h"
#include "core/short/sixteen.h"

namespace radix {

/// Least significant first, without high zeros.
using ShortLimbs = std::span<mp_limb_t>;
using LimbBuffer = InlineBuffer<mp_limb_t, 64>;

/// The number ± limbs × (the source's base)^-places.
struct ShortNumber {
  bool negative = false;
  ShortLimbs limbs;
  size_t places = 0;
};

/// The widest WordRadix of a base: precomputed for a base up to 256, and otherwise built in `room`.
inline const WordRadix& radixOf(Base base, Unset<WordRadix>& room) {
  return base <= kMaxByteBase ? WordRadix::ofByteBase(base) : room.emplace(WordRadix::widest(base));
}

/// Enough limbs for a row. A limb holds at least seven digits that are bytes, or one wider digit.
template <class Digit>
size_t limbsToHold(const Row<Digit>& row) {
  return row.size() * sizeof(Digit) / 4 + 2;
}

/// Enough digits of room for spellLimbs(): the number's bits ÷ a digit's bits, plus one word of
/// digits. A digit's bits are rounded down to a power of two, so that the division is a shift.
inline size_t digitsToSpell(ShortLimbs limbs, const WordRadix& radix) {
  const auto leastDigitBits = static_cast<unsigned>(std::bit_width(radix.base() >> 1));
  return (64 * limbs.size() >> std::bit_width(leastDigitBits >> 1)) + radix.digits();
}

inline size_t bitLength(ShortLimbs limbs) {
  return limbs.empty() ? 0
                       : 64 * limbs.size() - static_cast<size_t>(std::countl_zero(limbs.back()));
}

#if RADIX_SIXTEEN
/// joinDigits() on vectors. It writes zeros in front of the row, to fill the first vector.
inline ShortLimbs joinSixteens(const Row<uint8_t>& row, mp_limb_t* limbs) {
  storeSixteen(row.begin - 16, _mm_setzero_si128());
  const SixteenCombiner combine(row.base);
  size_t size = 0;
  if (row.base == 16) {
    for (const uint8_t* end = row.end; end > row.begin; end -= 16) {
      const auto [high, low] = combine(end - 16);
      limbs[size++] = high << 32 | low;
    }
    while (size > 0 && limbs[size - 1] == 0) --size;
    return {limbs, size};
  }
  const uint64_t fourth = row.base * row.base * (row.base * row.base);
  const uint64_t eighth = fourth * fourth;
  const auto append = [&](uint64_t radix, uint64_t word) {
    const uint64_t carry = multiplyAdd({limbs, size}, radix, word);
    if (carry != 0) limbs[size++] = carry;
  };
  for (const uint8_t* next = row.begin - (0 - row.size()) % 16; next < row.end; next += 16) {
    const auto [high, low] = combine(next);
    if (row.base < 16) {
      append(eighth * eighth, high * eighth + low);
    } else {
      append(eighth, high);
      append(eighth, low);
    }
  }
  return {limbs, size};
}

/// spellLimbs() for base 16, on vectors.
inline uint8_t* spellNibbles(ShortLimbs limbs, uint8_t* end) {
  const __m128i lowNibbles = _mm_set1_epi8(0x0F);
  uint8_t* next = end;
  for (const mp_limb_t limb : limbs) {
    const __m128i bytes = _mm_cvtsi64_si128(static_cast<int64_t>(__builtin_bswap64(limb)));
    storeSixteen(next -= 16,
                 _mm_and_si128(_mm_unpacklo_epi8(_mm_srli_epi64(bytes, 4), bytes), lowNibbles));
  }
  return end - (bitLength(limbs) + 3) / 4;
}
#endif

/// Converts a row's digits to binary, in `limbs`. The row needs kSlack digits of room in front.
template <class Digit>
ShortLimbs joinDigits(const Row<Digit>& row, const WordRadix& radix, mp_limb_t* limbs,
                      [[maybe_unused]] Simd simd) {
#if RADIX_SIXTEEN
  if constexpr (sizeof(Digit) == 1) {
    // Vectors combine fewer digits into a word than the plain loop does. For a long row, joining
    // the extra words costs more than the vectors save.
    const bool repays = row.size() <= 128 || row.base == 16;
    if (simd != Simd::none && row.base <= SixteenCombiner::kMaxBase && repays)
      return joinSixteens(row, limbs);
  }
#endif
  std::span<const Digit> rest(row.begin, row.end);
  if (!std::has_single_bit(radix.base())) return {limbs, digitsToLimbs(rest, radix, limbs)};
  const int wordBits = std::countr_zero(radix.radix());
  size_t size = 0;
  limbs[0] = 0;
  for (int filled = 0; !rest.empty();) {
    const uint64_t word = radix.takeLowWord(rest);
    limbs[size] |= word << filled;
    if ((filled += wordBits) < 64) continue;
    filled -= 64;
    limbs[++size] = static_cast<uint64_t>(DoubleWord{word} >> (wordBits - filled));
  }
  for (++size; size > 0 && limbs[size - 1] == 0;) --size;
  return {limbs, size};
}

/// Writes the digits of `limbs`, which it destroys, to end at `end`. Returns their start.
template <class Digit>
[[gnu::noinline]] Digit* spellLimbs(ShortLimbs limbs, const WordRadix& radix, Digit* end) {
  if (limbs.empty()) return end;
  if (std::has_single_bit(radix.base())) {
    const auto wordBits = static_cast<size_t>(std::countr_zero(radix.radix()));
    for (size_t bit = 0, bits = bitLength(limbs);; bit += wordBits) {
      const size_t index = bit / 64;
      const DoubleWord above = index + 1 < limbs.size() ? limbs[index + 1] : 0;
      const auto word = static_cast<uint64_t>((above << 64 | limbs[index]) >> bit % 64);
      if (bit + wordBits >= bits) return radix.separateTrimmed(word, end);
      radix.separate(word & (radix.radix() - 1), end -= radix.digits());
    }
  }
  while (limbs.size() > 1 || limbs[0] >= radix.radix()) {
    // A top limb below the radix would give a quotient of 0, so the division starts after it.
    uint64_t remainder = 0;
    if (limbs.back() < radix.radix()) {
      remainder = limbs.back();
      limbs = limbs.first(limbs.size() - 1);
    }
    for (size_t index = limbs.size(); index-- > 0;)
      limbs[index] = radix.divide(remainder, limbs[index]);
    radix.separate(remainder, end -= radix.digits());
  }
  return radix.separateTrimmed(limbs[0], end);
}

}  // namespace radix
