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
  RADIX_INLINE static Register load(const uint8_t* const* anchors, ptrdiff_t offset) {
    return Register(_mm256_loadu2_m128i(reinterpret_cast<const __m128i*>(anchors[4] + offset),
                                        reinterpret_cast<const __m128i*>(anchors[0] + offset)));
  }
  RADIX_INLINE static Register pick(Register table, Register indexes) {
    return Register(_mm256_shuffle_epi8(__m256i(table), __m256i(indexes)));
  }
  RADIX_INLINE static Register highProducts(Register a, Register b) {
    return Register(_mm256_mulhi_epu16(__m256i(a), __m256i(b)));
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
