#pragma once

#include <cstdlib>
#include <vector>

#include "core/kernel/kernel.h"

namespace radix::test {

// NOLINTNEXTLINE(concurrency-mt-unsafe): read before any thread starts
inline const bool kLong = std::getenv("RADIX_LONG_TESTS") != nullptr;

/// The kernels that this processor runs, and the same code on emulated registers of any other
/// width. So AVX-512's and NEON's layouts are tested everywhere.
std::vector<const Kernel*> allKernels();

}  // namespace radix::test
