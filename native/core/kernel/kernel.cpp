#include "core/kernel/kernel.h"

namespace radix {

const Kernel* kernelFor([[maybe_unused]] Simd simd) {
#if defined(__x86_64__)
  if (simd == Simd::avx512) return &avx512Kernel();
  if (simd == Simd::avx2) return &avx2Kernel();
#elif defined(__aarch64__)
  if (simd == Simd::neon) return &neonKernel();
#endif
  return nullptr;
}

}  // namespace radix
