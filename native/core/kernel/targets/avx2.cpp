#ifdef __x86_64__
#include <immintrin.h>

#include "core/kernel/prelude.h"

RADIX_BEGIN_TARGET("avx2,fma")
#include "core/kernel/vector_kernel.h"

namespace radix {
namespace {

struct Avx2 {
  using Register = double __attribute__((vector_size(32)));
  RADIX_INLINE static Register fma(Register a, Register b, Register c) {
    return _mm256_fmadd_pd(a, b, c);
  }
  RADIX_INLINE static Register fms(Register a, Register b, Register c) {
    return _mm256_fmsub_pd(a, b, c);
  }
  RADIX_INLINE static Register fnma(Register a, Register b, Register c) {
    return _mm256_fnmadd_pd(a, b, c);
  }
  RADIX_INLINE static Register round(Register a) {
    return _mm256_round_pd(a, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
  }
};

}  // namespace

template class VectorKernel<Avx2>;

}  // namespace radix
RADIX_END_TARGET

const radix::Kernel& radix::avx2Kernel() {
  static constexpr VectorKernel<Avx2> kKernel;
  return kKernel;
}
#endif
