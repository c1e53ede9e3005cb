// Conversions between digits and the kernel's signed limbs, stored least significant first.
#pragma once

#include <gmp.h>

#include "core/digits.h"
#include "core/radix/word_radix.h"
#include "core/transform/spectrum.h"

namespace radix {

/// Enough aligned limbs for a number of this many bits.
size_t limbsForBits(double bits, const WordRadix& radix);

Buffer<double> limbsFromDigits(DigitView digits, const WordRadix& radix, const Context& context);

/// Fills `digits` with the number in `limbs`, which must not be negative.
void digitsFromLimbs(const Kernel& kernel, LimbView limbs, const WordRadix& radix, DigitSpan digits,
                     const Context& context);

/// Fills `integer` with the number in `limbs`, whose radix is 2^bits. It must not be negative.
void integerFromLimbs(LimbView limbs, size_t bits, std::span<mp_limb_t> integer,
                      const Context& context);

}  // namespace radix
