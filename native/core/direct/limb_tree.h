// The tree of a direct conversion, built in one array of limbs.
#pragma once

#include "core/direct/powers.h"
#include "core/direct/source.h"

namespace radix {

/// Up to this many limbs, a conversion works on the stack.
inline constexpr size_t kStackLimbs = 1024;

/// Sets `limbs` to the number in `source`. Their count must be that from LeafTable::limbsFor().
void buildLimbs(const Source& source, const Powers& powers, Limbs limbs, const Context& context);

}  // namespace radix
