// Divide-and-conquer conversion between digits and GMP integers.
#pragma once

#include "core/digits.h"
#include "core/gmp/integer.h"
#include "core/runtime/context.h"

namespace radix {

Integer joinByTree(DigitView digits, const Context& context);

/// Fills `digits` with the magnitude of `value`.
void splitByTree(Integer value, DigitSpan digits, const Context& context);

}  // namespace radix
