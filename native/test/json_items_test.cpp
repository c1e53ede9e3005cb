// Tests that findJsonItems() stays within its buffers. test/io/tables/json-scanner.test.mjs checks
// that it agrees with the TypeScript scanner.
#include "core/tables/json_items.h"

#include <doctest/doctest.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace radix::test {
namespace {

/// A search for the path `id`. Every buffer has exactly its size, so that an overrun is caught.
struct Search {
  JsonItems in(const std::string& text, bool areLines, size_t start = 0) {
    const std::vector<uint8_t> bytes(text.begin(), text.end());
    return findJsonItems(bytes, start, areLines, {steps, names}, 0, cells);
  }

  std::vector<PathStep> steps{{0, 0, 1, 2, 0, 0, 0},
                              {0, 2, 2, 2, PathStep::kTakesScalar | PathStep::kDeclines, 8, 0}};
  std::vector<uint8_t> names{'i', 'd'};
  std::vector<int32_t> cells = std::vector<int32_t>(6);
};

TEST_CASE("an item of JSON is taken only once it is whole") {
  const std::string item =
      R"({"id":"12","a":[-1.5e+3,true,null,{}],"long enough for a vector":"\u00e9\n"})";
  for (const bool areLines : {false, true}) {
    const std::string text = item + (areLines ? "\n" : ",");
    for (size_t size = 0; size < text.size(); ++size)
      CHECK(Search().in(text + text.substr(0, size), areLines).end == text.size());
    Search search;
    CHECK(search.in(text, areLines).lines == (areLines ? 1 : 0));
    CHECK(search.cells == std::vector{7, 9, 9, 0, 0, 0});
  }
}

TEST_CASE("an item of JSON is declined if its cells have no room, or it is nested deep") {
  CHECK(Search().in(R"({"id":1},{"id":2},{"id":3},)", false).end == 18);
  CHECK(Search().in(R"({"id":1,"a":)" + std::string(1'000'000, '['), false).end == 0);
}

TEST_CASE("paths that lead outside their arrays throw") {
  CHECK_THROWS_AS(Search().in("{}", false, 3), std::invalid_argument);
  for (uint32_t PathStep::*field : {&PathStep::nextEnd, &PathStep::nameEnd}) {
    Search search;
    for (PathStep& step : search.steps) step.*field = 9;
    CHECK_THROWS_AS(search.in(R"({"id":1},)", false), std::invalid_argument);
  }
}

}  // namespace
}  // namespace radix::test
