#include "core/fraction/scale.h"

#include <bit>
#include <cstdlib>

#include "core/direct/direct.h"
#include "core/direct/power_product.h"
#include "core/fraction/estimate.h"
#include "core/radix/rebase.h"
#include "core/radix/regroup.h"
#include "core/radix/thresholds.h"
#include "core/radix/word_radix.h"

namespace radix {
namespace {

/// Multiplies the ratio by base^exponent.
void applyPower(Integer& numerator, Integer& denominator, Base base, int64_t exponent) {
  if (exponent == 0) return;
  Integer& grown = exponent < 0 ? denominator : numerator;
  const auto count = static_cast<uint64_t>(std::abs(exponent));
  requireCapacity(static_cast<double>(grown.bits()) + bitsOf(static_cast<double>(count), base));
  const auto twos = static_cast<unsigned>(std::countr_zero(base));
  Integer odd(base >> twos);
  mpz_pow_ui(odd, odd, gmpCount(count));
  mpz_mul(grown, grown, odd);
  mpz_mul_2exp(grown, grown, gmpCount(twos * count));
}

/// Fills `target` with ⌊digits × base^shift⌋, all in one base.
Remainder shiftDigits(DigitView digits, int64_t shift, DigitSpan target) {
  const auto count = static_cast<size_t>(std::abs(shift));
  if (shift < 0) {
    copyAligned(digits.above(count), target);
    return remainderOfLowDigits(digits, count);
  }
  fillWithZeros(target.last(count));
  copyAligned(digits, target.above(count));
  return Remainder::zero;
}

/// scale() for two powers of one root. Appended zeros put the point between two target digits.
Remainder scaleRelated(Positional value, int64_t places, DigitSpan target, const Kinship& kinship,
                       const Context& context) {
  const int64_t group = kinship.toPower;
  const int64_t padding = (value.exponent % group + group) % group;
  DigitBuffer padded(value.digits.size() + static_cast<size_t>(padding), value.digits.base());
  shiftDigits(value.digits, padding, padded.span());

  const Base to = target.base();
  DigitBuffer regrouped(digitsToHold(padded.span().size(), value.digits.base(), to), to);
  regroup(padded.span(), regrouped.span(), kinship, context);
  const int64_t exponent = (value.exponent - padding) / group * kinship.fromPower;
  return shiftDigits(regrouped.span(), exponent + places, target);
}

/// Multiplies a long fraction by the target's power in the source base, where dividing by the
/// source's power is only a shift.
std::optional<Remainder> tryDirectly(Positional value, int64_t places, DigitSpan target,
                                     const Context& context) {
  const Base from = value.digits.base();
  const size_t count = value.digits.size();
  if (value.exponent >= 0 || places < 0 ||
      count <= kDirectFractionWords * WordRadix::widest(from).digits())
    return std::nullopt;
  const auto exponent = static_cast<size_t>(places);
  const size_t length = count + digitsToHold(exponent, target.base(), from);
  const Kernel* kernel = kernelForBits(bitsOf(static_cast<double>(length), from), from, context);
  if (kernel == nullptr) return std::nullopt;

  DigitBuffer product(length, from);
  multiplyByPower(*kernel, value.digits, target.base(), exponent, product.span(), context);
  context.advance(0.4);
  const auto shift = static_cast<size_t>(-value.exponent);
  rebase(product.span().above(shift), target, context.stage(0.6));
  return remainderOfLowDigits(product.span(), shift);
}

}  // namespace

Remainder scale(Positional value, int64_t places, DigitSpan target, const Context& context) {
  value.digits = withoutLeadingZeros(value.digits);
  if (value.digits.empty() || (value.exponent == 0 && places == 0)) {
    rebase(value.digits, target, context);
    return Remainder::zero;
  }
  if (const auto kinship = kinshipOf(value.digits.base(), target.base())) {
    return scaleRelated(value, places, target, *kinship, context);
  }
  if (const auto remainder = tryEstimate(value, places, target, context)) return *remainder;
  if (const auto remainder = tryDirectly(value, places, target, context)) return *remainder;

  Integer numerator = toInteger(value.digits, context.stage(0.3));
  Integer denominator(1);
  applyPower(numerator, denominator, value.digits.base(), value.exponent);
  return scaleRatio(std::move(numerator), std::move(denominator), places, target,
                    context.stage(0.7));
}

Remainder scaleRatio(Integer numerator, Integer denominator, int64_t places, DigitSpan target,
                     const Context& context) {
  context.checkpoint();
  applyPower(numerator, denominator, target.base(), places);
  context.checkpoint();
  if (denominator.bits() == 1) {
    fromInteger(numerator.limbs(), target, context);
    return Remainder::zero;
  }
  Integer quotient;
  mpz_tdiv_qr(quotient, numerator, numerator, denominator);
  const Remainder remainder = remainderOfDivision(std::move(numerator), denominator);
  fromInteger(quotient.limbs(), target, context);
  return remainder;
}

}  // namespace radix
