// Between digits and the kernel's signed limbs, which run from the least significant.
#pragma once

#include <gmp.h>

#include "core/digits.h"
#include "core/radix/word_radix.h"
#include "core/transform/spectrum.h"

namespace radix {

/// Enough aligned limbs for a number of this many bits.
size_t limbsForBits(double bits, const WordRadix& radix);

Buffer<double> limbsFromDigits(DigitView digits, const WordRadix& radix, const Context& context);

/// Fills `digits` with a number that is not negative.
void digitsFromLimbs(const Kernel& kernel, LimbView limbs, const WordRadix& radix, DigitSpan digits,
                     const Context& context);

/// The same for the limbs of an integer, from limbs of so many bits.
void integerFromLimbs(LimbView limbs, size_t bits, std::span<mp_limb_t> integer,
                      const Context& context);

}  // namespace radix
