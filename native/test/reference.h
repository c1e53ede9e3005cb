// Test inputs, and answers from GMP by routes that share nothing with the core.
#pragma once

#include <algorithm>
#include <random>
#include <vector>

#include "core/digits.h"
#include "core/fraction/scale.h"
#include "core/gmp/integer.h"
#include "core/runtime/context.h"

namespace radix::test {

/// Digits in memory of exactly their size, so that AddressSanitizer sees any overrun.
class Number {
 public:
  Number(size_t size, Base base)
      : bytes_(size * digitBytes(base), 0xA5), size_(size), base_(base) {}

  template <class DigitAt>
  Number(size_t size, Base base, DigitAt digitAt) : Number(size, base) {
    span().visit([&]<class Digit>(std::span<Digit> digits) {
      for (size_t index = 0; index < size; ++index)
        digits[index] = static_cast<Digit>(digitAt(index));
    });
  }

  DigitSpan span() { return {bytes_.data(), size_, base_}; }
  DigitView view() const { return {bytes_.data(), size_, base_}; }

 private:
  std::vector<uint8_t> bytes_;
  size_t size_;
  Base base_;
};

inline Number randomNumber(size_t size, Base base, uint64_t seed = 1) {
  std::mt19937_64 random(seed + size);
  return {size, base, [&](size_t) { return random() % base; }};
}

inline Integer power(Base base, size_t exponent) {
  Integer result(base);
  mpz_pow_ui(result, result, gmpCount(exponent));
  return result;
}

inline Integer valueOf(DigitView digits) {
  Integer value;
  if (digits.empty()) return value;
  if (digits.base() <= kMaxByteBase) {
    value.assignLimbs(digits.size() / 8 + 2, [&](mp_limb_t* limbs) {
      return mpn_set_str(limbs, digits.data(), digits.size(), static_cast<int>(digits.base()));
    });
    return value;
  }
  if (digits.size() == 1) return Integer(digits[0]);
  const size_t low = digits.size() / 2;
  value = valueOf(digits.last(low));
  mpz_addmul(value, valueOf(digits.above(low)), power(digits.base(), low));
  return value;
}

/// Whether `digits` are the numeral of `value`: each is below the base, and together they equal it.
inline bool spells(DigitView digits, const Integer& value) {
  const bool inRange = digits.visit([&](auto all) {
    return std::all_of(all.begin(), all.end(), [&](Base digit) { return digit < digits.base(); });
  });
  return inRange && mpz_cmp(valueOf(digits), value) == 0;
}

/// What scale() must give, by one plain division.
inline std::pair<Integer, Remainder> scaledByGmp(Positional value, Base to, int64_t places) {
  Integer numerator = valueOf(value.digits);
  Integer denominator(1);
  for (const auto& [base, count] :
       {std::pair(value.digits.base(), value.exponent), std::pair(to, places)}) {
    Integer& term = count < 0 ? denominator : numerator;
    mpz_mul(term, term, power(base, static_cast<size_t>(std::abs(count))));
  }
  Integer quotient;
  Integer rest;
  mpz_fdiv_qr(quotient, rest, numerator, denominator);
  mpz_add(rest, rest, rest);
  const int order = mpz_cmp(rest, denominator);
  return {std::move(quotient),
          static_cast<Remainder>(rest.sign() == 0 ? 0 : 2 + (order > 0) - (order < 0))};
}

/// Every vector level that this processor runs.
inline std::vector<Simd> simdLevels() {
  std::vector<Simd> levels;
  for (const Simd level : {Simd::none, Simd::neon, Simd::avx2, Simd::avx512}) {
    if (widestSimd(level) == level) levels.push_back(level);
  }
  return levels;
}

}  // namespace radix::test
