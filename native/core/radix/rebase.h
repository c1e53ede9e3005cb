// Whole numbers from one radix to another, each by the fastest method for its size.
//
// Every function here fills all of its target, with leading zeros where the number is shorter.
// The caller makes the target long enough: see digitsToHold().
#pragma once

#include "core/digits.h"
#include "core/gmp/integer.h"
#include "core/runtime/context.h"

namespace radix {

void rebase(DigitView source, DigitSpan target, const Context& context);

/// Enough limbs for any number with as many digits as `digits` has.
size_t limbsToHold(DigitView digits);

/// Writes the number to `limbs`, which must have room for limbsToHold(digits). Returns the count of
/// limbs used, without high zeros.
size_t toLimbs(DigitView digits, mp_limb_t* limbs, const Context& context);

Integer toInteger(DigitView digits, const Context& context);

/// Fills `digits` with the number in `limbs`, whose highest limb is not zero.
void fromInteger(std::span<const mp_limb_t> limbs, DigitSpan digits, const Context& context);

}  // namespace radix
