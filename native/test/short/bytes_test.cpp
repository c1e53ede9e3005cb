// Between bytes and text.
#include <doctest/doctest.h>

#include "test/short/conversion.h"
#include "test/short/numerals.h"

namespace radix::test {
namespace {

TEST_CASE("bytes are a zero digit for each zero byte in front, and then their number") {
  std::mt19937_64 random(1);
  for (const Numerals& system : {base58(), Numerals(16), moons(), Numerals(1000)}) {
    const Conversion conversion(nameOfPair(system, system) + " syntax=digits");
    for (const size_t size : {0, 1, 7, 8, 9, 16, 32, 33, 64, 65, 200, 1100}) {
      const Integer value = size == 0 ? Integer() : randomInteger(size, 256, random);
      for (const size_t zeros : {0, 1, 40}) {
        if (size + zeros == 0) continue;
        const std::string bytes = Numerals(16).spell(value, 0, 2 * (zeros + size));
        const std::string text = system.spell(Integer(), 0, zeros) + system.spell(value, 0, 0);
        conversion.check(bytes, conversion.encode(bytes), text);
        conversion.check(text, conversion.decode(text), bytes);
      }
    }
  }
}

TEST_CASE("with a width, bytes are padded to it and their own zeros do not count") {
  const Conversion conversion("16 to 16 syntax=digits width=6");
  for (const auto& [bytes, text] : {Example{"FF", "0000FF"},
                                    {"0000000001", "000001"},
                                    {"00", "000000"},
                                    {"FFFFFF", "FFFFFF"},
                                    {"01000000", kNoResult}})
    conversion.check(bytes, conversion.encode(bytes), text);
}

TEST_CASE("only digits are decoded") {
  const Conversion conversion("16 to 16 syntax=digits");
  for (const char* text : {"-1", "+1", "1.8", "0x1", " 1", "1_1", "G"})
    conversion.check(text, conversion.decode(text), kNoResult);
}

TEST_CASE("maxDigits holds for the text of bytes, with its zeros") {
  const Conversion conversion("16 to 16 syntax=digits maxDigits=4");
  for (const auto& [bytes, text] :
       {Example{"0000FF", "00FF"}, {"000000FF", kNoResult}, {"010000", kNoResult}})
    conversion.check(bytes, conversion.encode(bytes), text);
  conversion.check("00FF", conversion.decode("00FF"), "0000FF");
  conversion.check("000FF", conversion.decode("000FF"), kNoResult);
}

}  // namespace
}  // namespace radix::test
