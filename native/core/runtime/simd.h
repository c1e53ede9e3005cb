// Which vector instructions this processor has.
#pragma once

#include <cstdint>
#include <string_view>

namespace radix {

/// Vector levels. Those of one architecture are listed from the narrowest.
enum class Simd : uint8_t { none, neon, avx2, avx512 };

/// The widest level that the processor and the operating system support, up to `cap`.
Simd widestSimd(Simd cap = Simd::avx512);

std::string_view nameOf(Simd simd);

}  // namespace radix
