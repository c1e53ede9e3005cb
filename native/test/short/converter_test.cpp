// Whole numbers, by every method that the converter chooses between.
#include <doctest/doctest.h>

#include "core/radix/thresholds.h"
#include "test/short/conversion.h"
#include "test/short/numerals.h"

namespace radix::test {
namespace {

class WholeNumbers {
 public:
  WholeNumbers(const Numerals& source, const Numerals& target)
      : from(source), to(target), conversion_(nameOfPair(from, to)) {}

  void checkConvert(const Integer& value) const {
    conversion_.gives(from.spell(value), to.spell(value));
  }

  void checkAllMethods(const Integer& value) const {
    const std::string text = from.spell(value);
    const std::string expected = to.spell(value);
    conversion_.gives(text, expected);
    conversion_.check(text, conversion_.parse(text), decimal(value));
    conversion_.check(text, conversion_.format(value), expected);
  }

  Numerals from;
  Numerals to;

 private:
  Conversion conversion_;
};

/// Pairs of bases around each limit: the lanes convert from bases up to 64, to bases 8 to 64.
/// SixteenCombiner stops at 181, and one-byte digits at 256. Powers of two and hex are special.
std::vector<WholeNumbers> everyKindOfPair() {
  std::vector<WholeNumbers> pairs;
  std::vector<Numerals> others{2,   7,   8,   16,       36,       64,     181,
                               182, 256, 257, kMaxBase, base58(), moons()};
  others.emplace_back("accents", U"àéîõü");
  others.emplace_back("scattered", U"acegikmoqsuwy");
  for (const Numerals& other : others) {
    pairs.emplace_back(10, other);
    pairs.emplace_back(other, 10);
  }
  for (const auto& [from, to] : {std::pair(16, 32), {32, 16}, {64, 62}, {65, 64}, {2, 8}})
    pairs.emplace_back(from, to);
  return pairs;
}

TEST_CASE("whole numbers of each length, up to more than the lanes hold") {
  std::mt19937_64 random(1);
  for (const WholeNumbers& pair : everyKindOfPair()) {
    pair.checkAllMethods(Integer());
    for (size_t size = 1; size <= 16 * kLaneVectors + 2; ++size) {
      pair.checkAllMethods(randomInteger(size, pair.from.base, random));
      pair.checkConvert(plus(power(pair.from.base, size), -1));
    }
  }
}

TEST_CASE("a carry runs through every digit of the result") {
  for (const Base base : {8, 36, 62, 64}) {
    const WholeNumbers pair(10, base);
    for (size_t size = 1; size <= 16 * kLaneVectors + 1; ++size) {
      for (const int addend : {-1, 0}) pair.checkAllMethods(plus(power(base, size), addend));
    }
  }
}

TEST_CASE("whole numbers on both sides of each count of limbs") {
  for (const WholeNumbers& pair : everyKindOfPair()) {
    for (size_t limbs = 1; limbs <= kShortBasecaseWords + 1; ++limbs) {
      for (const int addend : {-1, 0}) pair.checkAllMethods(plus(power(2, 64 * limbs), addend));
    }
  }
}

TEST_CASE("whole numbers on both sides of each threshold of length") {
  std::mt19937_64 random(2);
  for (const WholeNumbers& pair : everyKindOfPair()) {
    for (const Base base : {pair.from.base, pair.to.base}) {
      const size_t word = WordRadix::widest(base).digits();
      for (const size_t size :
           {size_t{128}, kWideLoopUnits, kShortBasecaseWords * word, kDirectToBinaryWords * word}) {
        for (const size_t near : {size - 1, size, size + 1})
          pair.checkAllMethods(randomInteger(near, base, random));
      }
    }
  }
}

TEST_CASE("whole numbers whose digits outgrow the buffers on the stack") {
  std::mt19937_64 random(3);
  for (const WholeNumbers& pair : {WholeNumbers(10, 36), WholeNumbers(16, 10)}) {
    for (size_t size = 2024; size <= 2050; ++size)
      pair.checkAllMethods(randomInteger(size, pair.from.base, random));
  }
  WholeNumbers(10, 2).checkAllMethods(plus(power(2, 64 * kMaxShortLimbs), -1));
  WholeNumbers(257, 10).checkAllMethods(randomInteger(2100, 257, random));
}

TEST_CASE("a negative number keeps its sign, and zero has none") {
  std::mt19937_64 random(4);
  for (const WholeNumbers& pair : {WholeNumbers(10, 36), WholeNumbers(16, 10),
                                   WholeNumbers(10, moons()), WholeNumbers(257, 10)}) {
    for (const size_t size : {1, 20, 100, 600})
      pair.checkAllMethods(negated(randomInteger(size, pair.from.base, random)));
  }
  Conversion("10 to 36").gives({{"-0", "0"}, {"-000", "0"}, {"-0.00", "0"}});
}

TEST_CASE("zeros in front do not count, however many there are") {
  for (const size_t zeros : {1, 15, 16, 79, 80, 200, 500}) {
    Conversion("10 to 36").gives(std::string(zeros, '0') + "35", "Z");
    Conversion("16 to 10").gives(std::string(zeros, '0') + "FF", "255");
    Conversion("10 to 2").gives(std::string(zeros, '0'), "0");
  }
}

TEST_CASE("the longest text is converted, and one unit more is declined") {
  const std::string longest(kMaxShortUnits, 'F');
  const Conversion conversion("16 to 10");
  conversion.gives(longest, decimal(plus(power(16, kMaxShortUnits), -1)));
  conversion.declines({longest + "F", " " + longest});
}

TEST_CASE("parse drops the zeros at the end of a fraction") {
  const Conversion conversion("16 to 10");
  for (const auto& [text, expected] : {Example{"-1.8", "-24 places=1"},
                                       {"1.800", "24 places=1"},
                                       {"0.01", "1 places=2"},
                                       {"10.0", "16"},
                                       {"0.000", "0"},
                                       {"1.G", kNoResult}})
    conversion.check(text, conversion.parse(text), expected);
}

}  // namespace
}  // namespace radix::test
