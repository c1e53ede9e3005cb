// How the fraction that truncation drops compares with one half: all that rounding needs to know.
#pragma once

#include <cstdint>

#include "core/digits.h"
#include "core/gmp/integer.h"

namespace radix {

/// The values must match those of `Remainder` in lib/foundation/math/remainder.ts.
enum class Remainder : uint8_t { zero, belowHalf, half, aboveHalf };

/// Classifies a fraction whose first digit is `digit`, and whose other digits amount to `rest`.
inline Remainder remainderWithDigit(uint64_t digit, uint64_t base, Remainder rest) {
  const bool isExact = rest == Remainder::zero;
  if (digit == 0 && isExact) return Remainder::zero;
  const uint64_t other = base - digit;
  // In an odd base the middle digit straddles one half, and what follows it decides.
  if (digit + 1 == other) return isExact ? Remainder::belowHalf : rest;
  if (digit < other) return Remainder::belowHalf;
  return digit == other && isExact ? Remainder::half : Remainder::aboveHalf;
}

/// Classifies the `count` lowest digits as a fraction. A shorter number counts as zero-padded.
Remainder remainderOfLowDigits(DigitView digits, size_t count);

/// Classifies remainder ÷ divisor.
Remainder remainderOfDivision(Integer remainder, const Integer& divisor);

}  // namespace radix
