// A number times a power of another base, computed in the number's own radix. That is the hard
// part of converting a fraction: the division that follows only moves the point.
#pragma once

#include "core/digits.h"
#include "core/kernel/kernel.h"
#include "core/runtime/context.h"

namespace radix {

/// Fills `product`, in the base of `digits`, with digits × factor^exponent.
void multiplyByPower(const Kernel& kernel, DigitView digits, Base factor, size_t exponent,
                     DigitSpan product, const Context& context);

}  // namespace radix
