// From coefficients to nearly balanced limbs. limb_radix.h derives the bounds.
#pragma once

#include "core/kernel/lanes.h"

namespace radix {

/// Takes the coefficients in order, a vector at a time. A limb depends on its own coefficient and
/// the three before it, and on nothing earlier: so a run can start anywhere, a little ahead.
template <class Isa>
class Carrier {
  using L = Lanes<Isa>;
  using Vector = typename L::Vector;

 public:
  RADIX_INLINE explicit Carrier(double radix) : radix_(L::splat(radix)), reciprocal_(L::splat(1 / radix)) {}

  /// The limbs for the coefficients high + low, where |low| ≤ 2^52.
  RADIX_INLINE Vector next(Vector high, Vector low) {
    assert(L::within(low, 0x1p52) && L::within(high, 0x1p99));
    // The quotient may be past 2^53, and so a few units off; what it leaves is exact all the same.
    const Vector quotient = L::round(L::fma(high, reciprocal_, low * reciprocal_));
    const Vector units = L::fnma(quotient, radix_, high) + low;
    const Vector squares = smallQuotient(quotient);
    const Vector passed = L::fnma(squares, radix_, quotient) + L::shiftIn(squares_, squares);
    const Vector sum = units + L::shiftIn(passed_, passed);
    const Vector carry = smallQuotient(sum);
    const Vector limbs = L::fnma(carry, radix_, sum) + L::shiftIn(carry_, carry);
    squares_ = squares;
    passed_ = passed;
    carry_ = carry;
    assert(L::within(sum, 0x1p52) && L::within(limbs, kLimbExcess * radix_[0] / 2));
    return limbs;
  }

 private:
  RADIX_INLINE Vector smallQuotient(Vector value) const {
    const Vector shift = L::splat(kRoundingShift);
    return L::fma(value, reciprocal_, shift) - shift;
  }

  Vector radix_;
  Vector reciprocal_;
  Vector squares_{};
  Vector passed_{};
  Vector carry_{};
};

}  // namespace radix
