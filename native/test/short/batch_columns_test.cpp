// Columns of text and of integers.
#include <doctest/doctest.h>

#include <limits>
#include <stdexcept>

#include "test/short/batches.h"

namespace radix::test {
namespace {

bool isNullItem(size_t item) { return item % 7 == 3; }

std::vector<uint8_t> bitmapWithNulls(size_t count) {
  std::vector<uint8_t> bits((count + 7) / 8);
  for (size_t item = 0; item < count; ++item)
    bits[item / 8] |= isNullItem(item) ? 0 : 1 << item % 8;
  return bits;
}

/// The data starts with bytes that belong to no item, as in a slice of a longer column.
struct OwnedColumn {
  explicit OwnedColumn(const std::vector<Item>& items) : offsets(items.size() + 1, 2) {
    std::string text = "??";
    for (size_t item = 0; item < items.size(); ++item) {
      text += items[item].text;
      offsets[item + 1] = static_cast<int32_t>(text.size());
    }
    data = bytesOf(text);
  }
  TextColumn view(Validity validity = {}) { return {data, Offsets(offsets), validity}; }

  std::vector<uint8_t> data;
  std::vector<int32_t> offsets;
};

/// Checks that `fill` gives the items' results, with and without nulls, at offsets that continue
/// from the first offset.
void checkColumn(const std::vector<Item>& items,
                 const std::function<Outcome(Validity, const ColumnRoom&, const Context&)>& fill) {
  for (const bool hasNulls : {false, true}) {
    const std::vector<uint8_t> bits = bitmapWithNulls(hasNulls ? items.size() : 0);
    const int32_t first = hasNulls ? 1000 : 0;
    ExpectedBatch expected;
    std::vector<int32_t> expectedOffsets{first};
    for (size_t item = 0; item < items.size(); ++item) {
      expected.add(hasNulls && isNullItem(item) ? "" : items[item].result);
      expectedOffsets.push_back(first + static_cast<int32_t>(expected.text.size()));
    }
    expected.check([&](std::span<uint8_t> room, const Context& context) {
      std::vector<int32_t> offsets(items.size() + 1, first);
      Outcome outcome = fill({bits}, {room, Offsets(offsets)}, context);
      if (outcome.bytes <= room.size()) REQUIRE(offsets == expectedOffsets);
      return outcome;
    });
  }
}

void checkConvertColumn(const ShortConverter& converter, const std::vector<Item>& items) {
  OwnedColumn column(items);
  checkColumn(items, [&](Validity validity, const ColumnRoom& room, const Context& context) {
    return convertColumn(converter, column.view(validity), room, context);
  });
}

TEST_CASE("a column gives each result, and nothing for a null or a declined item") {
  withEachBatch(checkConvertColumn);
}

TEST_CASE("a column may have only empty items, or items that are each a thread's share") {
  const Conversion conversion("16 to 32");
  checkConvertColumn(conversion.converter(), std::vector<Item>(600, {"", kNoResult}));
  checkConvertColumn(conversion.converter(),
                     std::vector<Item>(5, {std::string(10'000, 'F'), std::string(8'000, 'V')}));
}

/// Zero, one, the ends of the type's range and their neighbours, and then random values.
template <class Element>
std::vector<Element> someElements() {
  using Limits = std::numeric_limits<Element>;
  std::vector<Element> elements(1100);
  std::mt19937_64 random(1);
  for (Element& element : elements) element = static_cast<Element>(random()) >> random() % 32;
  std::ranges::copy(std::array<Element, 6>{0, Limits::min(), Limits::max(), 1, Limits::min() + 1,
                                           Limits::max() - 1},
                    elements.begin());
  return elements;
}

template <class Element>
IntegerColumn columnOf(std::vector<Element>& elements) {
  const std::span bytes(reinterpret_cast<uint8_t*>(elements.data()),
                        elements.size() * sizeof(Element));
  return {bytes, sizeof(Element), std::is_signed_v<Element>, false};
}

Integer fromDecimal(const std::string& text) {
  Integer value;
  mpz_set_str(value, text.c_str(), 10);
  return value;
}

void checkFormatColumn(const IntegerColumn& integers, const std::vector<std::string>& decimals) {
  // The last system has no minus.
  for (const Numerals& to : {Numerals(36), moons(), Numerals("noMarks", U"0123456789")}) {
    std::vector<Item> items;
    for (const std::string& text : decimals) {
      const bool lacksSign = to.name == "noMarks" && text[0] == '-';
      items.push_back({text, lacksSign ? kNoResult : to.spell(fromDecimal(text))});
    }
    const Conversion conversion(nameOfPair(10, to));
    checkColumn(items, [&](Validity validity, const ColumnRoom& room, const Context& context) {
      return formatColumn(conversion.converter(), integers, validity, room, context);
    });
  }
}

TEST_CASE_TEMPLATE("a column of integers is formatted", Element, int32_t, uint32_t, int64_t,
                   uint64_t) {
  std::vector<Element> elements = someElements<Element>();
  std::vector<std::string> decimals;
  decimals.reserve(elements.size());
  for (const Element element : elements) decimals.push_back(std::to_string(element));
  checkFormatColumn(columnOf(elements), decimals);
}

TEST_CASE_TEMPLATE("a column is parsed, apart from nulls and what the type cannot hold", Element,
                   int32_t, uint32_t, int64_t, uint64_t) {
  using Limits = std::numeric_limits<Element>;
  constexpr Element kUntouched = 77;
  std::vector<Element> expectedElements = someElements<Element>();
  std::vector<Item> items;
  items.reserve(expectedElements.size());
  for (const Element element : expectedElements) items.push_back({std::to_string(element), ""});
  items[0].text =
      "\u2212"
      "0.00";
  size_t next = 700;
  for (const std::string& text : std::initializer_list<std::string>{
           decimal(plus(fromDecimal(std::to_string(Limits::max())), 1)),
           decimal(plus(fromDecimal(std::to_string(Limits::min())), -1)),
           decimal(plus(power(2, 64), 1)), "1.5", "1?", ""})
    items[next += 7] = {text, kNoResult};

  ExpectedBatch expected;
  for (size_t item = 0; item < items.size(); ++item) {
    expected.add(items[item].result);
    if (isNullItem(item) || items[item].isDeclined()) expectedElements[item] = kUntouched;
  }
  const Conversion conversion("10 to 10");
  OwnedColumn column(items);
  const std::vector<uint8_t> bits = bitmapWithNulls(items.size());
  expected.check([&](std::span<uint8_t> /*room*/, const Context& context) {
    std::vector<Element> elements(items.size(), kUntouched);
    Outcome outcome =
        parseColumn(conversion.converter(), column.view({bits}), columnOf(elements), context);
    REQUIRE(elements == expectedElements);
    return outcome;
  });
}

/// The two's complement of each value, as GMP exports it.
std::vector<uint8_t> bytesOfAll(const std::vector<std::string>& decimals, size_t width,
                                bool isBig) {
  std::vector<uint8_t> bytes(decimals.size() * width);
  for (size_t item = 0; item < decimals.size(); ++item) {
    Integer value = fromDecimal(decimals[item]);
    mpz_fdiv_r_2exp(value, value, 8 * width);
    mpz_export(&bytes[item * width], nullptr, 1, width, isBig ? 1 : -1, 0, value);
  }
  return bytes;
}

void checkWidth(size_t width, bool isSigned, bool isBig) {
  const Integer count = power(2, 8 * width - (isSigned ? 1 : 0));
  std::vector<std::string> decimals{"0", "1", decimal(plus(count, -1))};
  if (isSigned) decimals.insert(decimals.end(), {"-1", "-" + decimal(count), "-" + decimals[2]});
  std::vector<uint8_t> bytes = bytesOfAll(decimals, width, isBig);
  checkFormatColumn({bytes, width, isSigned, isBig}, decimals);

  const size_t sound = decimals.size();
  decimals.insert(decimals.end(),
                  {decimal(count), isSigned ? "-" + decimal(plus(count, 1)) : "-1"});
  std::vector<Item> items;
  items.reserve(decimals.size());
  for (const std::string& text : decimals) items.push_back({text, ""});
  std::vector<uint8_t> parsed(items.size() * width);
  const Outcome outcome = parseColumn(Conversion("10 to 10").converter(), OwnedColumn(items).view(),
                                      {parsed, width, isSigned, isBig}, Context(1, widestSimd()));
  bytes.resize(parsed.size());
  CHECK(parsed == bytes);
  REQUIRE(outcome.declined.size() == 2);
  CHECK(outcome.declined[0].item == sound);
}

TEST_CASE("integers of any width go both ways, up to the ends of their range") {
  for (const size_t width : {1, 2, 3, 4, 7, 8, 9, 12, 16, 20, 32, 64, 65, 100})
    for (const int form : {0, 1, 2, 3}) checkWidth(width, form % 2 == 1, form >= 2);
}

TEST_CASE("offsets of 64 bits count on past 2^32") {
  const std::vector<uint8_t> data = bytesOf("3536");
  std::vector<int64_t> given{0, 2, 4};
  constexpr int64_t kFirst = (int64_t{1} << 32) - 2;
  std::vector<int64_t> offsets(3, kFirst);
  std::vector<uint8_t> room(3);
  convertColumn(Conversion("10 to 36").converter(), {data, Offsets(given), {}},
                {room, Offsets(offsets)}, Context(1, widestSimd()));
  CHECK(room == bytesOf("Z10"));
  CHECK(offsets == std::vector{kFirst, kFirst + 1, kFirst + 3});
}

TEST_CASE("an offset that is out of order or range throws, on any thread") {
  const Conversion conversion("10 to 36");
  const std::vector<Item> items(1500, {"12", "C"});
  const int32_t end = OwnedColumn(items).offsets.back();
  for (const auto& [index, offset] : {std::pair(0, -1),
                                      {0, 5},
                                      {0, INT32_MIN},
                                      {700, 0},
                                      {700, INT32_MAX},
                                      {1500, end + 1},
                                      {1500, -1}}) {
    OwnedColumn column(items);
    column.offsets[index] = offset;
    std::vector<uint8_t> room(items.size());
    std::vector<int32_t> offsets(items.size() + 1);
    std::vector<int32_t> elements(items.size());
    for (const unsigned threads : {1U, 4U}) {
      const Context context(threads, widestSimd());
      CHECK_THROWS_AS(
          convertColumn(conversion.converter(), column.view(), {room, Offsets(offsets)}, context),
          std::invalid_argument);
      CHECK_THROWS_AS(
          parseColumn(conversion.converter(), column.view(), columnOf(elements), context),
          std::invalid_argument);
    }
  }
}

}  // namespace
}  // namespace radix::test
