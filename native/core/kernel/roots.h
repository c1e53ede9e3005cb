// The twiddle of each block of the transform.
//
// Block j of size n holds a polynomial modulo x^n − w(j)², where w(j) is the product of a root of
// unity of order 2^(b+2) for each bit b of j. So block 0 is cyclic and block 1 negacyclic, and
// block j splits into blocks 2j and 2j + 1, modulo x^(n/2) ∓ w(j). The twiddles do not depend on n,
// and w(j + k) = w(j) × w(k) where j and k share no bit.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "core/kernel/modulus.h"

namespace radix {

enum class Direction : uint8_t { forward, inverse };

class Roots {
 public:
  /// A block's index, which is below the transform's length, is looked up one byte at a time.
  static constexpr size_t kDigitBits = 8;
  static constexpr size_t kDigits = 4;

  static const Roots& of(size_t prime, Direction direction);

  /// The reduced w(j) or its inverse, for j = byte × 256^position.
  double factor(size_t position, size_t byte) const { return factors_[position][byte]; }

 private:
  Roots(const Modulus& modulus, Direction direction);

  std::array<std::array<double, size_t{1} << kDigitBits>, kDigits> factors_;
};

}  // namespace radix
