#ifdef __aarch64__
#include <arm_neon.h>

#include "core/kernel/vector_kernel.h"

namespace radix {
namespace {

struct Neon {
  using Register = double __attribute__((vector_size(16)));
  RADIX_INLINE static Register fma(Register a, Register b, Register c) {
    return vfmaq_f64(c, a, b);
  }
  RADIX_INLINE static Register fms(Register a, Register b, Register c) {
    return vfmaq_f64(-c, a, b);
  }
  RADIX_INLINE static Register fnma(Register a, Register b, Register c) {
    return vfmsq_f64(c, a, b);
  }
  RADIX_INLINE static Register round(Register a) { return vrndnq_f64(a); }
};

}  // namespace

const Kernel& neonKernel() {
  static constexpr VectorKernel<Neon> kKernel;
  return kKernel;
}

}  // namespace radix
#endif
