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

Integer toInteger(DigitView digits, const Context& context);

/// Writes the magnitude of `value`.
void fromInteger(Integer value, DigitSpan digits, const Context& context);

}  // namespace radix
