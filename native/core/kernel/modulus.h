// The two primes of the number-theoretic transform, and the bounds that make it exact.
//
// Residues are signed integers held in doubles. Nothing here is approximate: a double holds every
// integer below 2^53, and the bounds below keep every intermediate value exact. Sizes are in units
// of the prime p < 1.45 × 2^49, and ε = 2^-53. Every residue must stay below 2^53, which is 11.03
// in those units.
//
// REDUCE. x − round(x/p) × p, in one FMA, is exact and at most 0.5 (plus a few units).
//
// MULTIPLY. h = fl(a × w) and l = a × w − h are both exact integers, and so is (h − q × p) + l for
// q = round(h × fl(1/p)). That product is rounded only once, to an integer, which needs q ≤ 2^51:
// |a| |w| ≤ 2.759. h errs by ε, and the primes were chosen so that fl(1/p) errs by under ε/8. So
//     |result| ≤ 0.5 + 1.125 ε p |a| |w| ≤ 0.5 + 0.102 |a| |w|.
// A twiddle is a reduced value, or a twiddle times a reduced value, so |w| ≤ 0.527. Hence
//     |result| ≤ m(|a|) = 0.5 + 0.054 |a|, for any |a| ≤ 5.23.
//
// FORWARD BUTTERFLIES of radix 4 turn inputs up to k into outputs up to r + m(k) + m(k + m(k)),
// where r bounds the one input that is never multiplied. If that input is reduced, outputs stay at
// 1.72. If not, two passes in a row give 2.94 and 4.30. The next pass multiplies values up to 5.04,
// reduces, and gives 2.01. At most three levels remain, which give 3.94, and the pointwise product
// with a reduced value is then at most 0.71.
//
// INVERSE BUTTERFLIES reduce the one output that is never multiplied. Radix 4 gives 2 m(2k), which
// stays at 1.28 if k does; the largest sum is 4k = 5.12. Radix 2 gives less both ways.
//
// MERGING two parts gives at most 2.56, and Garner's step multiplies a difference of two such
// values: 5.12. One such value is added to a product's low part, which stays below 2^52 = 5.5.
//
// Debug builds check every value that is multiplied or reduced, and the bounds in limb_radix.h.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace radix {

struct Modulus {
  uint64_t prime;
  /// Any quadratic non-residue: its powers include a root of unity of every order up to 2^32.
  uint64_t nonResidue;

  constexpr double value() const { return static_cast<double>(prime); }
  constexpr double reciprocal() const { return 1 / value(); }

  constexpr uint64_t product(uint64_t left, uint64_t right) const {
    return static_cast<uint64_t>(static_cast<unsigned __int128>(left) * right % prime);
  }

  constexpr uint64_t power(uint64_t base, uint64_t exponent) const {
    uint64_t result = 1;
    for (; exponent > 0; exponent /= 2, base = product(base, base)) {
      if (exponent % 2 == 1) result = product(result, base);
    }
    return result;
  }

  constexpr uint64_t inverse(uint64_t residue) const { return power(residue % prime, prime - 2); }

  /// The representative nearest to zero.
  constexpr double centred(uint64_t residue) const {
    return static_cast<double>(residue) - (residue > prime / 2 ? value() : 0);
  }

  /// 1 ÷ `length`, for a power of two: length × (p − 1)/length ≡ −1.
  constexpr double inverseOfLength(size_t length) const {
    const uint64_t quotient = (prime - 1) / length;
    return -static_cast<double>(quotient);
  }
};

inline constexpr size_t kPrimeCount = 2;
inline constexpr std::array<Modulus, kPrimeCount> kModuli{{
    {(uint64_t{189'987} << 32) + 1, 5},
    {(uint64_t{189'952} << 32) + 1, 3},
}};

inline constexpr double kMaxResidue = 10.5 * kModuli[0].value();
inline constexpr double kMaxFactor = 5.23 * kModuli[0].value();
inline constexpr double kMaxTwiddle = 0.527 * kModuli[0].value();
static_assert(kMaxFactor * kMaxTwiddle / kModuli[1].value() <= 0x1p51);
static_assert(kMaxResidue < 0x1p53 && kModuli[0].value() < 1.45 * 0x1p49 &&
              kModuli[1].prime < kModuli[0].prime);

/// The two residues determine any coefficient up to this size.
inline constexpr double kMaxCoefficient = 0.499 * kModuli[0].value() * kModuli[1].value();

}  // namespace radix
