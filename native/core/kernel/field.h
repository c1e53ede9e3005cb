// Arithmetic and butterflies modulo one prime. modulus.h derives the bounds.
#pragma once

#include "core/kernel/lanes.h"

namespace radix {

template <class Isa>
class Field {
  using L = Lanes<Isa>;
  using Vector = typename L::Vector;

 public:
  /// The twiddles of a block and of its two halves.
  struct Twiddles {
    Vector whole;
    Vector low;
    Vector high;
  };

  RADIX_INLINE explicit Field(size_t prime)
      : prime_(L::splat(kModuli[prime].value())), reciprocal_(L::splat(kModuli[prime].reciprocal())) {}

  RADIX_INLINE Vector reduce(Vector value) const {
    assert(L::within(value, 0x1p53));
    return L::fnma(quotient(value), prime_, value);
  }

  RADIX_INLINE Vector multiply(Vector value, Vector twiddle) const {
    assert(L::within(value, 5.2 * prime_[0]) && L::within(twiddle, 0.53 * prime_[0]));
    const Vector high = value * twiddle;
    const Vector low = L::fms(value, twiddle, high);
    return L::fnma(quotient(high), prime_, high) + low;
  }

  /// w(index) or its inverse, in every lane.
  RADIX_INLINE Vector twiddle(const Roots& roots, size_t index) const {
    constexpr size_t kMask = (size_t{1} << Roots::kDigitBits) - 1;
    Vector product = L::splat(roots.factor(0, index & kMask));
    for (size_t position = 1; (index >>= Roots::kDigitBits) != 0; ++position) {
      product = multiply(product, L::splat(roots.factor(position, index & kMask)));
    }
    return product;
  }

  template <Direction Way>
  RADIX_INLINE void butterfly(Vector& x0, Vector& x1, Vector twiddle) const {
    if constexpr (Way == Direction::forward) {
      x0 = reduce(x0);
      split(x0, x1, twiddle);
    } else {
      join(x0, x1, twiddle);
      x0 = reduce(x0);
    }
  }

  template <Direction Way>
  RADIX_INLINE void butterfly(Vector& x0, Vector& x1, Vector& x2, Vector& x3, const Twiddles& twiddles) const {
    if constexpr (Way == Direction::forward) {
      x0 = reduce(x0);
      split(x1, x3, twiddles.whole);
      split(x0, x2, twiddles.whole);
      split(x0, x1, twiddles.low);
      split(x2, x3, twiddles.high);
    } else {
      join(x0, x1, twiddles.low);
      join(x2, x3, twiddles.high);
      join(x0, x2, twiddles.whole);
      join(x1, x3, twiddles.whole);
      x0 = reduce(x0);
    }
  }

 private:
  RADIX_INLINE Vector quotient(Vector value) const {
    const Vector shift = L::splat(kRoundingShift);
    return L::fma(value, reciprocal_, shift) - shift;
  }

  RADIX_INLINE void split(Vector& low, Vector& high, Vector twiddle) const {
    const Vector product = multiply(high, twiddle);
    high = low - product;
    low = low + product;
  }

  /// Undoes split(), given the inverse twiddle, but for a factor of two.
  RADIX_INLINE void join(Vector& low, Vector& high, Vector twiddle) const {
    const Vector difference = low - high;
    low = low + high;
    high = multiply(difference, twiddle);
  }

  Vector prime_;
  Vector reciprocal_;
};

}  // namespace radix
