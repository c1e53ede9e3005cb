// The sizes at which one method takes over from another. `npm run bench -- sweep` shows the time
// per digit on both sides of each; test/convert/sizes.test.mjs and the core's tests cross them all.
#pragma once

#include <cstddef>

namespace radix {

/// Up to this many words, the quadratic base case beats splitting the number. Time at 10,000
/// digits is flat for leaves of 16 to 32 words.
inline constexpr size_t kTreeLeafWords = 24;

/// The halves of a node go to separate threads from this many words each, where a half takes
/// about as long as waking a thread several times over.
inline constexpr size_t kTreeParallelWords = 192;

/// A product is split between two threads from this many words in its shorter factor.
inline constexpr size_t kParallelProductWords = 256;

/// Above this many words, the kernel's leaf beats the base case.
inline constexpr size_t kDirectWords = 8;

/// The direct conversion uses more threads from this many limbs.
inline constexpr size_t kDirectParallelLimbs = 2048;

/// Threads share one node from this many limbs in its half.
inline constexpr size_t kDirectSharedNodeLimbs = 1024;

/// Above this many words, a fraction is scaled by the kernel and not by GMP's division.
inline constexpr size_t kDirectFractionWords = 200;

/// Guard bits replace exact arithmetic once the exact operands would be this many times longer
/// than the result: the estimate costs a power, which is some dozens of short products.
inline constexpr double kEstimateAdvantage = 16;

}  // namespace radix
