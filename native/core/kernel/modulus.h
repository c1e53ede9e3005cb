// The two primes of the number-theoretic transform, and the bounds that make it exact.
//
// Residues are signed integers held in doubles. Nothing here is approximate: a double holds every
// integer below 2^53, and the bounds below keep every intermediate value one of those. Sizes are
// in units of the prime p < 1.45 × 2^49, and ε = 2^-53.
//
// REDUCE. x − round(x/p) × p, in one FMA, is exact and at most 0.5 (plus one unit).
//
// MULTIPLY. h = fl(a × w) and l = a × w − h are both exact integers. The quotient q = round(h/p)
// comes from adding 1.5 × 2^52, which needs |h/p| < 2^51. Then (h − q × p) + l is exact. h errs by
// ε and the primes were chosen so that fl(1/p) errs by under ε/8, which gives
//     |result| ≤ 0.5 + 1.125 ε p |a| |w| ≤ 0.5 + 0.102 |a| |w|.
// A twiddle is a product of reduced values or of such products, so |w| ≤ 0.53. Hence
//     multiply needs |a| < 5.2, and gives m(|a|) = 0.5 + 0.0541 |a|.
//
// FORWARD BUTTERFLIES reduce the one input that is never multiplied. With inputs up to k, radix 4
// gives 0.5 + m(k) + m(k + m(k)), which stays at 1.72 if k does; the largest factor is 2.32.
//
// INVERSE BUTTERFLIES reduce the one output that is never multiplied. Radix 4 gives 2 m(2k), which
// stays at 1.28 if k does; the largest factor is 4k = 5.12. Radix 2 gives less both ways.
//
// MERGING two parts and a limb gives at most 2.58, and Garner's step multiplies a difference of
// two such values: 5.16.
//
// Debug builds check the condition of every multiply, and the bounds in limb_radix.h.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace radix {

/// Adding this to a value below 2^51 rounds it to an integer.
inline constexpr double kRoundingShift = 0x1.8p52;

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

/// The two residues determine any coefficient up to this size.
inline constexpr double kMaxCoefficient = 0.499 * kModuli[0].value() * kModuli[1].value();

}  // namespace radix
