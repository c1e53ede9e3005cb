// The sizes at which one method takes over from another. Each was found by timing both methods on
// either side of it, decimal to base 36, on two cores with AVX2 or AVX-512.
// test/engine/sizes.test.mjs and the core's tests cross them all. A word is 19 decimal digits, and
// a limb about 12.
#pragma once

#include <array>
#include <cstddef>

namespace radix {

/// The GMP tree splits a number until its leaves have at most this many words.
inline constexpr size_t kTreeLeafWords = 24;

/// The halves of a node go to separate threads from this many words each, where a half takes
/// about as long as waking a thread.
inline constexpr size_t kTreeParallelWords = 192;

/// A product is split between two threads from this many words in its shorter factor. Half of one
/// takes 0.6 times as long there, and 0.8 times at millions of digits.
inline constexpr size_t kParallelProductWords = 256;

/// The transform takes a product of integers from this many words in its shorter factor. It ties
/// with GMP there on AVX2, and takes half the time at 1,000.
inline constexpr size_t kTransformProductWords = 200;

/// Above this many words, the kernel's leaf beats the base case: they tie at 6, and it takes two
/// thirds of the time at 12.
inline constexpr size_t kDirectWords = 6;

/// The same for a short value, whose base case is inlined. From decimal to base 36, a digit costs
/// about the same on either side of this.
inline constexpr size_t kShortBasecaseWords = 8;

/// The same for a result in binary, where the base case has nothing to divide.
inline constexpr size_t kDirectToBinaryWords = 24;

/// The direct conversion gives the halves of a node to separate threads from this many limbs.
inline constexpr size_t kDirectParallelLimbs = 4096;

/// A level of the direct conversion that joins several pieces at once: the limbs in a piece, and
/// the most pieces. Eight make a piece of the next level, but a node that has only a few more is
/// faster without that level. Three such levels, or two of sixteen, were no faster.
struct WideLevel {
  size_t pieceLimbs;
  size_t mostPieces;
};
inline constexpr std::array<WideLevel, 2> kWideLevels{{{128, 16}, {1024, 12}}};
inline constexpr size_t kUsualPieces = 8;

/// The threads share the product of such a node from this many limbs. Below, moving it between
/// processors that share no cache takes as long as it saves.
inline constexpr size_t kSharedProductLimbs = 16384;

/// A power is cached as its spectrum up to this many points, which take 4 MiB. This one is counted,
/// not timed: it holds the tables of ten million digits to about a byte a digit.
inline constexpr size_t kLargestCachedShape = size_t{1} << 18;

/// Above this many words, a fraction is scaled by the kernel and not by GMP's division. They tie at
/// 26 words, and the kernel takes a third of the time at 160.
inline constexpr size_t kDirectFractionWords = 26;

/// Guard bits replace exact arithmetic once the exact operands would be this many times longer
/// than the result. This one is counted, not timed: a power costs some dozens of short products.
inline constexpr double kEstimateAdvantage = 16;

}  // namespace radix
