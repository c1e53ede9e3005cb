// Loops over sixteen digits at a time. They need only SSE2, which every x64 processor has, so they
// can be inlined where a call to the AVX2 loops of symbols/byte_map.h costs more than it saves.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <utility>

#include "core/short/table.h"

#ifdef __SSE2__
#include <emmintrin.h>
#define RADIX_SIXTEEN 1
#else
#define RADIX_SIXTEEN 0
#endif

namespace radix {

/// How many bytes a vector may read or write beyond the digits that it works on.
inline constexpr size_t kSlack = 16;

/// The length from which the loops of symbols/byte_map.h are used. At this length they are as fast
/// as the loops in this file.
inline constexpr size_t kWideLoopUnits = 192;

#if RADIX_SIXTEEN
inline __m128i loadSixteen(const void* bytes) {
  return _mm_loadu_si128(static_cast<const __m128i*>(bytes));
}
inline void storeSixteen(void* bytes, __m128i vector) {
  _mm_storeu_si128(static_cast<__m128i*>(bytes), vector);
}

/// Stores the digit values of sixteen units, and returns how many leading units are digits. A unit
/// beyond Latin-1 saturates to 0x00 or 0xFF, which is in no run.
template <class Unit>
size_t readSixteen(const Unit* text, const Runs& runs, uint8_t* digits) {
  __m128i units = loadSixteen(text);
  if constexpr (sizeof(Unit) == 2) units = _mm_packus_epi16(units, loadSixteen(text + 8));
  __m128i successors = _mm_setzero_si128();
  for (const Run& run : runs.used()) {
    const __m128i moved = _mm_add_epi8(units, loadSixteen(&run.shift));
    const __m128i isInside = _mm_cmplt_epi8(moved, loadSixteen(&run.bound));
    const __m128i successor = _mm_add_epi8(moved, loadSixteen(&run.addend));
    successors = _mm_or_si128(successors, _mm_and_si128(isInside, successor));
  }
  storeSixteen(digits, _mm_add_epi8(successors, _mm_set1_epi8(-1)));
  const int others = _mm_movemask_epi8(_mm_cmpeq_epi8(successors, _mm_setzero_si128()));
  return static_cast<size_t>(std::countr_zero(static_cast<unsigned>(others) | 0x10000));
}

/// Writes sixteen digits as text. Each digit gets the addend of every run starting at or below it.
inline void writeSixteen(const uint8_t* digits, const Runs& runs, char* text) {
  const __m128i values = loadSixteen(digits);
  __m128i units = values;
  for (const Run& run : runs.used()) {
    const __m128i isReached = _mm_cmpgt_epi8(values, loadSixteen(&run.bound));
    units = _mm_add_epi8(units, _mm_and_si128(isReached, loadSixteen(&run.addend)));
  }
  storeSixteen(text, units);
}

/// Combines sixteen digits into two words: first into pairs, then fours, then eights.
class SixteenCombiner {
 public:
  /// The square of the base must fit a signed 16-bit lane.
  static constexpr Base kMaxBase = 181;

  explicit SixteenCombiner(Base base)
      : base_(_mm_set1_epi16(static_cast<int16_t>(base))),
        squared_(_mm_set1_epi32(static_cast<int32_t>(base * base | 0x10000))),
        fourth_(_mm_set1_epi32(static_cast<int32_t>(base * base * base * base))) {}

  /// The values of the first eight digits, and of the second.
  std::pair<uint64_t, uint64_t> operator()(const uint8_t* digits) const {
    const __m128i ones = loadSixteen(digits);
    const __m128i highs = _mm_mullo_epi16(_mm_and_si128(ones, _mm_set1_epi16(0xFF)), base_);
    const __m128i fours = _mm_madd_epi16(_mm_add_epi16(highs, _mm_srli_epi16(ones, 8)), squared_);
    const __m128i eights = _mm_add_epi64(_mm_mul_epu32(fours, fourth_), _mm_srli_epi64(fours, 32));
    return {_mm_cvtsi128_si64(eights), _mm_cvtsi128_si64(_mm_unpackhi_epi64(eights, eights))};
  }

 private:
  __m128i base_;
  __m128i squared_;
  __m128i fourth_;
};
#endif

}  // namespace radix
