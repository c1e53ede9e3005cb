#ifdef __x86_64__
#include <immintrin.h>

#include "core/kernel/prelude.h"

RADIX_BEGIN_TARGET("avx512f,avx2,fma")
#include "core/kernel/vector_kernel.h"

namespace radix {
namespace {

struct Avx512 {
  using Register = double __attribute__((vector_size(64)));
  RADIX_INLINE static Register fma(Register a, Register b, Register c) {
    return _mm512_fmadd_pd(a, b, c);
  }
  RADIX_INLINE static Register fms(Register a, Register b, Register c) {
    return _mm512_fmsub_pd(a, b, c);
  }
  RADIX_INLINE static Register fnma(Register a, Register b, Register c) {
    return _mm512_fnmadd_pd(a, b, c);
  }
  RADIX_INLINE static Register round(Register a) {
    return _mm512_maskz_roundscale_pd(0xFF, a, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
  }
};

}  // namespace

template class VectorKernel<Avx512>;

}  // namespace radix
RADIX_END_TARGET

const radix::Kernel& radix::avx512Kernel() {
  static constexpr VectorKernel<Avx512> kKernel;
  return kKernel;
}
#endif
