// Integers of up to 80 digits in AVX2 lanes, without a division.
//
// The source is cut into groups g of four digits, or of 16 bits. A table holds each power of the
// group's radix G as limbs in the radix R = to^4, so the sum of g × power gives every limb of the
// result at once, too large by its carry. lib/short/native/lanes.ts builds the table, and keeps
// each sum below 2^50. So every step is exact in doubles.
#pragma once

#include <gmp.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "core/runtime/simd.h"

namespace radix {

#ifdef __x86_64__
inline constexpr bool kHasLanes = true;
#else
inline constexpr bool kHasLanes = false;
#endif

/// A vector holds four limbs, or sixteen digits. lib/short/native/lanes.ts has these constants too.
inline constexpr size_t kLaneVectors = 5;
inline constexpr size_t kLaneGroups = 4 * kLaneVectors;

struct LanePowers {
  /// The powers of G, from G^0. Each has its most significant limb first.
  std::array<std::array<double, 4 * kLaneVectors>, kLaneGroups> powers;
  /// Indexed by the count of the source's digits or bytes: the vectors that the result takes, or 0
  /// if it takes too many.
  std::array<uint8_t, 4 * kLaneGroups + 8> vectors;

  size_t vectorsFor(size_t size, Simd simd) const {
    return simd >= Simd::avx2 && size <= 4 * kLaneGroups && vectors[size] <= kLaneVectors
               ? vectors[size]
               : 0;
  }
};

struct LaneRules {
  double radix;
  double reciprocal;
  double pairReciprocal;  // 1 ÷ to²
  uint32_t fromPairs;     // the factors from and 1, as bytes, twice
  uint32_t fromFours;     // the factors from² and 1, as 16-bit halves
  uint16_t to;
  uint16_t toSquared;
  uint32_t digitReciprocal;  // ⌈2^18 ÷ to⌉
  LanePowers ofDigits;
  LanePowers ofBytes;
};

// Both overloads write the target's digits, without leading zeros, ending at `end`, and return
// their start. `vectors` is from vectorsFor(), and not 0. Each vector needs room for 16 digits.

/// Converts the source's digits. It overwrites the sixteen bytes before `digits`.
uint8_t* spellInLanes(const LaneRules& rules, std::span<uint8_t> digits, size_t vectors,
                      uint8_t* end);

/// Converts a binary number of at most kLaneVectors limbs.
uint8_t* spellInLanes(const LaneRules& rules, std::span<const mp_limb_t> limbs, size_t vectors,
                      uint8_t* end);

}  // namespace radix
