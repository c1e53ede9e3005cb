// What docs/precision.md says of a fraction's digits, in exact arithmetic.
#pragma once

#include <array>
#include <bit>
#include <string>

#include "test/short/conversion.h"
#include "test/short/numerals.h"

namespace radix::test {

/// unscaled × base^-places.
struct Fraction {
  Integer unscaled;
  size_t places;
  Base base;
};

struct Precision {
  enum Rule { automatic, exact, source, places, significant };

  Rule rule;
  /// The extra digits, the places or the significant digits.
  int count = 0;
  bool pads = false;
  std::string rounding = "halfEven";

  /// These settings as the options in a name of conversions.mjs.
  std::string options() const {
    const std::string number = std::to_string(count);
    const std::array<std::string, 5> rules{
        "precision=auto", "precision=exact",
        count == 0 ? "precision=source" : "precision=source extraDigits=" + number,
        "precision=" + number, "significantDigits=" + number};
    return rules.at(rule) + (pads ? " padFraction" : "") + " rounding=" + rounding;
  }
};

/// The magnitude of a fraction times to^places, cut down to a whole number.
struct Truncated {
  Truncated(const Fraction& value, Base to, int64_t places) {
    Integer numerator;
    Integer denominator = power(value.base, value.places);
    mpz_abs(numerator, value.unscaled);
    Integer& scaled = places < 0 ? denominator : numerator;
    mpz_mul(scaled, scaled, power(to, static_cast<size_t>(std::abs(places))));
    Integer rest;
    mpz_fdiv_qr(whole, rest, numerator, denominator);
    isExact = rest.sign() == 0;
    mpz_add(rest, rest, rest);
    againstHalf = mpz_cmp(rest, denominator);
  }

  /// Whether `mode` rounds away from zero. Call it only if the value is not exact.
  bool roundsAway(const std::string& mode, bool negative) const {
    if (mode.starts_with("half") && againstHalf != 0) return againstHalf > 0;
    const bool isOdd = mpz_tstbit(whole, 0) == 1;
    if (mode == "expand" || mode == "halfExpand") return true;
    if (mode == "floor" || mode == "halfFloor") return negative;
    if (mode == "ceil" || mode == "halfCeil") return !negative;
    return (mode == "halfEven" && isOdd) || (mode == "halfOdd" && !isOdd);
  }

  Integer whole;
  bool isExact;
  /// Negative, zero or positive as the part cut off is below, at or above one half.
  int againstHalf;
};

inline int64_t countDigits(const Integer& value, Base base) {
  int64_t count = 0;
  for (Integer rest = plus(value, 0); rest.sign() != 0; ++count) mpz_tdiv_q_ui(rest, rest, base);
  return count;
}

/// The place after which the result is cut. It is negative if the cut is left of the point.
inline int64_t lastPlace(const Fraction& value, Base to, const Precision& precision) {
  // No prime divides the source's base more times than the base has bits. So by this place a
  // fraction has ended if it ever does, and has shown its first non-zero digit.
  const auto far = static_cast<int64_t>(value.places * std::bit_width(value.base));
  const Truncated atFar(value, to, far);
  // The least d with to^d ≥ from^places.
  const int64_t asFine = countDigits(plus(power(value.base, value.places), -1), to);
  switch (precision.rule) {
    case Precision::automatic:
      return atFar.isExact ? far : std::max<int64_t>(6, asFine + 1);
    case Precision::exact:
      return far;
    case Precision::source:
      return asFine + precision.count;
    case Precision::places:
      return precision.count;
    default:
      return precision.count -
             (value.unscaled.sign() == 0 ? 1 : countDigits(atFar.whole, to) - far);
  }
}

/// The correct result, or kNoResult if it would need a period or a rounding that is not allowed.
inline std::string expectedText(const Fraction& value, Base to, const Precision& precision) {
  const bool negative = value.unscaled.sign() < 0;
  int64_t places = lastPlace(value, to, precision);
  Truncated cut(value, to, places);
  Integer& whole = cut.whole;
  const auto dropZero = [&] {
    mpz_divexact_ui(whole, whole, to);
    --places;
  };
  if (cut.isExact) {
    while (!precision.pads && places > 0 && mpz_divisible_ui_p(whole, to) != 0) dropZero();
  } else {
    if (precision.rule == Precision::exact || precision.rounding == "unnecessary") return kNoResult;
    if (cut.roundsAway(precision.rounding, negative)) whole = plus(whole, 1);
    if (precision.rule == Precision::significant && countDigits(whole, to) > precision.count)
      dropZero();
  }
  for (; places < 0; ++places) mpz_mul_ui(whole, whole, to);
  if (negative) whole = negated(whole);
  return Numerals(to).spell(whole, static_cast<size_t>(places));
}

}  // namespace radix::test
