// Cuts a short number after some place of the target base, and rounds it.
#pragma once

#include <numeric>

#include "core/fraction/remainder.h"
#include "core/short/limbs.h"
#include "core/short/row.h"
#include "core/short/table.h"

namespace radix {

/// A fraction with fewer places is scaled word by word, in quadratic time.
inline constexpr size_t kShortPlaces = 128;

/// Replaces `limbs` by ⌊limbs × to^places ÷ from^sourcePlaces⌋, and classifies the remainder. There
/// must be room after the limbs for the words of to^places, and two more.
Remainder scaleLimbs(ShortLimbs& limbs, const WordRadix& from, size_t sourcePlaces,
                     const WordRadix& to, size_t places);

/// Enough places of base `to` for a non-zero number to have at least `count` significant digits.
size_t placesForSignificant(ShortLimbs limbs, Base from, size_t sourcePlaces, Base to,
                            size_t count);

/// False if a fraction's last digits show that it cannot end in base `to`. The fraction must have
/// at least a word of digits. See lib/general/plan/termination.ts.
bool mayEnd(DigitView fraction, const WordRadix& from, Base to);

/// The places at which a fraction is tried, in this order. Either may be kNowhere.
struct Places {
  static constexpr size_t kNowhere = SIZE_MAX;

  size_t end = kNowhere;     // the result stops here if the remainder is zero
  size_t cutOff = kNowhere;  // otherwise it is rounded here
};

inline Places placesFor(const PlacesRule& rule, size_t sourcePlaces) {
  const size_t asFine = rule.finenessBelow.times(sourcePlaces);
  // If the two bounds give different places, only the general path can tell which is right.
  if (asFine != rule.finenessAbove.times(sourcePlaces)) return {};
  const size_t cutOff = std::max<size_t>(rule.least, asFine + rule.extra);
  const size_t end = rule.endRatio.times(sourcePlaces);
  if (rule.extra > kMaxShortPadding) return {.end = end <= cutOff ? end : Places::kNowhere};
  return {rule.followsToEnd != 0 && end > cutOff ? end : Places::kNowhere, cutOff};
}

/// Cuts off the last digit. Takes the remainder after that digit, and returns the new remainder.
template <class Digit>
Remainder shorten(Row<Digit>& row, Remainder remainder) {
  --row.places;
  return remainderWithDigit(row.empty() ? 0 : *--row.end, row.base, remainder);
}

/// Rounds the row by the remainder that was cut off. That may add a digit in front.
template <class Digit>
void round(Row<Digit>& row, Remainder remainder, const PrecisionRules& rules) {
  // In an odd base every power of the base is odd, so each digit counts toward the parity.
  const Digit* counted = row.base % 2 == 0 && !row.empty() ? row.end - 1 : row.begin;
  const unsigned odd = std::accumulate<const Digit*>(counted, row.end, 0U) % 2;
  const unsigned bit = static_cast<unsigned>(remainder) + (row.negative ? 4 : 0) + 8 * odd;
  if ((rules.roundsAway >> bit & 1) == 0) return;
  for (Digit* digit = row.end; digit != row.begin;) {
    if (*--digit != row.base - 1) return void(++*digit);
    *digit = 0;
  }
  row.prepend(1, 1);
}

}  // namespace radix
