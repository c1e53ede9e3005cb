// The quadratic methods, which are the fastest for a few dozen words.
#pragma once

#include <gmp.h>

#include <span>

#include "core/digits.h"
#include "core/radix/word_radix.h"

namespace radix {

static_assert(GMP_NUMB_BITS == 64, "the core needs 64-bit limbs without nails");

/// Writes the value of `digits` to `limbs`, which must have room for it.
/// Returns the limbs used, without high zeros.
size_t digitsToLimbs(DigitView digits, const WordRadix& radix, mp_limb_t* limbs);

/// Fills `digits` with the value of `limbs`, which it destroys.
void limbsToDigits(std::span<mp_limb_t> limbs, const WordRadix& radix, DigitSpan digits);

/// Fills `target` with the number in `source`.
void rebaseByBasecase(DigitView source, DigitSpan target);

}  // namespace radix
