#ifdef __x86_64__
#include <immintrin.h>

#include "core/kernel/prelude.h"

RADIX_BEGIN_TARGET("avx512f,avx512bw,avx2,fma")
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
  RADIX_INLINE static Register load(const uint8_t* const* anchors, ptrdiff_t offset) {
    __m512i slices{};
#pragma GCC unroll 4
    for (size_t slice = 0; slice < 4; ++slice)
      slices = _mm512_mask_broadcast_i32x4(
          slices, static_cast<__mmask16>(0xFFFF << 4 * slice),
          _mm_loadu_si128(reinterpret_cast<const __m128i*>(anchors[4 * slice] + offset)));
    return Register(slices);
  }
  RADIX_INLINE static Register pick(Register table, Register indexes) {
    return Register(_mm512_shuffle_epi8(__m512i(table), __m512i(indexes)));
  }
  RADIX_INLINE static Register highProducts(Register a, Register b) {
    return Register(_mm512_mulhi_epu16(__m512i(a), __m512i(b)));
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
