// The radix B of the limbs that the kernel multiplies: a power of the base, below 2^44.
//
// Limbs are signed and only nearly balanced, so that no carry ever ripples. A coefficient c, which
// is a sum of at most T products of limbs, is split as s + q₀ B + q₁ B², where |q₀| ≤ B/2, |q₁| ≈
// T/4 and |s| ≤ B/2 + 4ε|c|. Neighbours and one limb are added, and one more carry of at most 3 + ε
// T B + T/(4B) goes to the next limb. With B² ≥ 65 T, B ≥ 2^17.6 and T < 2^30 that is below B/256,
// so
//     |limb| ≤ (1 + 2^-7) B/2.
//
// If the highest non-zero limb is the n-th, from 0, the number is therefore above B^n/4. So a
// number below B^n/4 needs no limb from the n-th on, however its lower limbs came out.
#pragma once

#include <cmath>
#include <cstdint>

#include "core/kernel/modulus.h"
#include "core/radix/word_radix.h"

namespace radix {

inline constexpr double kLimbExcess = 1 + 0x1p-7;
inline constexpr double kMaxLimbRadix = 0x1p44;
/// The most products that a coefficient may sum. It is enough for 2^35 bits in a base of one byte,
/// and for 2^30 digits in any other.
inline constexpr size_t kMaxTerms = size_t{5} << 27;
/// A number fits n limbs if it has this many bits to spare: two, and a margin for logarithms.
inline constexpr double kSpareBits = 2.01;

/// The largest radix at which `terms` products of limbs add up to at most kMaxCoefficient.
inline uint64_t maxLimbRadix(size_t terms) {
  const double most = 2 * std::sqrt(kMaxCoefficient / static_cast<double>(terms)) / kLimbExcess;
  return static_cast<uint64_t>(std::min(most, kMaxLimbRadix));
}

/// The largest power of `base` up to maxLimbRadix(terms). That bound is 2^35.36 at kMaxTerms, and
/// the power B is above its square root. So B² is above 65.8 × kMaxTerms.
inline WordRadix limbRadixFor(Base base, size_t terms) { return {base, maxLimbRadix(terms)}; }

}  // namespace radix
