#include "core/short/table.h"

#include <doctest/doctest.h>

#include <stdexcept>

#include "test/short/conversion.h"

namespace radix::test {
namespace {

TEST_CASE("a table that is cut off is refused") {
  const std::vector<uint8_t> whole = tableOf("10 to 16", "rules");
  CHECK(ShortTable(whole).target().base() == 16);
  for (const ptrdiff_t size : {ptrdiff_t{0}, std::ssize(whole) / 2, std::ssize(whole) - 8}) {
    const std::vector<uint8_t> part(whole.begin(), whole.begin() + size);
    CHECK_THROWS_AS(ShortTable{part}, std::invalid_argument);
  }
}

TEST_CASE("a side that is not simple is refused without the symbols of its own base") {
  const auto build = [](const char* rules, const char* symbols) {
    const std::vector<uint8_t> table = tableOf(rules, "rules");
    const ShortConverter converter(ShortTable(table), tableOf(symbols, "reading"),
                                   tableOf(symbols, "writing"), Context(1, Simd::none));
  };
  CHECK_NOTHROW(build("moons to 10", "moons to 10"));
  CHECK_THROWS_AS(build("moons to 10", "words to 10"), std::invalid_argument);
  CHECK_THROWS_AS(build("10 to moons", "10 to words"), std::invalid_argument);
}

}  // namespace
}  // namespace radix::test
