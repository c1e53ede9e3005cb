// Where a fraction is cut, and how it is rounded and padded.
#include <doctest/doctest.h>

#include "test/short/fractions.h"

namespace radix::test {
namespace {

class Fractions {
 public:
  Fractions(Base from, Base to, const Precision& precision)
      : from_(from),
        to_(to),
        precision_(precision),
        conversion_(nameOfPair(from, to) + " " + precision.options()) {}

  /// Checks convert() and format(). format() may decline a long fraction, and so may convert()
  /// under some rules, but neither may give a wrong result.
  void check(Integer unscaled, size_t places) const {
    const Fraction value{std::move(unscaled), places, from_};
    const std::string text = Numerals(from_).spell(value.unscaled, places);
    const std::string expected = expectedText(value, to_, precision_);
    const auto checkResult = [&](const std::string& result, bool takesLong) {
      if (places < kShortPlaces || takesLong || result != kNoResult)
        conversion_.check(text, result, expected);
    };
    checkResult(conversion_.convert(text), !precision_.pads &&
                                               precision_.rule != Precision::exact &&
                                               precision_.rule != Precision::significant);
    checkResult(conversion_.format(value.unscaled, places), false);
  }

 private:
  Base from_;
  Base to_;
  Precision precision_;
  Conversion conversion_;
};

/// Checks pairs of bases between which a fraction always ends, sometimes ends, or never ends.
void checkInManyBases(const Precision& precision) {
  std::mt19937_64 random(1);
  const std::vector<std::pair<Base, Base>> pairs{{10, 2},  {16, 10}, {10, 10},   {3, 10},  {8, 4},
                                                 {12, 18}, {2, 12},  {10, 1000}, {1000, 7}};
  for (const auto& [from, to] : pairs) {
    const Fractions fractions(from, to, precision);
    for (const size_t places : std::initializer_list<size_t>{
             0, 1, 2, 3, 6, 19, 20, 41, kShortPlaces - 1, kShortPlaces, kShortPlaces + 1, 600}) {
      fractions.check(randomInteger(places + 1 + random() % 3, from, random), places);
      fractions.check(negated(randomInteger(1 + random() % (places + 1), from, random)), places);
      fractions.check(plus(power(from, places + 1), -1), places);
      if (places > 6 && (places < kShortPlaces - 1 || places > kShortPlaces + 1)) continue;
      fractions.check(randomInteger(places + 200, from, random), places);
      fractions.check(Integer(), places);
      fractions.check(power(from, places), places);
      // Between even bases this is 2^-places, which ends as late as a fraction can.
      fractions.check(power(from / 2, places), places);
    }
  }
}

TEST_CASE("'auto' gives all of a fraction that ends, and else a digit more than the source") {
  Conversion("16 to 10").gives("0.A7", "0.65234375");
  Conversion("10 to 2").gives({{"0.1", "0.000110"}, {"0.100", "0.00011001100"}, {"0.50", "0.1"}});
  checkInManyBases({Precision::automatic});
}

TEST_CASE("'exact' gives a fraction that ends, and declines one with a period") {
  checkInManyBases({Precision::exact});
}

TEST_CASE("'source' gives digits as fine as the source's, and any extra ones") {
  checkInManyBases({Precision::source});
  checkInManyBases({Precision::source, 2});
}

TEST_CASE("a count of places is the most that a result has") {
  for (const int count : {0, 3, 200}) checkInManyBases({Precision::places, count});
}

TEST_CASE("significant digits are counted from the first that is not zero") {
  Conversion("10 to 10 significantDigits=2 rounding=halfExpand")
      .gives({{"9876.5", "9900"}, {"0.001234", "0.0012"}, {"9.96", "10"}, {"0.996", "1.0"}});
  for (const int count : {1, 25}) checkInManyBases({Precision::significant, count});
}

TEST_CASE("padding fills all the digits that are allowed") {
  checkInManyBases({Precision::places, 3, true});
  checkInManyBases({Precision::source, 0, true});
  checkInManyBases({Precision::significant, 4, true});
}

TEST_CASE("the greatest count of places is reached, and a greater one needs an early end") {
  const Fraction tenth{Integer(1), 1, 10};
  Conversion("10 to 2 precision=1024")
      .gives("0.1", expectedText(tenth, 2, {Precision::places, 1024, false, "trunc"}));
  Conversion("10 to 2 precision=2000").gives({{"0.625", "0.101"}, {"0.1", kNoResult}});
}

TEST_CASE("a count of places that logarithms cannot decide is not guessed") {
  // Four digits of this base are coarser than 128 bits, by one part in a billion.
  const Base to = kMaxBase - 1;
  const Fraction value{plus(power(2, 128), -1), 128, 2};
  const Precision precision{Precision::source};
  const std::string result = Conversion(nameOfPair(2, to) + " " + precision.options())
                                 .convert("0." + std::string(128, '1'));
  if (result != kNoResult) CHECK(result == expectedText(value, to, precision));
}

TEST_CASE("maxDigits holds for the places that were tried in search of a fraction's end") {
  // The rounded results would fit maxDigits, but the general path refuses these fractions, because
  // they might end beyond that limit.
  const Conversion conversion("12 to 10 maxDigits=150");
  for (const size_t places : {size_t{100}, kShortPlaces})
    conversion.declines({Numerals(12).spell(power(3, places - 1), places)});
  const Fraction shorter{power(3, 69), 70, 12};
  conversion.gives(Numerals(12).spell(shorter.unscaled, shorter.places),
                   expectedText(shorter, 10, {Precision::automatic, 0, false, "trunc"}));
}

/// Checks values of three places, including ties. Each is also checked one unit above and below, in
/// the last of `places` places.
void checkAroundTies(const Fractions& fractions, Base from, size_t places) {
  // In base 10 the ties are at 0.005 and 0.125, and for base 3 at 0.5 and 1.5. In base 6 the ties
  // for binary are at 1/8, 3/8 and 7/8.
  const std::vector<int> values = from == 10 ? std::vector{0, 5, 125, 135, 500, 1500, 2500, 9995}
                                             : std::vector{0, 27, 54, 81, 189};
  for (const int value : values) {
    Integer unscaled = power(from, places - 3);
    mpz_mul_ui(unscaled, unscaled, value);
    for (const int hair : {-1, 0, 1}) {
      fractions.check(plus(unscaled, hair), places);
      fractions.check(negated(plus(unscaled, hair)), places);
    }
  }
}

TEST_CASE("every rounding mode, at a tie and on both sides of it, in odd bases too") {
  for (const char* mode : {"trunc", "expand", "floor", "ceil", "halfTrunc", "halfExpand",
                           "halfFloor", "halfCeil", "halfEven", "halfOdd", "unnecessary"}) {
    for (const auto& [from, to] : {std::pair<Base, Base>(10, 10), {10, 3}, {6, 2}}) {
      const Fractions toPlaces(from, to, {Precision::places, 2, false, mode});
      for (const size_t places : {size_t{3}, size_t{45}, kShortPlaces})
        checkAroundTies(toPlaces, from, places);
      checkAroundTies(Fractions(from, to, {Precision::significant, 2, false, mode}), from, 25);
    }
  }
}

}  // namespace
}  // namespace radix::test
