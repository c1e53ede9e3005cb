#include "core/fraction/estimate.h"

#include <cmath>
#include <cstdlib>

#include "core/radix/rebase.h"
#include "core/radix/thresholds.h"

namespace radix {
namespace {

// The result is computed with one word of guard bits below its units digit.
constexpr mp_bitcnt_t kGuardBits = 64;
constexpr uint64_t kHalf = uint64_t{1} << 63;

// The working precision has this many bits beyond the guard bits. Dropping the low source digits,
// and each mpf operation, errs by a relative 2^-precision at most. Raising to the power e < 2^48
// multiplies that by up to 2e, so all errors together stay far below one unit of the guard word.
constexpr mp_bitcnt_t kErrorBits = 64;

// The most by which the guard word can be wrong: one unit for rounding errors (see kErrorBits), one
// for truncating to an integer, and two to spare.
constexpr uint64_t kDoubt = 4;

// GMP's exponents have only 32 bits on some systems, so a larger one is applied in two parts.
constexpr uint32_t kExponentStep = uint32_t{1} << 31;

void multiplyByFloatPower(Float& value, Base base, int64_t exponent, mp_bitcnt_t precision) {
  const auto count = static_cast<uint64_t>(std::abs(exponent));
  Float power(precision);
  const auto apply = [&](uint64_t times) {
    mpf_pow_ui(power, power, static_cast<uint32_t>(times));
    (exponent < 0 ? mpf_div : mpf_mul)(value, value, power);
  };
  mpf_set_z(power, Integer(base));
  apply(count % kExponentStep);
  if (count < kExponentStep) return;
  mpf_set_z(power, Integer(base));
  mpf_pow_ui(power, power, kExponentStep);
  apply(count / kExponentStep);
}

}  // namespace

std::optional<Remainder> tryEstimate(Positional value, int64_t places, DigitSpan target,
                                     const Context& context) {
  const Base from = value.digits.base();
  const double resultBits = bitsOf(static_cast<double>(target.size()), target.base());
  const uint64_t workingBits = static_cast<uint64_t>(resultBits) + 1 + kGuardBits + kErrorBits;
  const double exactBits = std::max({bitsOf(static_cast<double>(value.digits.size()), from),
                                     bitsOf(static_cast<double>(value.exponent), from),
                                     bitsOf(static_cast<double>(places), target.base())});
  if (exactBits < kEstimateAdvantage * static_cast<double>(workingBits)) return std::nullopt;

  // A product or a quotient of floats takes twice their precision.
  requireCapacity(2 * static_cast<double>(workingBits));
  const mp_bitcnt_t precision = gmpCount(workingBits);
  const size_t kept = std::min(value.digits.size(), digitsToHold(precision, 2, from) + 1);
  const auto dropped = static_cast<int64_t>(value.digits.size() - kept);
  Float estimate(precision);
  mpf_set_z(estimate, toInteger(value.digits.first(kept), context.stage(0)));
  multiplyByFloatPower(estimate, from, value.exponent + dropped, precision);
  multiplyByFloatPower(estimate, target.base(), places, precision);
  mpf_mul_2exp(estimate, estimate, kGuardBits);

  Integer scaled;
  mpz_set_f(scaled, estimate);
  const uint64_t guard = mpz_getlimbn(scaled, 0);
  // Near an integer or a half, the true value could be on either side. But it is never below 0.
  const bool nearBoundary = (guard + kDoubt) % kHalf < 2 * kDoubt;
  const bool tiny = scaled.limbs().size() <= 1 && guard < kDoubt;
  if (nearBoundary && !tiny) return std::nullopt;

  mpz_tdiv_q_2exp(scaled, scaled, kGuardBits);
  fromInteger(scaled.limbs(), target, context);
  return guard < kHalf ? Remainder::belowHalf : Remainder::aboveHalf;
}

}  // namespace radix
