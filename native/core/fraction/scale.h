// Fractions. To write x with p fraction digits in base b is to write the integer ⌊x × b^p⌋.
#pragma once

#include <cstdint>

#include "core/digits.h"
#include "core/fraction/remainder.h"
#include "core/gmp/integer.h"
#include "core/runtime/context.h"

namespace radix {

/// The number digits × base^exponent.
struct Positional {
  DigitView digits;
  int64_t exponent;
};

/// Fills `target` with ⌊value × target.base()^places⌋, and classifies the fraction that is dropped.
Remainder scale(Positional value, int64_t places, DigitSpan target, const Context& context);

/// Fills `target` with ⌊numerator ÷ denominator × target.base()^places⌋, and classifies the rest.
Remainder scaleRatio(Integer numerator, Integer denominator, int64_t places, DigitSpan target,
                     const Context& context);

}  // namespace radix
