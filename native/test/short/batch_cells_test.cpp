// Cells in a table.
#include <doctest/doctest.h>

#include <stdexcept>

#include "test/short/batches.h"

namespace radix::test {
namespace {

/// The first form has no wrap. The second has a short part before, and the longest after.
CellRules cellRules(bool keepsOthers, uint32_t mostBytes = INT32_MAX) {
  CellRules rules{
      .mostBytes = mostBytes, .keepsOthers = keepsOthers, .declinesFormulas = 0, .wraps = {}};
  rules.wraps[1] = {{{1, {'<'}}, {7, {'>', '>', '>', '>', '>', '>', '>'}}}};
  return rules;
}

/// The cells have each of `forms` in turn, and stand between other text.
void checkCells(const ShortConverter& converter, const std::vector<Item>& items,
                const CellRules& rules, const std::vector<uint32_t>& forms) {
  std::string text;
  std::vector<Cell> cells(items.size());
  ExpectedBatch expected;
  for (size_t index = 0; index < items.size(); ++index) {
    const Item& item = items[index];
    const std::string other = std::array{"id,", ",", "", ",é\r\n7,"}[index % 4];
    const auto begin = static_cast<int32_t>(text.size() + other.size());
    text += other + item.text;
    cells[index] = {begin, static_cast<int32_t>(text.size()), forms[index % forms.size()]};
    if (rules.keepsOthers != 0) expected.text += other;
    const bool hasWrap = cells[index].form == 1 && !item.isDeclined();
    expected.add(hasWrap ? "<" + item.result + ">>>>>>>" : item.result);
  }
  const std::vector<uint8_t> table = bytesOf(text + ",after the last cell");
  expected.check([&](std::span<uint8_t> room, const Context& context) {
    return convertCells(converter, table, cells, rules, room, context);
  });
}

TEST_CASE("each cell is replaced by its result in its wrap, or by nothing") {
  withEachBatch([](const ShortConverter& converter, const std::vector<Item>& items) {
    for (const bool keepsOthers : {true, false})
      checkCells(converter, items, cellRules(keepsOthers), {0, 1, 1});
  });
}

TEST_CASE("an empty cell gives only its wrap") {
  checkCells(Conversion("10 to 16").converter(), {{"", ""}, {"", ""}, {"10", "A"}}, cellRules(true),
             {0, 1});
}

TEST_CASE("a cell is declined if its form is unknown, or its result too long") {
  const Conversion conversion("10 to 16");
  checkCells(conversion.converter(), {{"10", kNoResult}, {"", kNoResult}, {"11", "B"}},
             cellRules(true), {Cell::kForms, UINT32_MAX, 2});
  checkCells(conversion.converter(), {{"255", "FF"}, {"256", kNoResult}, {"-15", "-F"}},
             cellRules(true, 2), {1});
}

TEST_CASE("a result that a spreadsheet would run is declined, if the rules say so") {
  CellRules rules = cellRules(true);
  rules.declinesFormulas = 1;
  checkCells(Conversion("10 to 16").converter(),
             {{"-255", kNoResult}, {"-16.5", "-10.8"}, {"255", "FF"}, {"", ""}}, rules, {0, 1});
}

TEST_CASE("a cell that is out of order or range throws, on any thread") {
  const Conversion conversion("10 to 16");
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
      CHECK_THROWS_AS(convertCells(conversion.converter(), table, cells, cellRules(threads == 1),
                                   room, Context(threads, widestSimd())),
                      std::invalid_argument);
    }
  }
}

}  // namespace
}  // namespace radix::test
