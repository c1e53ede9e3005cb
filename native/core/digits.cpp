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

// A logarithm costs a tenth of what a short value does.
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
    // No early exit, so that the compiler vectorises the loop.
    typename decltype(all)::value_type highest = 0;
    for (const auto digit : all) highest = std::max(highest, digit);
    return highest < digits.base();
  });
}

uint64_t digitSum(DigitView digits) {
  return digits.visit(
      [](auto all) { return std::accumulate(all.begin(), all.end(), uint64_t{0}); });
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
