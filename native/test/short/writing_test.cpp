// How a short result is written.
#include <doctest/doctest.h>

#include "test/short/conversion.h"
#include "test/short/numerals.h"

namespace radix::test {
namespace {

TEST_CASE("the sign stands before the prefix, and zero has no sign") {
  Conversion("10 to 16 prefix").gives({{"255", "0xFF"}, {"-1.5", "-0x1.8"}, {"-0", "0x0"}});
  Conversion("10 to 16 plusSign")
      .gives({{"255", "+FF"}, {"0.5", "+0.8"}, {"-1", "-1"}, {"0", "0"}});
  Conversion("10 to 16 prefix plusSign width=4").gives({{"255", "+0x00FF"}, {"-1", "-0x0001"}});
}

TEST_CASE("a width pads the integer part, and a wider result is declined") {
  const Conversion four("10 to 16 width=4");
  four.gives({{"0", "0000"},
              {"-255", "-00FF"},
              {"65535", "FFFF"},
              {"65535.5", "FFFF.8"},
              {"0.5", "0000.8"}});
  four.declines({"65536", "65536.5", std::string(200, '9')});
  Conversion("10 to 36 width=5").gives({{"35", "0000Z"}, {"60466176", kNoResult}});
  Conversion("10 to moons width=5").gives("7", "🌑🌑🌑🌒🌓");
}

TEST_CASE("the greatest width has room for a result of any size") {
  const Conversion widest("10 to 16 width=1024");
  for (const size_t size : {1, 128, 129, 1024}) {
    const std::string nines = decimal(plus(power(16, size), -1));
    const std::string padded = std::string(kMaxShortPadding - size, '0') + std::string(size, 'F');
    widest.gives({{nines, padded}, {nines + ".5", padded + ".8"}});
  }
  widest.declines({decimal(power(16, kMaxShortPadding))});
}

TEST_CASE("groups split the integer part from the right") {
  const Conversion thousands("10 to thousands");
  std::string digits;
  std::string grouped;
  for (size_t size = 0; size < 200; ++size) {
    const char digit = static_cast<char>('1' + size % 9);
    if (size > 0 && size % 3 == 0) grouped.insert(0, ",");
    thousands.gives(digits.insert(0, 1, digit), grouped.insert(0, 1, digit));
  }
  thousands.gives({{"0", "0"}, {"-123456.78901", "-123,456.78901"}});
  Conversion("10 to thousands width=5").gives("7", "00,007");
  Conversion("10 to german").gives("1234.5", "1.234,5");
  Conversion("10 to thinSpaced").gives("1234.5678", "1\u202F234.5678");
}

TEST_CASE("delimited digits are padded, all but the first") {
  Conversion("10 to sexagesimal")
      .gives({{"0", "0"}, {"3661", "1:01:01"}, {"-3599", "-59:59"}, {"60.0125", "1:00.00:45"}});
  Conversion("10 to dotted").gives({{"3232235521", "192.168.000.001"}, {"2659", "10.099"}});
  Conversion("10 to colons").gives({{"1002003", "1:002:003"}, {"1.002003", "1.002:003"}});
  std::string highest = "255";
  for (int count = 1; count < 100; ++count) highest += ".255";
  Conversion("10 to dotted").gives(decimal(plus(power(256, 100), -1)), highest);
}

TEST_CASE("digits and marks may be of several units") {
  Conversion("10 to moons").gives("-9.2", "-🌒🌕.🌒");
  Conversion("10 to words").gives({{"19", "twonilone"}, {"0", "nil"}});
  Conversion("10 to wordMarks").gives({{"-1.5", "minus1point5"}, {"-15", "minus15"}});
}

TEST_CASE("a value that needs a mark which the system lacks is declined") {
  const Conversion conversion("10 to noMarks");
  conversion.gives({{"15", "15"}, {"15.0", "15"}, {"-0", "0"}});
  conversion.declines({"-15", "1.5", "-" + std::string(200, '9')});
  Conversion("10 to base64urlNumber").declines({"-1"});
}

TEST_CASE("an identifier is written in its pattern, if it is a whole number that fits") {
  const Conversion uuid("10 to uuid");
  Integer value;
  mpz_set_str(value, "00f1c2d34e5f4a6b8c7d9e0f1a2b3c4d", 16);
  uuid.gives({{"0", "00000000-0000-0000-0000-000000000000"},
              {decimal(value), "00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4d"},
              {decimal(plus(power(2, 128), -1)), "ffffffff-ffff-ffff-ffff-ffffffffffff"}});
  uuid.declines({decimal(power(2, 128)), "-1", "1.5"});
  Conversion("10 to mac").gives("511", "00:00:00:00:01:ff");

  const Conversion ipv4("10 to ipv4");
  ipv4.gives({{"0", "0.0.0.0"}, {"167797770", "10.0.100.10"}, {"4294967295", "255.255.255.255"}});
  ipv4.declines({"4294967296", "-1", "1.5"});
}

TEST_CASE("maxDigits counts the digits that are written, and not the marks") {
  const Conversion binary("10 to 2 maxDigits=8");
  binary.gives({{"-255", "-11111111"}, {"3.5", "11.1"}, {"2.1", "10.000110"}});
  binary.declines({"256", "128.5", "4.1"});
  Conversion("10 to thousands maxDigits=8").gives("12345678", "12,345,678");
  Conversion("10 to 2 maxDigits=8 width=9").declines({"0", "1"});
  Conversion("10 to 2 maxDigits=8 precision=6 padFraction")
      .gives({{"3", "11.000000"}, {"4", kNoResult}});
  Conversion("10 to -2 maxDigits=8").gives({{"85", "1010101"}, {"86", kNoResult}});

  const Conversion longer("16 to 10 maxDigits=600");
  const Numerals hex(16);
  longer.gives(hex.spell(plus(power(10, 600), -1)), std::string(600, '9'));
  longer.declines({hex.spell(power(10, 600))});
  // Each hex place takes four decimal places.
  const Integer small(1);
  longer.gives(hex.spell(small, 149), Numerals(10).spell(power(625, 149), 596));
  longer.declines({hex.spell(small, 150)});
}

}  // namespace
}  // namespace radix::test
