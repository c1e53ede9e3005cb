// Cuts a short number after some place of the target base, and rounds it.
#pragma once

#include <numeric>
#include <optional>

#include "core/fraction/remainder.h"
#include "core/short/limbs.h"
#include "core/short/row.h"
#include "core/short/table.h"

namespace radix {

/// Replaces `limbs` by ⌊limbs × to^places ÷ from^sourcePlaces⌋, and says what that left behind.
/// There must be room after them for the words of to^places, and two more.
Remainder scaleLimbs(ShortLimbs& limbs, const WordRadix& from, size_t sourcePlaces,
                     const WordRadix& to, size_t places);

/// Places that give a number that is not zero at least `count` significant digits.
size_t placesForSignificant(ShortLimbs limbs, Base from, size_t sourcePlaces, Base to,
                            size_t count);

/// The place at which the rule cuts off a fraction of `sourcePlaces` places. Returns nothing if
/// logarithms are too inexact to decide.
std::optional<size_t> cutOffBy(const PlacesRule& rule, Base from, size_t sourcePlaces, Base to);

/// Cuts off the last digit, which `remainder` followed. Returns what is now left behind.
template <class Digit>
Remainder shorten(Row<Digit>& row, Remainder remainder) {
  --row.places;
  return remainderWithDigit(row.empty() ? 0 : *--row.end, row.base, remainder);
}

/// Rounds the row by the remainder that was cut off. That may add a digit in front.
template <class Digit>
void round(Row<Digit>& row, Remainder remainder, const PrecisionRules& rules) {
  // In an odd base every place is odd, so each digit counts toward the parity.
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
