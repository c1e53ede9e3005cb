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

/// The direct conversion shares a node among threads from this many limbs.
inline constexpr size_t kDirectParallelLimbs = 4096;

/// A level of the direct conversion that joins several pieces at once. Eight make a piece of the
/// next level, but a node that has only a few more is faster without that level.
struct WideLevel {
  size_t pieceLimbs;
  size_t mostPieces;
  /// Only a number of more limbs than this has the level.
  size_t usedAbove;
};
/// The third mostly gains 3 to 6%, and up to 13% at a hundred million digits. Its table of 7 MB
/// would take a shorter number past 8.5 bytes a digit.
inline constexpr std::array<WideLevel, 3> kWideLevels{
    {{128, 16, 128}, {1024, 12, 2048}, {8192, 12, size_t{1} << 20}}};
inline constexpr size_t kUsualPieces = 8;

/// The threads share a lone product, or the spelling of a result, from this many limbs. Below,
/// moving it between processors that share no cache takes as long as it saves.
inline constexpr size_t kSharedProductLimbs = 16384;

/// A power is cached as its spectrum up to this many points, which take 16 MiB, the most that the
/// cache allows. With half as many, ten million digits take 4 to 8% longer.
inline constexpr size_t kLargestCachedShape = size_t{1} << 20;

/// Horner's rule joins the top of a tree once it has no more than so many pieces. The first is
/// counted: that is where another level of pairs takes as many transforms, if its power is in the
/// cache. If it is not, that level also takes twice the memory: at 4.4 pieces and 100 million
/// digits, the conversion then takes 1.1 to 1.5 times as long, by what fresh pages cost.
inline constexpr double kTopPiecesIfCached = 2.5;
inline constexpr double kTopPieces = 5;

/// Above this many words, a fraction is scaled by the kernel and not by GMP's division. They tie at
/// 26 words, and the kernel takes a third of the time at 160.
inline constexpr size_t kDirectFractionWords = 26;

/// Guard bits replace exact arithmetic once the exact operands would be this many times longer
/// than the result. This one is counted, not timed: a power costs some dozens of short products.
inline constexpr double kEstimateAdvantage = 16;

}  // namespace radix
