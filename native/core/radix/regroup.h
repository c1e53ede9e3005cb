// Linear-time conversion between bases that are powers of one integer.
#pragma once

#include <optional>

#include "core/digits.h"
#include "core/runtime/context.h"

namespace radix {

/// Two bases as powers of one root: from = root^fromPower, to = root^toPower, exponents coprime.
struct Kinship {
  unsigned fromPower;
  unsigned toPower;
};

std::optional<Kinship> kinshipOf(Base from, Base to);

/// Fills `target` with the number in `source`.
void regroup(DigitView source, DigitSpan target, const Kinship& kinship, const Context& context);

}  // namespace radix
