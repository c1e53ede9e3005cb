// Conversion by multiplying in the target radix. docs/algorithm.md explains it.
#pragma once

#include "core/digits.h"
#include "core/kernel/kernel.h"
#include "core/runtime/context.h"

namespace radix {

/// The kernel for numbers of this many bits. Null if the processor has none, or beyond its bounds.
const Kernel* kernelForBits(double bits, const Context& context);

/// Fills `target` with the number in `source`, which is not empty.
void rebaseDirectly(const Kernel& kernel, DigitView source, DigitSpan target,
                    const Context& context);

}  // namespace radix
