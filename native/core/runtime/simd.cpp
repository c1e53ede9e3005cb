#include "core/runtime/simd.h"

#ifdef __x86_64__
#include <cpuid.h>
#endif

#include <algorithm>
#include <array>

namespace radix {
namespace {

#ifdef __x86_64__
// The registers that the system saves when it switches threads, as bits of XCR0.
constexpr unsigned kAvxState = 0x06;
constexpr unsigned kAvx512State = 0xE6;

constexpr bool hasAll(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

/// Asks the processor itself: __builtin_cpu_supports needs a library that not every target has.
Simd widestSupported() {
  unsigned eax = 0;
  unsigned ebx = 0;
  unsigned ecx = 0;
  unsigned edx = 0;
  if (__get_cpuid(1, &eax, &ebx, &ecx, &edx) == 0 || !hasAll(ecx, bit_OSXSAVE | bit_AVX | bit_FMA))
    return Simd::none;
  unsigned saved = 0;
  asm volatile("xgetbv" : "=a"(saved), "=d"(edx) : "c"(0));
  if (__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) == 0 || !hasAll(ebx, bit_AVX2) ||
      !hasAll(saved, kAvxState))
    return Simd::none;
  return hasAll(ebx, bit_AVX512F | bit_AVX512BW) && hasAll(saved, kAvx512State) ? Simd::avx512
                                                                                : Simd::avx2;
}
#endif

}  // namespace

Simd widestSimd([[maybe_unused]] Simd cap) {
#if defined(__x86_64__)
  // Cached, because in a virtual machine each CPUID instruction takes tens of microseconds.
  static const Simd supported = widestSupported();
  if (cap >= Simd::avx2) return std::min(cap, supported);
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
