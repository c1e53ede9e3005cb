#include "core/digits.h"

#include <cmath>
#include <numeric>

namespace radix {
namespace {

template <class Range>
size_t runAtStart(Range begin, Range end, uint32_t value) {
  const auto other = std::find_if(begin, end, [&](uint32_t digit) { return digit != value; });
  return static_cast<size_t>(other - begin);
}

// The logarithms are tabulated, because computing one takes a tenth as long as a short conversion.
const auto kByteBaseBits = [] {
  std::array<double, kMaxByteBase + 1> bits{};
  for (size_t base = 2; base < bits.size(); ++base)
    bits[base] = std::log2(static_cast<double>(base));
  return bits;
}();

}  // namespace

size_t leadingRun(DigitView digits, uint32_t value) {
  return digits.visit([&](auto all) { return runAtStart(all.begin(), all.end(), value); });
}

size_t trailingRun(DigitView digits, uint32_t value) {
  return digits.visit([&](auto all) { return runAtStart(all.rbegin(), all.rend(), value); });
}

bool allInRange(DigitView digits) {
  return digits.visit([&](auto all) {
    // The loop has no early exit, so that the compiler vectorises it. It runs over two halves at
    // once, so that their instructions overlap.
    using Digit = typename decltype(all)::value_type;
    const size_t half = all.size() / 2;
    Digit first = all.empty() ? 0 : all.back();
    Digit second = 0;
    for (size_t index = 0; index < half; ++index) {
      first = std::max(first, all[index]);
      second = std::max(second, all[half + index]);
    }
    return std::max(first, second) < digits.base();
  });
}

uint64_t digitSum(DigitView digits) {
  return digits.visit(
      [](auto all) { return std::accumulate(all.begin(), all.end(), uint64_t{0}); });
}

size_t countDigit(DigitView digits, uint32_t value) {
  return digits.visit(
      [&](auto all) { return static_cast<size_t>(std::count(all.begin(), all.end(), value)); });
}

size_t longestRun(DigitView digits) {
  return digits.visit([](auto all) {
    size_t longest = 0;
    for (size_t index = 0, run = 0; index < all.size(); ++index) {
      run = index > 0 && all[index] == all[index - 1] ? run + 1 : 1;
      longest = std::max(longest, run);
    }
    return longest;
  });
}

int64_t recode(DigitSpan digits, PlaceRule even, PlaceRule odd, int64_t carry) {
  const auto base = static_cast<int64_t>(digits.base());
  return digits.visit([=]<class Digit>(std::span<Digit> all) {
    int64_t carried = carry;
    // The carry is computed from the signs of two differences, because a branch would be
    // unpredictable.
    const auto apply = [&](Digit& digit, PlaceRule rule) {
      const int64_t sum = rule.factor * digit + rule.addend + carried;
      carried = 1 + (sum >> 63) + ((sum - base) >> 63);
      digit = static_cast<Digit>(sum - carried * base);
    };
    size_t index = all.size();
    for (; index >= 2; index -= 2) {
      apply(all[index - 1], even);
      apply(all[index - 2], odd);
    }
    if (index == 1) apply(all[0], even);
    return carried;
  });
}

double bitsOf(double digitCount, Base base) {
  return std::abs(digitCount) *
         (base <= kMaxByteBase ? kByteBaseBits[base] : std::log2(static_cast<double>(base)));
}

size_t digitsToHold(size_t count, Base from, Base to) {
  // One digit rounds up, and one more covers the error of the logarithms.
  return static_cast<size_t>(bitsOf(static_cast<double>(count), from) / bitsOf(1, to)) + 2;
}

}  // namespace radix
