#include "core/runtime/simd.h"

#include <array>

namespace radix {

Simd widestSimd([[maybe_unused]] Simd cap) {
#if defined(__x86_64__)
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  const bool avx512 = __builtin_cpu_supports("avx512f");
  if (cap >= Simd::avx512 && avx2 && avx512) return Simd::avx512;
  if (cap >= Simd::avx2 && avx2) return Simd::avx2;
#elif defined(__aarch64__)
  if (cap >= Simd::neon) return Simd::neon;
#endif
  return Simd::none;
}

std::string_view nameOf(Simd simd) {
  constexpr std::array<std::string_view, 4> kNames{"none", "neon", "avx2", "avx512"};
  return kNames.at(static_cast<size_t>(simd));
}

}  // namespace radix
