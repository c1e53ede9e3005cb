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

  using Octets = typename LanesOf<uint8_t, sizeof(Register)>::Type;
  using Pairs = typename LanesOf<uint16_t, sizeof(Register)>::Type;

  RADIX_INLINE static Register load(const uint8_t* const* anchors, ptrdiff_t offset) {
    std::array<Slice, sizeof(Register) / kSliceBytes> slices;
    for (size_t slice = 0; slice < slices.size(); ++slice)
      std::memcpy(&slices[slice], anchors[4 * slice] + offset, kSliceBytes);
    Register loaded;
    std::memcpy(&loaded, &slices, sizeof loaded);
    return loaded;
  }
  RADIX_INLINE static Register pick(Register table, Register indexes) {
    const auto entries = Octets(table);
    auto picked = Octets(indexes);
    for (size_t lane = 0; lane < sizeof picked; ++lane) {
      const size_t index = picked[lane];
      assert(index < kSliceBytes || index == 0x80);
      picked[lane] = index == 0x80 ? 0 : entries[lane - lane % kSliceBytes + index];
    }
    return Register(picked);
  }
  RADIX_INLINE static Register highProducts(Register a, Register b) {
    auto products = Pairs(a);
    const auto factors = Pairs(b);
    for (size_t lane = 0; lane < sizeof products / 2; ++lane)
      products[lane] = static_cast<uint16_t>(uint32_t{products[lane]} * factors[lane] >> 16);
    return Register(products);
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
