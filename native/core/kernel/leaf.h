// A leaf of the tree: source words times a matrix of powers, with exact 96-bit sums.
//
// The high part of a sum starts at 1.5 × 2^97. At most 256 products below 2^88 × 0.51 keep it in
// [2^97, 2^98), where it rounds to multiples of 2^45. Each FMA's rounding error, at most 2^44, is
// found exactly by a second FMA and added to the low part, which therefore stays within 2^52.
#pragma once

#include "core/kernel/carry.h"

namespace radix {

/// How many vectors of sums are accumulated at once: enough to hide the latency of an FMA.
inline constexpr size_t kStripVectors = 2;

template <class V>
void multiplyLeaf(std::span<const double> words, const LeafStrip* strips, double radix,
                  std::span<double> limbs) {
  constexpr size_t kStripLimbs = kStripVectors * V::kWidth;
  const V offset = V::splat(0x1.8p97);
  Carrier<V> carrier(radix);
  assert(words.size() <= kMaxLeafRows && limbs.size() <= kLeafLimbs);

  for (size_t column = 0, strip = 0; column < limbs.size(); column += kStripLimbs, ++strip) {
    V high[kStripVectors] = {offset, offset};
    V low[kStripVectors] = {};
    const double* powers = strips[strip].powers;
    for (size_t row = strips[strip].firstRow; row < words.size(); ++row) {
      assert(words[row] * radix <= 0x1p88);
      const V word = V::splat(words[row]);
#pragma GCC unroll 4
      for (size_t vector = 0; vector < kStripVectors; ++vector, powers += V::kWidth) {
        const V sum = V::fma(word, V::load(powers), high[vector]);
        low[vector] = low[vector] + V::fma(word, V::load(powers), high[vector] - sum);
        high[vector] = sum;
      }
    }
#pragma GCC unroll 4
    for (size_t vector = 0; vector < kStripVectors; ++vector) {
      const size_t at = column + vector * V::kWidth;
      if (at < limbs.size())
        carrier.next(carrier.split(high[vector] - offset, low[vector])).store(&limbs[at]);
    }
  }
}

}  // namespace radix
