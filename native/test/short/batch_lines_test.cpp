// A block of lines.
#include <doctest/doctest.h>

#include "test/short/batches.h"

namespace radix::test {
namespace {

/// Checks `items` as lines, whose line breaks cycle through `breaks`.
void checkLines(const ShortConverter& converter, const std::vector<Item>& items,
                const std::vector<std::string>& breaks, bool endsLast = true,
                const Watchlists& watched = {}) {
  std::string text;
  ExpectedBatch expected;
  for (size_t item = 0; item < items.size(); ++item) {
    expected.add(items[item].result, text.size(), text.size() + items[item].text.size());
    expected.text += '\n';
    text += items[item].text;
    if (endsLast || item + 1 < items.size()) text += breaks[item % breaks.size()];
  }
  const std::vector<uint8_t> lines = bytesOf(text);
  expected.check([&](std::span<uint8_t> room, const Context& context) {
    return convertLines(converter, lines, room, context, watched);
  });
}

TEST_CASE("each line gives its result and a line feed, or says where it was declined") {
  withEachBatch([](const ShortConverter& converter, const std::vector<Item>& items) {
    checkLines(converter, items, {"\n", "\r\n", "\r"});
  });
}

TEST_CASE("an empty line stays empty, and the last line needs no break") {
  const Conversion conversion("10 to 16");
  for (const char* lineBreak : {"\n", "\r\n", "\r"}) {
    checkLines(conversion.converter(), {{"", ""}, {"10", "A"}, {"", ""}, {"", ""}}, {lineBreak});
    checkLines(conversion.converter(), {{"", ""}, {" ", kNoResult}}, {lineBreak}, false);
    for (size_t zeros = 0; zeros < 34; ++zeros) {
      const Item line{std::string(zeros, '0') + "255", "FF"};
      checkLines(conversion.converter(), {line, line}, {lineBreak}, false);
    }
  }
  checkLines(conversion.converter(), {{"10", "A"}, {"", ""}, {"11", "B"}}, {"\n", "\r"});
}

TEST_CASE("a line on the watchlist is declined") {
  const Conversion conversion("36 to 10");
  const std::vector<uint8_t> texts = bytesOf("NULL\n-1\n");
  const std::vector<Item> items{{"NULL", kNoResult},     {"null", "1112745"},
                                {"NULL0", "40058820"},   {" NULL", kNoResult},
                                {"-1\u00A0", kNoResult}, {"-10", "-36"}};
  checkLines(conversion.converter(), items, {"\n"}, true, {Watchlist(texts), {}});
}

TEST_CASE("a line whose result is on the watchlist is declined") {
  const Conversion conversion("36 to 10");
  const std::vector<uint8_t> texts = bytesOf("35\n");
  checkLines(conversion.converter(), {{"Z", kNoResult}, {"35", "113"}, {"9Q", "350"}}, {"\n"}, true,
             {{}, Watchlist(texts)});
}

TEST_CASE("threads may divide the text at any byte of a line or of its break") {
  const Conversion conversion("10 to 16");
  for (const std::string lineBreak : {"\n", "\r\n", "\r"}) {
    for (size_t shift = 0; shift < 2 + lineBreak.size(); ++shift) {
      std::vector<Item> items(3000, {"12", "C"});
      items[0].text.insert(0, shift, '0');
      checkLines(conversion.converter(), items, {lineBreak});
    }
  }
}

TEST_CASE("a line may be longer than a thread's share, or too long to be short") {
  const Conversion conversion("16 to 32");
  checkLines(conversion.converter(),
             {{"1F", "V"},
              {std::string(20'000, 'F'), std::string(16'000, 'V')},
              {std::string(kMaxShortUnits + 1, 'F'), kNoResult},
              {"20", "10"}},
             {"\r\n"});
}

}  // namespace
}  // namespace radix::test
