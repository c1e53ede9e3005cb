// Cells in a table.
#include <doctest/doctest.h>

#include <stdexcept>

#include "test/short/batches.h"

namespace radix::test {
namespace {

/// An unquoted cell has no wrap. A quoted one has 1 byte before it and the maximum, 7, after it.
CellRules cellRules(uint32_t mostBytes = INT32_MAX) {
  CellRules rules{
      .mostBytes = mostBytes, .declinesFormulas = 0, .declinesThousands = 0, .wraps = {}};
  rules.wraps[1] = {{{1, {'<'}}, {7, {'>', '>', '>', '>', '>', '>', '>'}}}};
  return rules;
}

/// The third field has no conversion.
constexpr std::array kConversionOfField{0, 1, -1};

/// Checks a table of `items` with other text between them. The cells' tags cycle through `tags`.
void checkCells(const std::vector<CellConversion>& conversions, const std::vector<Item>& items,
                const std::vector<uint32_t>& tags, bool keepsOthers = true) {
  std::string text;
  std::vector<Cell> cells(items.size());
  ExpectedBatch expected;
  for (size_t index = 0; index < items.size(); ++index) {
    const Item& item = items[index];
    const std::string other = std::array{"id,", ",", "", ",é\r\n7,"}[index % 4];
    const auto begin = static_cast<int32_t>(text.size() + other.size());
    text += other + item.text;
    cells[index] = {begin, static_cast<int32_t>(text.size()), tags[index % tags.size()]};
    if (keepsOthers) expected.text += other;
    const bool hasWrap = cells[index].tag == 1 && !item.isDeclined();
    expected.add(hasWrap ? "<" + item.result + ">>>>>>>" : item.result);
  }
  const std::vector<uint8_t> table = bytesOf(text + ",after the last cell");
  expected.check([&](std::span<uint8_t> room, const Context& context) {
    return convertCells(conversions, {table, cells, kConversionOfField, keepsOthers}, room,
                        context);
  });
}

TEST_CASE("each cell is replaced by its result in its wrap, or by nothing") {
  withEachBatch([](const ShortConverter& converter, const std::vector<Item>& items) {
    for (const bool keepsOthers : {true, false})
      checkCells({{converter, cellRules(), {}}}, items, {0, 1, 1}, keepsOthers);
  });
}

TEST_CASE("an empty cell gives only its wrap") {
  checkCells({{Conversion("10 to 16").converter(), cellRules(), {}}},
             {{"", ""}, {"", ""}, {"10", "A"}}, {0, 1});
}

TEST_CASE("each field has its conversion, and a cell without one is declined") {
  const Conversion toHex("10 to 16");
  const Conversion fromHex("16 to 10 strict");
  checkCells({{toHex.converter(), cellRules(), {}}, {fromHex.converter(), cellRules(), {}}},
             {{"16", "10"}, {"16", "22"}, {"16", kNoResult}, {"16", kNoResult}, {"", kNoResult}},
             {2, Cell::kForms, 2 * Cell::kForms, 3 * Cell::kForms, UINT32_MAX});
}

TEST_CASE("a cell is declined if its result is too long") {
  checkCells({{Conversion("10 to 16").converter(), cellRules(2), {}}},
             {{"255", "FF"}, {"256", kNoResult}, {"-15", "-F"}}, {1});
}

TEST_CASE("a formula, or a point that may set thousands apart, is declined if the rules say so") {
  CellRules rules = cellRules();
  rules.declinesFormulas = rules.declinesThousands = 1;
  checkCells(
      {{Conversion("10 to 16").converter(), rules, {}}},
      {{"-255", kNoResult}, {"-16.5", "-10.8"}, {"1.125", kNoResult}, {"1.0625", "1.1"}, {"", ""}},
      {0, 1});
}

TEST_CASE("a cell that is out of order or range throws, on any thread") {
  const Conversion conversion("10 to 16");
  const std::array conversions{CellConversion{conversion.converter(), cellRules(), {}}};
  const std::vector<uint8_t> table(1000, '1');
  std::vector<uint8_t> room(table.size());
  for (const auto& [index, cell] : {std::pair(0, Cell{-1, 1, 0}),
                                    {200, {401, 400, 0}},
                                    {200, {398, 401, 0}},
                                    {256, {510, 513, 0}},
                                    {499, {998, 1001, 0}},
                                    {499, {1001, 1001, 0}}}) {
    std::vector<Cell> cells(500);
    for (int32_t item = 0; item < 500; ++item) cells[item] = {2 * item, 2 * item + 1, 0};
    cells[index] = cell;
    for (const unsigned threads : {1U, 4U}) {
      CHECK_THROWS_AS(convertCells(conversions, {table, cells, kConversionOfField, threads == 1},
                                   room, Context(threads, widestSimd())),
                      std::invalid_argument);
    }
  }
}

}  // namespace
}  // namespace radix::test
