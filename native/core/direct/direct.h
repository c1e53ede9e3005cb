// Conversion by multiplying in the target radix. docs/algorithm.md explains it.
#pragma once

#include "core/digits.h"
#include "core/direct/source.h"
#include "core/gmp/integer.h"
#include "core/kernel/kernel.h"
#include "core/runtime/context.h"

namespace radix {

/// The kernel for a result of `bits` bits in `base`. Null if the processor has no kernel, or if the
/// result is too long to compute exactly, which never happens within the package's limits.
const Kernel* kernelForBits(double bits, Base base, const Context& context);

/// Fills `target` with the number in `source`, which is not empty.
void rebaseDirectly(const Kernel& kernel, const Source& source, DigitSpan target,
                    const Context& context);

/// Fills `target`, the limbs of a binary integer, with the number in `source`, which is not empty.
void joinDirectly(const Kernel& kernel, DigitView source, std::span<mp_limb_t> target,
                  const Context& context);

}  // namespace radix
