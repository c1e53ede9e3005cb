// Short numbers between digits and binary. A base that is a power of two takes shifts alone.
#pragma once

#include <bit>
#include <span>

#include "core/radix/basecase.h"
#include "core/short/row.h"

namespace radix {

/// Least significant first, without high zeros.
using Limbs = std::span<mp_limb_t>;
using LimbBuffer = InlineBuffer<mp_limb_t, 64>;

/// Enough for the digits of a row: a word holds at least seven of one byte, or one of four.
template <class Digit>
size_t limbsToHold(const Row<Digit>& row) {
  return row.size() * sizeof(Digit) / 4 + 2;
}

/// Enough room for spellLimbs().
inline size_t digitsToSpell(Limbs limbs, const WordRadix& radix) {
  const auto leastDigitBits = static_cast<unsigned>(std::bit_width(radix.base() >> 1));
  return (64 * limbs.size() >> std::bit_width(leastDigitBits >> 1)) + radix.digits();
}

inline size_t bitLength(Limbs limbs) {
  return limbs.empty() ? 0
                       : 64 * limbs.size() - static_cast<size_t>(std::countl_zero(limbs.back()));
}

template <class Digit>
Limbs joinDigits(const Row<Digit>& row, const WordRadix& radix, mp_limb_t* limbs) {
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
    limbs[++size] = word >> (wordBits - filled);
  }
  for (++size; size > 0 && limbs[size - 1] == 0;) --size;
  return {limbs, size};
}

/// Writes the digits of `limbs`, which it destroys, to end at `end`. Returns their start.
template <class Digit>
Digit* spellLimbs(Limbs limbs, const WordRadix& radix, Digit* end) {
  if (limbs.empty()) return end;
  if (std::has_single_bit(radix.base())) {
    const auto wordBits = static_cast<size_t>(std::countr_zero(radix.radix()));
    for (size_t bit = 0, bits = bitLength(limbs);; bit += wordBits) {
      const size_t index = bit / 64;
      const DoubleWord above = index + 1 < limbs.size() ? limbs[index + 1] : 0;
      const auto word = static_cast<uint64_t>((above << 64 | limbs[index]) >> bit % 64);
      if (bit + wordBits >= bits) return radix.unpackTrimmed(word, end);
      radix.unpack(word & (radix.radix() - 1), end -= radix.digits());
    }
  }
  while (limbs.size() > 1 || limbs[0] >= radix.radix()) {
    radix.unpack(divide(limbs, radix), end -= radix.digits());
    if (limbs.back() == 0) limbs = limbs.first(limbs.size() - 1);
  }
  return radix.unpackTrimmed(limbs[0], end);
}

}  // namespace radix
