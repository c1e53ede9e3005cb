// From coefficients to nearly balanced limbs. limb_radix.h derives the bounds.
#pragma once

#include "core/kernel/vector.h"

namespace radix {

template <class V>
class Carrier {
 public:
  /// The coefficient units + quotient × radix.
  struct Split {
    V units;
    V quotient;
  };

  RADIX_INLINE explicit Carrier(double radix)
      : radix_(V::splat(radix)), reciprocal_(V::splat(1 / radix)) {}

  /// Splits the coefficient high + low. The quotient may exceed 2^53, and so be a few units off,
  /// but `units` is still the exact difference.
  RADIX_INLINE Split split(V high, V low) const {
    assert(low.within(0x1p52) && high.within(0x1p99));
    const V quotient = ((high + low) * reciprocal_).rounded();
    return {V::fnma(quotient, radix_, high) + low, quotient};
  }

  /// Turns the next vector of coefficients into limbs. A limb depends only on its own coefficient
  /// and the three before it, so a run can start anywhere if it is first given those three.
  RADIX_INLINE V next(Split coefficient) {
    const V squares = V::roundedProduct(coefficient.quotient, reciprocal_);
    const V passed = V::fnma(squares, radix_, coefficient.quotient) + squares.after(squares_);
    const V sum = coefficient.units + passed.after(passed_);
    const V carry = V::roundedProduct(sum, reciprocal_);
    const V limbs = V::fnma(carry, radix_, sum) + carry.after(carry_);
    squares_ = squares;
    passed_ = passed;
    carry_ = carry;
    assert(sum.within(0x1p52) && limbs.within(kLimbExcess * radix_.first[0] / 2));
    return limbs;
  }

 private:
  V radix_;
  V reciprocal_;
  V squares_{};
  V passed_{};
  V carry_{};
};

}  // namespace radix
