// Each kind of system against its definition: a numeral is the sum of digit value × place value.
#include <doctest/doctest.h>

#include "test/short/conversion.h"
#include "test/short/numerals.h"

namespace radix::test {
namespace {

class BothWays {
 public:
  explicit BothWays(const std::string& system)
      : reading_(system + " to 10"), writing_("10 to " + system) {}

  void check(const std::string& numeral, const Integer& value) const {
    reading_.gives(numeral, decimal(value));
    reading_.check(numeral, reading_.parse(numeral), decimal(value));
    writing_.gives(decimal(value), numeral);
    writing_.check(decimal(value), writing_.format(value), numeral);
  }

 private:
  Conversion reading_;
  Conversion writing_;
};

/// Checks numerals whose place values are powers of `radix`, and whose digits count from `lowest`.
void checkWorths(const std::string& system, const Numerals& digits, int radix, int lowest) {
  const BothWays ways(system);
  const auto checkNumeral = [&](size_t size, const auto& nextDigit) {
    std::string numeral;
    Integer value;
    for (size_t place = 0; place < size; ++place) {
      const size_t digit = nextDigit();
      mpz_mul_si(value, value, radix);
      value = plus(value, static_cast<int64_t>(digit) + lowest);
      if (value.sign() != 0) digits.appendDigit(digit, numeral);
    }
    if (!numeral.empty()) ways.check(numeral, value);
  };
  std::mt19937_64 random(1);
  for (const size_t size : {1, 2, 3, 4, 15, 16, 17, 40, 81, 200, 601}) {
    checkNumeral(size, [] { return 0; });
    checkNumeral(size, [&] { return digits.base - 1; });
    for (int round = 0; round < 6; ++round)
      checkNumeral(size, [&] { return random() % digits.base; });
  }
}

TEST_CASE("a negative base") {
  for (const int base : {2, 10, 1000}) checkWorths(std::to_string(-base), base, -base, 0);
  BothWays("-2").check("0", Integer());
  Conversion("-2 to 10").gives({{"0011010", "6"}, {"-1", kNoResult}, {"1.1", kNoResult}});
  Conversion("10 to -2 width=5").gives({{"-1", "00011"}, {"21", "10101"}, {"22", kNoResult}});
}

TEST_CASE("a balanced system") {
  checkWorths("balancedTernary", {"", U"-0+"}, 3, -1);
  checkWorths("balanced9", 9, 9, -4);
  BothWays("balancedTernary").check("0", Integer());
  Conversion("10 to balancedTernary width=5")
      .gives({{"2", "000+-"}, {"-121", "-----"}, {"122", kNoResult}});
}

TEST_CASE("a bijective system") {
  checkWorths("spreadsheetColumn", {"", U"ABCDEFGHIJKLMNOPQRSTUVWXYZ"}, 26, 1);
  checkWorths("bijective2", {"", U"12"}, 2, 1);
  Conversion("10 to spreadsheetColumn").gives({{"0", ""}, {"26", "Z"}, {"27", "AA"}});
}

TEST_CASE("a system of whole numbers declines a fraction, unless it is rounded away") {
  for (const char* name : {"10 to -2", "10 to balancedTernary", "10 to spreadsheetColumn"})
    Conversion(name).declines({"1.5", "1." + std::string(kShortPlaces, '5')});
  Conversion("10 to balancedTernary precision=0 rounding=halfExpand")
      .gives({{"1.5", "+-"}, {"-1.4", "-"}});
}

TEST_CASE("the upper half of a complement's numerals are the negative values") {
  struct Complement {
    const char* name;
    Base base;
    size_t width;
    int count;
    int modulus;
  };
  // The last numeral of the diminished complement is a second zero, which is only read.
  for (const Complement& system : {Complement{"twos8", 2, 8, 256, 256},
                                   {"ones8", 2, 8, 256, 255},
                                   {"threes5", 3, 5, 243, 243}}) {
    const BothWays ways(system.name);
    for (int index = 0; index < system.modulus; ++index) {
      ways.check(Numerals(system.base).spell(Integer(index), 0, system.width),
                 plus(Integer(index), 2 * index < system.count ? 0 : -system.modulus));
    }
  }
  Conversion("ones8 to 10").gives("11111111", "0");
  BothWays("tens30").check("9" + std::string(29, '0'), negated(power(10, 29)));
}

TEST_CASE("a value outside a complement's range is declined") {
  Conversion("10 to twos8").declines({"128", "-129", "256", "-256"});
  Conversion("10 to ones8").declines({"128", "-128"});
  Conversion("10 to threes5").declines({"122", "-122"});
  Conversion("twos8 to 10").gives({{"111", "7"}, {"100000000", kNoResult}, {"-1", kNoResult}});
}

TEST_CASE("a complement has a fixed point") {
  Conversion("twos8 to 10").gives({{"11111110.11", "-1.25"}, {"00000001.01", "1.25"}});
  const Conversion writing("10 to twos8");
  writing.gives("-1.25", "11111110.11");
  // A long fraction may be declined.
  const std::string longer = writing.convert(Numerals(10).spell(negated(power(5, 200)), 200));
  if (longer != kNoResult) CHECK(longer == "11111111." + std::string(200, '1'));
  Conversion("10 to twos8 precision=2")
      .gives({{"-1", "11111111.00"}, {"-1.3", "11111110.11"}, {"-0.1", "00000000.00"}});
}

}  // namespace
}  // namespace radix::test
