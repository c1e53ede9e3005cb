// A leaf of the tree: source words times a matrix of powers, with exact 96-bit sums.
//
// The high part of a sum starts at 1.5 × 2^97. At most 256 products below 2^88 × 0.51 keep it in
// that binade, where it rounds to multiples of 2^45. What each FMA rounds off, at most 2^44, is
// found exactly by a second FMA and gathered in the low part, which so stays within 2^52.
#pragma once

#include "core/kernel/carry.h"

namespace radix {

/// Vectors of sums in progress: enough to hide the latency of an FMA.
inline constexpr size_t kStripVectors = 4;

template <class Isa>
void multiplyLeaf(std::span<const double> words, const LeafStrip* strips, double radix, std::span<double> limbs) {
  using L = Lanes<Isa>;
  using Vector = typename L::Vector;
  constexpr size_t kStripLimbs = kStripVectors * L::kWidth;
  const Vector offset = L::splat(0x1.8p97);
  alignas(kCacheLine) std::array<double, kLeafLimbs> highs;
  alignas(kCacheLine) std::array<double, kLeafLimbs> lows;
  assert(words.size() <= kMaxLeafRows && limbs.size() <= kLeafLimbs);

  for (size_t column = 0, strip = 0; column < limbs.size(); column += kStripLimbs, ++strip) {
    Vector high[kStripVectors] = {offset, offset, offset, offset};
    Vector low[kStripVectors] = {};
    const double* powers = strips[strip].powers;
    for (size_t row = strips[strip].firstRow; row < words.size(); ++row) {
      assert(words[row] * radix <= 0x1p88);
      const Vector word = L::splat(words[row]);
#pragma GCC unroll 4
      for (size_t vector = 0; vector < kStripVectors; ++vector, powers += L::kWidth) {
        const Vector sum = L::fma(word, L::load(powers), high[vector]);
        low[vector] += L::fma(word, L::load(powers), high[vector] - sum);
        high[vector] = sum;
      }
    }
#pragma GCC unroll 4
    for (size_t vector = 0; vector < kStripVectors; ++vector) {
      L::store(&highs[column + vector * L::kWidth], high[vector] - offset);
      L::store(&lows[column + vector * L::kWidth], low[vector]);
    }
  }

  Carrier<Isa> carrier(radix);
  for (size_t column = 0; column < limbs.size(); column += L::kWidth) {
    L::store(&limbs[column], carrier.next(L::load(&highs[column]), L::load(&lows[column])));
  }
}

}  // namespace radix
