// What cutting a number down to an integer left behind: all that any rounding rule needs.
#pragma once

#include <cstdint>

#include "core/digits.h"
#include "core/gmp/integer.h"

namespace radix {

/// The values are shared with lib/engine/engine.ts.
enum class Remainder : uint8_t { zero, belowHalf, half, aboveHalf };

/// Classifies the `count` lowest digits of a number as a fraction. It may have fewer.
Remainder remainderOfLowDigits(DigitView digits, size_t count);

/// Classifies remainder ÷ divisor.
Remainder remainderOfDivision(Integer remainder, const Integer& divisor);

}  // namespace radix
