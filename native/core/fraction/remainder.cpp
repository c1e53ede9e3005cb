#include "core/fraction/remainder.h"

namespace radix {

Remainder remainderOfLowDigits(DigitView digits, size_t count) {
  const DigitView low = digits.last(count);
  if (withoutLeadingZeros(low).empty()) return Remainder::zero;
  if (low.size() < count) return Remainder::belowHalf;

  // One half is 0.h in an even base, and 0.hhh… without end in an odd one.
  const auto half = static_cast<uint32_t>(low.base() / 2);
  if (low.base() % 2 == 1) {
    const size_t equal = leadingRun(low, half);
    return equal < count && low[equal] > half ? Remainder::aboveHalf : Remainder::belowHalf;
  }
  if (low[0] < half) return Remainder::belowHalf;
  const bool isHalf = low[0] == half && withoutLeadingZeros(low.last(count - 1)).empty();
  return isHalf ? Remainder::half : Remainder::aboveHalf;
}

Remainder remainderOfDivision(Integer remainder, const Integer& divisor) {
  if (remainder.sign() == 0) return Remainder::zero;
  mpz_mul_2exp(remainder, remainder, 1);
  const int order = mpz_cmp(remainder, divisor);
  if (order == 0) return Remainder::half;
  return order < 0 ? Remainder::belowHalf : Remainder::aboveHalf;
}

}  // namespace radix
