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

TEST_CASE("packed digits hold the bits from the left") {
  const Conversion to("16 to rfc4648Base64"), from("rfc4648Base64 to 16");
  // Every three bytes become four digits, whatever comes before them.
  for (const size_t blocks : {0, 1, 2, 3, 8, 100, 1000}) {
    for (const auto& [block, spelled] : {Example{"000000", "AAAA"}, {"FFFFFF", "////"}}) {
      std::string hex, text;
      for (size_t count = 0; count < blocks; ++count) {
        hex += block;
        text += spelled;
      }
      for (const auto& [bytes, last] :
           {Example{"66", "Zg=="}, {"666F", "Zm8="}, {"666F6F", "Zm9v"}}) {
        to.gives(hex + std::string(bytes), text + std::string(last));
        from.gives(text + std::string(last), hex + std::string(bytes));
      }
    }
  }
  Conversion("16 to rfc4648Base32").gives({{"66", "MY======"}, {"0x666F6F62", "MZXW6YQ="}});
  Conversion("rfc4648Base32 to 16").gives({{"my======", "66"}, {"MZXW6YQ", "666F6F62"}});
}

TEST_CASE("packed digits that no bytes give are declined") {
  Conversion("rfc4648Base64 to 16")
      .declines({"Z", "Zh", "Zg=", "Zg===", "Zg==Zg==", "Zg ==", "===="});
  Conversion("16 to base58 bytes").declines({"123", "-12", "1.2", "12_34"});
  Conversion("rfc4648Base64url to uuid").declines({std::string(20, 'A'), std::string(23, 'A')});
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
