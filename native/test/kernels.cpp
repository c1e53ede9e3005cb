#include "test/kernels.h"

#include "core/kernel/prelude.h"
#include "test/reference.h"

#ifdef __x86_64__
RADIX_BEGIN_TARGET("avx2,fma")
#endif
#include "core/kernel/vector_kernel.h"

namespace radix::test {
namespace {

template <class Lanes>
struct Emulated : Lanes {
  using Register = typename Lanes::Register;

  RADIX_INLINE static Register fma(Register a, Register b, Register c) {
    for (size_t lane = 0; lane < sizeof a / sizeof(double); ++lane)
      c[lane] = __builtin_fma(a[lane], b[lane], c[lane]);
    return c;
  }
  RADIX_INLINE static Register fms(Register a, Register b, Register c) { return fma(a, b, -c); }
  RADIX_INLINE static Register fnma(Register a, Register b, Register c) { return fma(-a, b, c); }
  RADIX_INLINE static Register round(Register a) {
    for (size_t lane = 0; lane < sizeof a / sizeof(double); ++lane)
      a[lane] = __builtin_nearbyint(a[lane]);
    return a;
  }
};

struct TwoLanes {
  using Register = double __attribute__((vector_size(16)));
};
struct EightLanes {
  using Register = double __attribute__((vector_size(64)));
};

}  // namespace
}  // namespace radix::test
#ifdef __x86_64__
RADIX_END_TARGET
#endif

namespace radix::test {

std::vector<const Kernel*> allKernels() {
  static constexpr VectorKernel<Emulated<TwoLanes>> kNarrow;
  static constexpr VectorKernel<Emulated<EightLanes>> kWide;
  std::vector<const Kernel*> kernels;
  for (const Simd simd : simdLevels()) {
    if (simd != Simd::none) kernels.push_back(kernelFor(simd));
  }
  if (widestSimd() == Simd::avx2 || widestSimd() == Simd::avx512) kernels.push_back(&kNarrow);
  if (widestSimd() == Simd::avx2) kernels.push_back(&kWide);
  return kernels;
}

}  // namespace radix::test
