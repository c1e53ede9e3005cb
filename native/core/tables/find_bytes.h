// Finds the bytes that give a table its structure.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace radix {

/// Writes the offset of each byte that equals one of the four in `wanted` or is less than `below`,
/// and returns their count. `positions` must have room for `bytes.size() + 1` entries.
inline size_t findBytes(std::span<const uint8_t> bytes, uint32_t wanted, uint8_t below,
                        int32_t* positions) {
  const auto four = std::bit_cast<std::array<uint8_t, 4>>(wanted);
  size_t count = 0;
  size_t index = 0;
#ifdef __SSE2__
  for (; index + 64 <= bytes.size(); index += 64) {
    uint64_t found = 0;
    for (size_t part = 0; part < 64; part += 16) {
      const __m128i sixteen =
          _mm_loadu_si128(reinterpret_cast<const __m128i*>(&bytes[index + part]));
      const __m128i shortfall = _mm_subs_epu8(_mm_set1_epi8(static_cast<char>(below)), sixteen);
      __m128i equal = _mm_cmpgt_epi8(shortfall, _mm_setzero_si128());
      for (const uint8_t byte : four)
        equal =
            _mm_or_si128(equal, _mm_cmpeq_epi8(sixteen, _mm_set1_epi8(static_cast<char>(byte))));
      found |= static_cast<uint64_t>(_mm_movemask_epi8(equal)) << part;
    }
    // Eight are written at a time, found or not, so that the loop's length seldom varies.
    while (found != 0) {
#pragma GCC unroll 8
      for (size_t step = 0; step < 8; ++step, found &= found - 1) {
        positions[count] =
            static_cast<int32_t>(index) + std::countr_zero(found | uint64_t{1} << 63);
        count += found != 0 ? 1 : 0;
      }
    }
  }
#endif
  std::array<uint8_t, 256> isWanted{};
  std::fill_n(isWanted.begin(), below, 1);
  for (const uint8_t byte : four) isWanted[byte] = 1;
  for (; index < bytes.size(); ++index) {
    positions[count] = static_cast<int32_t>(index);
    count += isWanted[bytes[index]];
  }
  return count;
}

}  // namespace radix
