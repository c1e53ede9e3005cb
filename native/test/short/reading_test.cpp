// The syntax that a short value may have. All else is declined, whether it is wrong or only rare.
#include <doctest/doctest.h>

#include "test/short/conversion.h"
#include "test/short/numerals.h"

namespace radix::test {
namespace {

TEST_CASE("white space, a sign, a prefix and underscores are read") {
  Conversion("16 to 10")
      .gives({{"ff", "255"},
              {"fF", "255"},
              {"+FF", "255"},
              {"-FF", "-255"},
              {"\u2212FF", "-255"},
              {"0xFF", "255"},
              {"-0XFF", "-255"},
              {"0x.8", "0.5"},
              {"0b1", "177"},
              {"F_F", "255"},
              {"0.0_1", "0.00390625"},
              {" \tFF\r\n", "255"},
              {"\uFEFFFF\u00A0\u3000", "255"},
              {".8", "0.5"},
              {"8.", "8"}});
  Conversion("2 to 10").gives("0b101", "5");
  Conversion("8 to 10").gives("0o17", "15");
}

TEST_CASE("a system's own affixes stand after the sign, and at the end") {
  const Conversion typed("typed to 10");
  typed.gives({{"t3_z", "35"}, {" -T3_Z", "-35"}, {"Éz", "35"}, {"t3", "1047"}, {"+z ", "35"}});
  typed.declines({"t3_", "t1_z", "t3_-z", "t3_ z", "t3_t3_z", "-"});
  const Conversion ada("ada to 10");
  ada.gives({{"16#FF#", "255"}, {"-16#.8#", "-0.5"}});
  ada.declines({"", "16#", "16##", "FF#", "16#FF", "16#FF #", "16#0xFF#"});
  Conversion("10 to ada").gives({{"255", "16#FF#"}, {"0", "16#0#"}, {"-0.5", "-16#0.8#"}});
}

TEST_CASE("a layout is read in its other spellings") {
  const Conversion uuid("uuid to 10");
  const std::string usual = "00000000-0000-0000-0000-0000000000ff";
  for (const std::string& text :
       {"{" + usual + "}", "urn:uuid:" + usual, std::string(30, '0') + "ff"})
    uuid.gives(text, "255");
  uuid.declines({"{" + usual, usual + "}", "{" + usual + "{", std::string(33, '0')});
  Conversion("mac to 10").gives({{"0000.0000.00ff", "255"}, {"0000000000ff", "255"}});
}

TEST_CASE("a decimal shift moves the point of a whole number, or of a decimal fraction") {
  Conversion("16 to 10 decimalShift=-18")
      .gives({{"71afd498d000", "0.000125"}, {"0", "0"}, {"1.8", kNoResult}});
  Conversion("16 to 10 decimalShift=127").gives("-FF", "-255" + std::string(127, '0'));
  Conversion("10 to 16 decimalShift=-18").gives("500000000000000000.0", "0.8");
  Conversion("10 to 16 decimalShift=127").gives("0." + std::string(124, '0') + "255", "FF");
}

TEST_CASE("a misplaced mark or a foreign symbol is declined") {
  Conversion("16 to 10").declines({"",     " ",     "-",
                                   "+",    ".",     "-.",
                                   "0x",   "--1",   "+-1",
                                   "1-",   "- 1",   "1 1",
                                   "1..1", "1.1.1", "_1",
                                   "1_",   "1__1",  "1_.1",
                                   "1._1", "0x-1",  "0x0x1",
                                   "00x1", "1x1",   "G",
                                   "1é",   "1🌑",    std::string_view("1\0", 2)});
  Conversion("2 to 10").declines({"2", "0x1"});
}

TEST_CASE("exponents, periods and the digits of other scripts are declined") {
  Conversion("10 to 16").declines({"1e3", "1.5E-7", "0.1(6)", "２５５", "٢٥٥"});
  Conversion("16 to 10").declines({"0x1.8p3"});
}

TEST_CASE("strict reading takes only digits, a minus and a point between digits") {
  const Conversion strict("16 to 10 strict");
  strict.gives({{"FF", "255"}, {"-1.8", "-1.5"}});
  strict.declines({" FF", "FF ", "+FF", "\u2212FF", "0xFF", "F_F", ".8", "8."});
}

TEST_CASE("a foreign unit is found at any place, in a text of any length") {
  const Conversion conversion("36 to 10");
  // The neighbours of each run of digits, and units whose low bits alone would be a digit.
  const std::vector<std::string> foreign{"/", ":", "@", "[",      "`",
                                         "{", "±", "ÿ", "\u0131", "\u8031"};
  for (const size_t size : std::initializer_list<size_t>{1, 15, 16, 17, 33, kWideLoopUnits + 1}) {
    for (size_t place = 0; place < size; ++place) {
      for (const std::string& unit : foreign)
        conversion.declines({std::string(size, '7').replace(place, 1, unit)});
    }
  }
}

TEST_CASE("a mark is found at any place among the digits") {
  const Conversion conversion("10 to 10");
  for (const size_t size : std::initializer_list<size_t>{16, 17, 40, kWideLoopUnits + 1}) {
    std::string digits;
    while (digits.size() < size) digits += static_cast<char>('1' + digits.size() % 9);
    for (size_t place = 1; place < size; ++place) {
      conversion.gives(std::string(digits).insert(place, "_"), digits);
      const std::string fraction = std::string(digits).insert(place, ".");
      conversion.gives(fraction, fraction);
    }
  }
}

TEST_CASE("case, aliases and ignored characters are the system's to decide") {
  Conversion("62 to 10").gives({{"A", "10"}, {"a", "36"}});
  Conversion("base58 to 10").declines({"0", "O", "I", "l"});
  Conversion("base32Crockford to 10")
      .gives({{"1o", "32"}, {"iL", "33"}, {"-1--0-", "32"}, {"z", "31"}, {"U", kNoResult}});
  Conversion("base64urlNumber to 10").gives({{"-", "62"}, {"B_", "127"}});
}

TEST_CASE("a group symbol stands between digits, and the last group after a comma is full") {
  const Conversion thousands("thousands to 10");
  thousands.gives({{"1,234,567.5", "1234567.5"}, {"1,2,345", "12345"}, {"1234", "1234"}});
  thousands.declines({",1", "1,", "1,,2", "1,.5", "1,5", "1,2345", "1,234,5.6", "1.234,567"});
  Conversion("german to 10").gives("-1.234,5", "-1234.5");
  Conversion("spaced to 10").gives({{" 1 234 ", "1234"}, {"1  234", kNoResult}});
  Conversion("thinSpaced to 10").gives("1\u202F234", "1234");
}

TEST_CASE("delimited digits are decimal values, padded or not") {
  const Conversion sexagesimal("sexagesimal to 10");
  sexagesimal.gives({{"1:01:01", "3661"}, {"1:1:1", "3661"}, {"-59", "-59"}, {"1.30", "1.5"}});
  sexagesimal.declines({"60", "1:60", "1:001", "101", "1::1", ":1", "1:", "4294967297"});
  Conversion("dotted to 10").gives({{"192.168.0.1", "3232235521"}, {"1.256", kNoResult}});
  Conversion("colons to 10").gives({{"1:002:3", "1002003"}, {"1:1000", kNoResult}});
}

TEST_CASE("symbols of several units are read whole") {
  const Conversion emoji("moons to 10");
  emoji.gives({{"🌒🌑", "5"}, {" -🌒🌕.🌒 ", "-9.2"}, {"🌒_🌑", "5"}});
  // The last text ends with the first half of a digit's surrogate pair.
  emoji.declines({"", "🌖", "🌒1", "🌒 🌑", "🌒\xED\xA0\xBC"});
  Conversion("words to 10").gives({{"twonilone", "19"}, {"twoni", kNoResult}});
  Conversion("wordMarks to 10")
      .gives({{"minus1point5", "-1.5"}, {"-1", kNoResult}, {"1poin5", kNoResult}});
  Conversion("257 to 10").gives({{"#001#256", "513"}, {"#257", kNoResult}, {"#01", kNoResult}});
}

TEST_CASE("a UUID is read only in its pattern") {
  const Conversion uuid("uuid to 10");
  uuid.gives({{"00000000-0000-0000-0000-0000000000fF", "255"},
              {"ffffffff-ffff-ffff-ffff-ffffffffffff", "340282366920938463463374607431768211455"}});
  const std::string valid = "00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4d";
  Integer value;
  mpz_set_str(value, "00f1c2d34e5f4a6b8c7d9e0f1a2b3c4d", 16);
  uuid.gives(valid, decimal(value));
  uuid.declines({"", valid + "0", valid.substr(1), "00f1c2d34e5f4a6b8c7d9e0f1a2b3c4"});
  for (size_t place = 0; place < valid.size(); ++place) {
    for (const char* other : {valid[place] == '-' ? "0" : "-", "g", "_", ".", " ", "\u012D"})
      uuid.declines({std::string(valid).replace(place, 1, other)});
  }
  Conversion("mac to 10").gives("00:00:00:00:01:ff", "511");
}

TEST_CASE("a ULID holds 128 bits, though its digits could spell more") {
  const std::string largest = '7' + std::string(25, 'Z');
  Conversion("ulid to 10").gives(largest, "340282366920938463463374607431768211455");
  Conversion("ulid to 10").declines({'8' + std::string(25, '0'), largest.substr(1)});
  Conversion("10 to ulid").gives("340282366920938463463374607431768211455", largest);
  Conversion("10 to ulid").declines({"340282366920938463463374607431768211456"});
}

TEST_CASE("an IPv4 address is four values without zeros in front") {
  const Conversion ipv4("ipv4 to 10");
  ipv4.gives({{"10.0.0.10", "167772170"}, {"0.0.0.0", "0"}, {"255.255.255.255", "4294967295"}});
  ipv4.declines({"", "1.2.3", "1.2.3.4.5", "1.2.3.", "1..3.4", "1.2.3.256", "010.0.0.1", "1.2.3.00",
                 "-1.2.3.4"});
}

TEST_CASE("maxDigits counts the digits that are read, and not the marks") {
  const Conversion conversion("2 to 10 maxDigits=8");
  conversion.gives({{"11111111", "255"}, {"-0b1111_1111", "-255"}, {"11.111111", "3.984375"}});
  conversion.declines({"111111111", "1.11000000"});
}

}  // namespace
}  // namespace radix::test
