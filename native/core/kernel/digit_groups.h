// The constants with which vectors turn words into digits of one byte, and back. A word is cut into
// groups of eight digits, so that each group is one load or one store.
#pragma once

#include <array>
#include <cstddef>

#include "core/radix/word_radix.h"

namespace radix {

inline constexpr size_t kGroupDigits = 8;

/// Divides by a constant d: ⌊x ÷ d⌋ is x × scale + offset, rounded to the nearest integer. The
/// exact value is at least 1/2d from a tie, and the error is below 2^-52 × (|x|/d + 1). So the
/// result is right if |x| + d is below 2^51.
struct Divisor {
  double value = 1;
  double scale = 1 / value;
  double offset = 0.5 * scale - 0.5;
};

struct DigitGroups {
  /// The words must be below 2^48, and the base must fit one byte.
  explicit DigitGroups(const WordRadix& radix)
      : digits(radix.digits()), count((digits + kGroupDigits - 1) / kGroupDigits) {
    const auto base = static_cast<double>(radix.base());
    for (size_t place = 1; place < powers.size(); ++place)
      powers[place] = {powers[place - 1].value * base};
    for (size_t group = 1; group < count; ++group)
      worths[group] = {worths[group - 1].value * powers[4].value * powers[4].value};
  }

  /// How many digits a word has, and how many groups they form. The highest group may be short.
  size_t digits;
  size_t count;
  /// The powers of the base, from base^0 to base^4.
  std::array<Divisor, 5> powers;
  /// The place value of each group, from the lowest.
  std::array<Divisor, 48 / kGroupDigits> worths;
};

}  // namespace radix
