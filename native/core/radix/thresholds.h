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

/// A GMP product is split between two threads from this many words in its shorter factor. Half a
/// product takes 0.6 times as long as the whole at that size, and 0.8 times at millions of digits.
inline constexpr size_t kParallelProductWords = 256;

/// Integers are multiplied by the transform from this many words in the shorter factor. It ties
/// with GMP at that size on AVX2, and takes half the time at 1,000 words.
inline constexpr size_t kTransformProductWords = 200;

/// Above this many words, the direct conversion beats the base case: they tie at 6 words, and the
/// direct conversion takes two thirds of the time at 12.
inline constexpr size_t kDirectWords = 6;

/// The short path uses its inlined base case up to this many words. From decimal to base 36, a
/// digit costs about the same on either side of this size.
inline constexpr size_t kShortBasecaseWords = 8;

/// A result in binary uses the base case up to this many words, as it then has nothing to divide.
inline constexpr size_t kDirectToBinaryWords = 24;

/// The direct conversion shares a node among threads from this many limbs.
inline constexpr size_t kDirectParallelLimbs = 4096;

/// A level of the direct conversion that joins several pieces at once. Eight pieces make one piece
/// of the next level, but up to `mostPieces` are joined faster without adding that level.
struct WideLevel {
  size_t pieceLimbs;
  size_t mostPieces;
  /// The level is used only for a number of more limbs than this.
  size_t usedAbove;
};
/// The third level mostly gains 3 to 6%, and up to 13% at a hundred million digits. For a shorter
/// number than its `usedAbove`, its table of 7 MB would take memory past 8.5 bytes a digit.
inline constexpr std::array<WideLevel, 3> kWideLevels{
    {{128, 16, 128}, {1024, 12, 2048}, {8192, 12, size_t{1} << 20}}};
inline constexpr size_t kUsualPieces = 8;

/// Threads share a single product, or the writing of a result's digits, from this many limbs. Below
/// that, moving the data between processors that share no cache takes as long as sharing saves.
inline constexpr size_t kSharedProductLimbs = 16384;

/// A power's spectrum is cached up to this many points. They take 16 MiB, the largest table that
/// the cache allows. With half as many, ten million digits take 4 to 8% longer.
inline constexpr size_t kLargestCachedShape = size_t{1} << 20;

/// Horner's rule joins the top of a tree once it has at most this many pieces. The first limit is
/// for a next power that can be cached, and is calculated: another level of pairs takes as many
/// transforms there. If it cannot be cached, that level also takes twice the memory. At 4.4 pieces
/// and 100 million digits, the conversion then takes 1.1 to 1.5 times as long, depending on the
/// cost of fresh pages.
inline constexpr double kTopPiecesIfCached = 2.5;
inline constexpr double kTopPieces = 5;

/// Above this many words, a fraction is scaled by the kernel and not by GMP's division. They tie at
/// 26 words, and the kernel takes a third of the time at 160.
inline constexpr size_t kDirectFractionWords = 26;

/// Guard bits replace exact arithmetic once the exact operands would be this many times longer than
/// the result. The ratio is calculated, not timed: a power costs dozens of short products.
inline constexpr double kEstimateAdvantage = 16;

}  // namespace radix
