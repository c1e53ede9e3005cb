#pragma once

#include <cstdlib>
#include <vector>

#include "core/kernel/kernel.h"

namespace radix::test {

// NOLINTNEXTLINE(concurrency-mt-unsafe): read before any thread starts
inline const bool kLong = std::getenv("RADIX_LONG_TESTS") != nullptr;

/// The kernels that this processor runs. With AVX2, also the kernel on emulated registers of the
/// widths that it lacks, so that AVX-512's and NEON's layouts are tested without that hardware.
std::vector<const Kernel*> allKernels();

}  // namespace radix::test
