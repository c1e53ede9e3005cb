// A number's digits in the middle of a buffer, so that it can grow at either end.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "core/digits.h"

namespace radix {

/// The number ± digits × base^-places. The code that makes a row leaves room around it for digits
/// that are added later.
template <class Digit>
struct Row {
  Digit* begin;
  Digit* end;
  Base base;
  bool negative = false;
  ptrdiff_t places = 0;

  size_t size() const { return static_cast<size_t>(end - begin); }
  bool empty() const { return begin == end; }
  DigitSpan digits() const { return {reinterpret_cast<uint8_t*>(begin), size(), base}; }

  void prepend(size_t count, Digit digit = 0) {
    if (count > 1) std::fill_n(begin - count, count, digit);
    if (count == 1) begin[-1] = digit;
    begin -= count;
  }
  void appendZeros(size_t count) {
    if (count > 0) end = std::fill_n(end, count, Digit{0});
  }

  /// Drops the digits in front that equal `digit`, but keeps at least `kept`.
  void trim(Digit digit = 0, size_t kept = 0) {
    while (size() > kept && *begin == digit) ++begin;
  }
  void trimFraction() {
    for (; places > 0 && !empty() && end[-1] == 0; --places) --end;
    if (empty()) places = 0;
  }
};

template <class Digit>
using RowBuffer = InlineBuffer<Digit, 2048>;

}  // namespace radix
