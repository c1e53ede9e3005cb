// Arithmetic and butterflies modulo one prime. modulus.h derives the bounds.
#pragma once

#include "core/kernel/vector.h"

namespace radix {

/// The kind of a butterfly. Forward ones may skip their reduction for a few passes in a row.
enum class Step : uint8_t { forward, forwardUnreduced, inverse };

template <class V>
class Field {
 public:
  /// The twiddles of a block and of its two halves.
  struct Twiddles {
    V whole;
    V low;
    V high;
  };

  RADIX_INLINE explicit Field(size_t prime)
      : prime_(V::splat(kModuli[prime].value())),
        reciprocal_(V::splat(kModuli[prime].reciprocal())) {}

  RADIX_INLINE V reduce(V value) const {
    assert(value.within(kMaxResidue));
    return V::fnma(V::roundedProduct(value, reciprocal_), prime_, value);
  }

  RADIX_INLINE V multiply(V value, V twiddle) const {
    assert(value.within(kMaxFactor) && twiddle.within(kMaxTwiddle));
    const V high = value * twiddle;
    const V quotient = V::roundedProduct(high, reciprocal_);
    const V low = V::fms(value, twiddle, high);
    return V::fnma(quotient, prime_, high) + low;
  }

  /// The twiddle w(index) of roots.h in every lane, or its inverse if `roots` are the inverse ones.
  RADIX_INLINE V twiddle(const Roots& roots, size_t index) const {
    constexpr size_t kMask = (size_t{1} << Roots::kDigitBits) - 1;
    V product = V::splat(roots.factor(0, index & kMask));
    for (size_t position = 1; (index >>= Roots::kDigitBits) != 0; ++position) {
      product = multiply(product, V::splat(roots.factor(position, index & kMask)));
    }
    return product;
  }

  template <Step Kind>
  RADIX_INLINE void butterfly(V& x0, V& x1, V twiddle) const {
    if constexpr (Kind == Step::inverse) {
      join(x0, x1, twiddle);
      x0 = reduce(x0);
    } else {
      if constexpr (Kind == Step::forward) x0 = reduce(x0);
      combine(x0, x1, multiply(x1, twiddle));
    }
  }

  template <Step Kind>
  RADIX_INLINE void butterfly(V& x0, V& x1, V& x2, V& x3, const Twiddles& twiddles) const {
    if constexpr (Kind == Step::inverse) {
      join(x0, x1, twiddles.low);
      join(x2, x3, twiddles.high);
      join(x0, x2, twiddles.whole);
      x0 = reduce(x0);
      join(x1, x3, twiddles.whole);
    } else {
      // The products are ordered so that the processor can overlap each with others.
      x3 = multiply(x3, twiddles.whole);
      x2 = multiply(x2, twiddles.whole);
      combine(x1, x3, x3);
      if constexpr (Kind == Step::forward) x0 = reduce(x0);
      x1 = multiply(x1, twiddles.low);
      x3 = multiply(x3, twiddles.high);
      combine(x0, x2, x2);
      combine(x0, x1, x1);
      combine(x2, x3, x3);
    }
  }

 private:
  RADIX_INLINE static void combine(V& low, V& high, V product) {
    high = low - product;
    low = low + product;
  }

  /// Undoes one level, given the inverse twiddle. The results are twice the original values.
  RADIX_INLINE void join(V& low, V& high, V twiddle) const {
    const V difference = low - high;
    low = low + high;
    high = multiply(difference, twiddle);
  }

  V prime_;
  V reciprocal_;
};

}  // namespace radix
