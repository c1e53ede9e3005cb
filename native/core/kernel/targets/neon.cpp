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
  RADIX_INLINE static Register load(const uint8_t* const* anchors, ptrdiff_t offset) {
    return Register(vld1q_u8(anchors[0] + offset));
  }
  RADIX_INLINE static Register pick(Register table, Register indexes) {
    return Register(vqtbl1q_u8(uint8x16_t(table), uint8x16_t(indexes)));
  }
  RADIX_INLINE static Register highProducts(Register a, Register b) {
    const uint32x4_t low = vmull_u16(vget_low_u16(uint16x8_t(a)), vget_low_u16(uint16x8_t(b)));
    const uint32x4_t high = vmull_high_u16(uint16x8_t(a), uint16x8_t(b));
    return Register(vuzp2q_u16(uint16x8_t(low), uint16x8_t(high)));
  }
};

}  // namespace

const Kernel& neonKernel() {
  static constexpr VectorKernel<Neon> kKernel;
  return kKernel;
}

}  // namespace radix
#endif
