#include "core/short/precision.h"

#include <cmath>

namespace radix {
namespace {

void multiply(ShortLimbs& limbs, uint64_t factor) {
  const uint64_t carry = multiplyAdd(limbs, factor, 0);
  if (carry == 0) return;
  limbs = {limbs.data(), limbs.size() + 1};
  limbs.back() = carry;
}

uint64_t powerOf(Base base, size_t exponent) {
  uint64_t power = 1;
  for (; exponent > 0; exponent /= 2, base *= base) power *= exponent % 2 == 1 ? base : 1;
  return power;
}

}  // namespace

Remainder scaleLimbs(ShortLimbs& limbs, const WordRadix& from, size_t sourcePlaces,
                     const WordRadix& to, size_t places) {
  if (limbs.size() == 1 && places <= to.digits() && sourcePlaces <= from.digits()) {
    // The usual case, in one division by the processor.
    const DoubleWord numerator = DoubleWord{limbs[0]} * powerOf(to.base(), places);
    const uint64_t denominator = powerOf(from.base(), sourcePlaces);
    if (highWord(numerator) == 0) {
      const auto word = static_cast<uint64_t>(numerator);
      limbs[0] = word / denominator;
      limbs = limbs.first(word < denominator ? 0 : 1);
      return remainderWithDigit(word % denominator, denominator, Remainder::zero);
    }
  }
  for (; places > to.digits(); places -= to.digits()) multiply(limbs, to.radix());
  multiply(limbs, powerOf(to.base(), places));
  // Numerator and denominator are multiplied alike, until the denominator is a power of the word's
  // radix. Dividing by that is fast, as its reciprocal is known.
  size_t words = 0;
  while (words * from.digits() < sourcePlaces) ++words;
  multiply(limbs, powerOf(from.base(), words * from.digits() - sourcePlaces));

  // Each division cuts off one more word, which is more significant than those cut off before.
  Remainder remainder = Remainder::zero;
  for (; words > 0; --words) {
    const uint64_t word = divide(limbs, from);
    if (!limbs.empty() && limbs.back() == 0) limbs = limbs.first(limbs.size() - 1);
    remainder = remainderWithDigit(word, from.radix(), remainder);
  }
  return remainder;
}

bool mayEnd(DigitView fraction, const WordRadix& from, Base to) {
  // The fraction ends only if its digits cancel every prime of `from` that `to` lacks.
  uint64_t foreign = from.radix();
  for (uint64_t shared = std::gcd(foreign, to); shared > 1; shared = std::gcd(foreign, shared))
    foreign /= shared;
  return fraction.visit([&](auto digits) { return from.takeLowWord(digits); }) % foreign == 0;
}

size_t placesForSignificant(ShortLimbs limbs, Base from, size_t sourcePlaces, Base to,
                            size_t count) {
  const double bits =
      static_cast<double>(bitLength(limbs) - 1) - bitsOf(static_cast<double>(sourcePlaces), from);
  // The margin is far above the error of the logarithms.
  const double leastIntegerDigits = std::floor(bits / bitsOf(1, to) - 1e-3) + 1;
  return static_cast<size_t>(std::max(0.0, static_cast<double>(count) - leastIntegerDigits));
}

}  // namespace radix
