// A few digits of a long number, or of one with a large exponent, from floating point.
#pragma once

#include <optional>

#include "core/fraction/scale.h"

namespace radix {

/// Does the work of scale() for a positive value without leading zeros. Returns nothing if that
/// would save no work, or if the guard bits cannot decide the answer.
std::optional<Remainder> tryEstimate(Positional value, int64_t places, DigitSpan target,
                                     const Context& context);

}  // namespace radix
