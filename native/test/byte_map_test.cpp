#include "core/symbols/byte_map.h"

#include <doctest/doctest.h>

#include <numeric>

#include "test/reference.h"

namespace radix::test {
namespace {

TEST_CASE("any one-byte alphabet is written, and read back up to a foreign unit") {
  std::mt19937_64 random(3);
  for (int round = 0; round < 600; ++round) {
    ByteMap symbols;
    std::iota(symbols.begin(), symbols.end(), 0);
    std::shuffle(symbols.begin(), symbols.end() - 1, random);
    const size_t base = 2 + random() % 253;
    ByteMap values;
    values.fill(kNotSimple);
    for (size_t digit = 0; digit < base; ++digit)
      values[symbols[digit]] = static_cast<uint8_t>(digit);

    std::vector<uint8_t> digits(1 + random() % 200);
    for (uint8_t& digit : digits) digit = static_cast<uint8_t>(random() % base);
    const size_t stop = random() % (digits.size() + 1);
    const auto foreign =
        static_cast<char16_t>(round % 2 == 0 ? symbols[base] : 0x100 + random() % 0xFF00);

    for (const Simd simd : simdLevels()) {
      std::vector<char> written(digits.size());
      writeSimple(digits, symbols, written.data(), simd);
      std::vector<char16_t> text(digits.size());
      for (size_t index = 0; index < text.size(); ++index) {
        REQUIRE(static_cast<uint8_t>(written[index]) == symbols[digits[index]]);
        text[index] = index == stop ? foreign : symbols[digits[index]];
      }
      std::vector<uint8_t> read(digits.size());
      REQUIRE(readSimple(text, values, read.data(), simd) == stop);
      REQUIRE(std::equal(read.data(), read.data() + stop, digits.data()));
    }
  }
}

}  // namespace
}  // namespace radix::test
