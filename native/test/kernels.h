#pragma once

#include <vector>

#include "core/kernel/kernel.h"

namespace radix::test {

/// The kernels that this processor runs, and the same code on emulated registers of any other
/// width. So AVX-512's and NEON's layouts are tested everywhere.
std::vector<const Kernel*> allKernels();

}  // namespace radix::test
