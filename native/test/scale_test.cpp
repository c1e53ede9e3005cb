#include "core/fraction/scale.h"

#include <doctest/doctest.h>

#include <cmath>

#include "core/fraction/estimate.h"
#include "core/radix/thresholds.h"
#include "test/reference.h"

namespace radix::test {
namespace {

void checkScale(const Number& source, int64_t exponent, Base to, int64_t places,
                const Context& context) {
  const Base from = source.view().base();
  INFO(source.view().size(), " digits, ", from, "^", exponent, " to ", to, "^", places);
  const auto [quotient, expected] = scaledByGmp({source.view(), exponent}, to, places);
  Number target(digitsToHold(quotient.bits(), 2, to), to);
  const Remainder remainder = scale({source.view(), exponent}, places, target.span(), context);
  CHECK(remainder == expected);
  CHECK(spells(target.view(), quotient));
}

TEST_CASE("fractions of every shape equal exact division") {
  const std::vector<Base> bases{2, 3, 4, 7, 9, 10, 16, 27, 36, 256, 1000, kMaxBase - 1, kMaxBase};
  std::mt19937_64 random(2);
  const auto size = [&] { return static_cast<int64_t>(random() % (size_t{2} << random() % 13)); };
  for (const Simd simd : simdLevels()) {
    for (uint64_t round = 0; round < 1200; ++round) {
      const Base from = bases[random() % bases.size()];
      const Base to = bases[random() % bases.size()];
      const int64_t length = 1 + size();
      const Base filler = std::array<Base, 3>{0, from / 2, from - 1}[round % 3];
      const uint64_t rarity = round % 2 == 0 ? 1 : 2000;
      const Number source(static_cast<size_t>(length), from, [&](size_t index) {
        return index == 0 || random() % rarity == 0 ? random() % from : filler;
      });
      const int64_t shift = size();
      const int64_t exponent = round % 5 == 0 ? shift - size() : shift % 3 - length;
      checkScale(source, exponent, to, round % 7 == 0 ? -size() : size(), Context(2, simd));
    }
  }
}

TEST_CASE("long fractions on both sides of the kernel's threshold") {
  const auto threshold = static_cast<int64_t>(19 * kDirectFractionWords);
  for (const Simd simd : simdLevels()) {
    for (const int64_t length : {threshold, threshold + 1, 9 * threshold}) {
      const auto size = static_cast<size_t>(length);
      for (const int64_t places : {length / 12, length * 2 / 3, 2 * length + 1}) {
        checkScale(randomNumber(size, 10), -length, 36, places, Context(2, simd));
        checkScale({size, 10, [](size_t) { return 9; }}, -length, 7, places, Context(1, simd));
        checkScale({size, 10, [](size_t) { return 5; }}, -3, 2, places % 70, Context(3, simd));
      }
    }
  }
}

TEST_CASE("guard bits answer when they can, and only then") {
  const Context context(1, Simd::none);
  const auto decides = [&](const Number& source) {
    Number target(12, 2);
    const auto exponent = -static_cast<int64_t>(source.view().size());
    checkScale(source, exponent, 2, 10, context);
    return tryEstimate({source.view(), exponent}, 10, target.span(), context).has_value();
  };
  CHECK(decides({5000, 10, [](size_t index) { return 1 + index % 7; }}));
  CHECK_FALSE(decides({5000, 10, [](size_t) { return 9; }}));
  CHECK_FALSE(
      decides({5000, 10, [](size_t index) { return index == 0 || index == 4999 ? 5 : 0; }}));
}

}  // namespace
}  // namespace radix::test
