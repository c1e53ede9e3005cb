// The constants with which vectors of doubles turn words into digits of one byte, and back.
//
// A word is cut into groups of four digits. The four bytes of a group are a number in base 256 with
// the same digits, and the number v with the digits of base a has, in base b, the value
//     v + Σ ⌊v ÷ a^k⌋ × (b − a) × b^(k − 1),   for k from 1 to 3.
// Each partial sum is that with only k digits changed over, so it is an integer below 2^32.
#pragma once

#include <array>
#include <cstddef>

#include "core/radix/word_radix.h"

namespace radix {

inline constexpr size_t kGroupDigits = 4;

/// ⌊x ÷ d⌋ is x × scale + offset, rounded to the nearest. Exactly, that is at least 1/2d from a
/// tie, and its error is below 2^-52 × (x/d + 1). So it holds for 0 ≤ x < 2^48 and d < 2^48.
struct Divisor {
  double value = 1;
  double scale = 1 / value;
  double offset = 0.5 * scale - 0.5;
};

/// The terms of the sum above.
struct Rewriting {
  Rewriting(double from, double to) {
    double power = from;
    double weight = to - from;
    for (size_t place = 0; place < kGroupDigits - 1; ++place, power *= from, weight *= to) {
      divisors[place] = {power};
      weights[place] = weight;
    }
  }

  std::array<Divisor, kGroupDigits - 1> divisors;
  std::array<double, kGroupDigits - 1> weights;
};

struct DigitGroups {
  /// For words below 2^48. They serve only a base of one byte.
  explicit DigitGroups(const WordRadix& radix)
      : digits(radix.digits()),
        count((digits + kGroupDigits - 1) / kGroupDigits),
        fromBytes(kMaxByteBase, static_cast<double>(radix.base())),
        toBytes(static_cast<double>(radix.base()), kMaxByteBase) {
    const double base = toBytes.divisors[0].value;
    for (size_t group = 1; group < count; ++group)
      worths[group] = {worths[group - 1].value * base * toBytes.divisors.back().value};
  }

  /// In a word, and its groups. The highest group may be short.
  size_t digits;
  size_t count;
  Rewriting fromBytes;
  Rewriting toBytes;
  /// What one in each group is worth, from the lowest.
  std::array<Divisor, 48 / kGroupDigits> worths;
};

}  // namespace radix
