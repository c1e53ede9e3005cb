// What the tests of columns, lines and cells share: values with known results, and the check of an
// outcome.
#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <string>
#include <vector>

#include "core/short/batch.h"
#include "test/short/conversion.h"
#include "test/short/numerals.h"

namespace radix::test {

struct Item {
  std::string text;
  std::string result;

  bool isDeclined() const { return result == kNoResult; }
};

/// Whole numbers of up to 30 digits. One in ten ends with a foreign symbol or with broken UTF-8.
inline std::vector<Item> someItems(size_t count, const Numerals& from, const Numerals& to) {
  std::mt19937_64 random(count);
  std::vector<Item> items;
  while (items.size() < count) {
    Integer value = randomInteger(1 + random() % 30, from.base, random);
    if (random() % 4 == 0) value = negated(value);
    Item& item = items.emplace_back(Item{from.spell(value), to.spell(value)});
    if (random() % 10 == 0) item = {item.text + (random() % 2 == 0 ? "?" : "\xF0\x9F"), kNoResult};
  }
  return items;
}

/// Runs `check` on no items, on one, and on enough for threads to share. ASCII goes straight
/// through a batch, and other text is decoded or encoded on the way.
inline void withEachBatch(
    const std::function<void(const ShortConverter&, const std::vector<Item>&)>& check) {
  for (const auto& [from, to] :
       {std::pair<Numerals, Numerals>(10, 36), {moons(), 10}, {10, moons()}}) {
    const std::string name = nameOfPair(from, to);
    const Conversion conversion(name);
    for (const size_t count : {0, 1, to.base == 36 ? 5000 : 700}) {
      INFO(count, " items from ", name);
      check(conversion.converter(), someItems(count, from, to));
    }
  }
}

/// Copies text to an allocation of exactly its size, so that a sanitizer sees any overrun.
inline std::vector<uint8_t> bytesOf(std::string_view text) { return {text.begin(), text.end()}; }

/// What a batch must give, built up item by item.
struct ExpectedBatch {
  using Fill = std::function<Outcome(std::span<uint8_t> room, const Context&)>;

  /// Expects one more result. `begin` and `end` are input offsets, which only lines report.
  void add(std::string_view result, size_t begin = 0, size_t end = 0) {
    if (result == kNoResult) {
      declined.push_back({items, begin, end, text.size()});
    } else {
      text += result;
    }
    ++items;
  }

  void checkOutcome(const Outcome& outcome) const {
    REQUIRE(outcome.items == items);
    REQUIRE(outcome.bytes == text.size());
    std::vector<std::array<size_t, 4>> found;
    found.reserve(outcome.declined.size());
    for (const Declined& one : outcome.declined)
      found.push_back({one.item, one.begin, one.end, one.place});
    REQUIRE(found == declined);
  }

  /// Checks that `fill` gives the size if its room is one byte short, and writes the text if the
  /// room is just enough, on one thread and on several.
  void check(const Fill& fill) const {
    if (!text.empty()) {
      std::vector<uint8_t> room(text.size() - 1);
      checkOutcome(fill(room, Context(2, widestSimd())));
    }
    for (const unsigned threads : {1U, 4U}) {
      std::vector<uint8_t> room(text.size());
      checkOutcome(fill(room, Context(threads, widestSimd())));
      REQUIRE(std::string(room.begin(), room.end()) == text);
    }
  }

  std::string text;
  size_t items = 0;
  /// The fields of each Declined, in order.
  std::vector<std::array<size_t, 4>> declined;
};

}  // namespace radix::test
