// A libFuzzer target: columns, lines and cells of any bytes. Each value must convert in a batch as
// it does alone, and plain decimals must match GMP. Buffers have no slack, so overruns are caught.
#include <fuzzer/FuzzedDataProvider.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "core/gmp/integer.h"
#include "core/short/batch.h"
#include "core/short/converter.h"
#include "fuzz/support.h"

namespace radix::test {
namespace {

using Text = std::vector<uint8_t>;
/// The result for each value, or nullopt where the value was declined.
using Results = std::vector<std::optional<Text>>;

struct Pair {
  explicit Pair(const std::filesystem::path& folder)
      : rules(contentOf(folder / "rules")),
        reading(contentOf(folder / "reading")),
        writing(contentOf(folder / "writing")),
        digits(contentOf(folder / "digits")) {}

  Text rules, reading, writing;
  /// The source's digits in UTF-8, each followed by a zero byte.
  Text digits;
};

/// A random value: mostly digits, some signs and punctuation, and now and then any byte at all.
Text anyValue(FuzzedDataProvider& input, const Pair& pair) {
  Text value;
  for (auto count = input.ConsumeIntegral<uint8_t>() % 24; count > 0; --count) {
    const auto kind = input.ConsumeIntegral<uint8_t>();
    if (kind > 250) {
      value.push_back(input.ConsumeIntegral<uint8_t>());
    } else if (kind > 235) {
      value.push_back(static_cast<uint8_t>("-+._ ,:0x#e()\t\""[kind - 236]));
    } else {
      auto start = pair.digits.begin() + kind % std::ssize(pair.digits);
      while (start != pair.digits.begin() && start[-1] != 0) --start;
      for (int times = kind > 230 ? input.ConsumeIntegral<uint8_t>() : 1; times > 0; --times)
        value.insert(value.end(), start, std::find(start, pair.digits.end(), 0));
    }
  }
  return value;
}

struct Column {
  explicit Column(const std::vector<Text>& values) : offsets{0} {
    for (const Text& value : values) {
      data.insert(data.end(), value.begin(), value.end());
      offsets.push_back(static_cast<int32_t>(data.size()));
    }
    data.shrink_to_fit();
  }
  TextColumn view() { return {data, Offsets(offsets), {}}; }

  Text data;
  std::vector<int32_t> offsets;
};

/// Calls `fill` with no buffer to learn the size, then with exactly that size. Returns its results.
template <class Fill>
Results resultsOf(size_t items, const Fill& fill) {
  std::vector<int32_t> offsets(items + 1);
  Text room(fill(ColumnRoom{{}, Offsets(offsets)}).bytes);
  const Outcome outcome = fill(ColumnRoom{room, Offsets(offsets)});
  require(outcome.items == items && outcome.bytes == room.size());
  Results results;
  for (size_t item = 0; item < items; ++item)
    results.emplace_back(Text(room.begin() + offsets[item], room.begin() + offsets[item + 1]));
  for (const Declined& declined : outcome.declined) results.at(declined.item).reset();
  return results;
}

template <class Fill>
Text outputOf(const Fill& fill) {
  Text room(fill(std::span<uint8_t>()).bytes);
  require(fill(room).bytes == room.size());
  return room;
}

class Checks {
 public:
  Checks(const ShortConverter& converter, const Context& context, const std::vector<Text>& values)
      : converter_(converter), context_(context), values_(values), results_(convert(values)) {}

  void eachAlone() const {
    for (size_t item = 0; item < std::min<size_t>(values_.size(), 30); ++item)
      require(convert({values_[item]})[0] == results_[item]);
  }

  /// Integers of any layout must be parsed and formatted as they are alone, without the lanes.
  void asIntegers(size_t width, bool isSigned, bool isBigEndian) const {
    const auto roundTrip = [&](const std::vector<Text>& values) {
      Text bytes(values.size() * width, 0xA5);
      const IntegerColumn integers(bytes, width, isSigned, isBigEndian);
      parseColumn(converter_, Column(values).view(), integers, context_);
      return std::pair(bytes, resultsOf(values.size(), [&](const ColumnRoom& room) {
                         return formatColumn(converter_, integers, {}, room, context_);
                       }));
    };
    const auto [bytes, texts] = roundTrip(values_);
    for (size_t item = 0; item < std::min<size_t>(values_.size(), 20); ++item) {
      const auto [ownBytes, ownTexts] = roundTrip({values_[item]});
      require(std::ranges::equal(ownBytes, Bytes(bytes).subspan(item * width, width)));
      require(ownTexts[0] == texts[item]);
    }
  }

  void asLines() const {
    Text lines;
    Text expected;
    for (size_t item = 0; item < values_.size(); ++item) {
      const Text& value = values_[item];
      if (value.empty() || std::ranges::count(value, '\n') + std::ranges::count(value, '\r') > 0)
        continue;
      append(lines, value, item % 3 == 0 ? "\r\n" : "\n");
      append(expected, results_[item].value_or(Text()), "\n");
    }
    require(expected == outputOf([&](std::span<uint8_t> room) {
              return convertLines(converter_, lines, room, context_);
            }));
  }

  void asCells() const {
    Text table;
    Text expected;
    std::vector<Cell> cells;
    for (size_t item = 0; item < values_.size(); ++item) {
      append(table, {}, ";");
      append(expected, {}, ";");
      const auto begin = static_cast<int32_t>(table.size());
      append(table, values_[item], "");
      if (!values_[item].empty()) append(expected, results_[item].value_or(Text()), "");
      cells.push_back({begin, static_cast<int32_t>(table.size()), 0});
    }
    const CellRules rules{
        .mostBytes = INT32_MAX, .declinesFormulas = 0, .declinesThousands = 0, .wraps = {}};
    const std::array conversions{CellConversion{converter_, rules, {}}};
    require(expected == outputOf([&](std::span<uint8_t> room) {
              return convertCells(conversions, {table, cells, std::array{0}, true}, room, context_);
            }));
  }

  /// Checks results, and integer columns of `width` bytes, against GMP. Only for decimal to hex.
  void againstGmp(size_t width) const {
    Column column(values_);
    Text bytes(values_.size() * width);
    const IntegerColumn integers(bytes, width, false, width % 2 == 0);
    parseColumn(converter_, column.view(), integers, context_);
    const Results formatted = resultsOf(integers.size(), [&](const ColumnRoom& room) {
      return formatColumn(converter_, integers, {}, room, context_);
    });
    for (size_t item = 0; item < values_.size(); ++item) {
      const std::string figures(values_[item].begin(), values_[item].end());
      if (figures.empty() || figures.size() > 500 ||
          figures.find_first_not_of("0123456789") != std::string::npos)
        continue;
      Integer value;
      mpz_set_str(value, figures.c_str(), 10);
      std::string hex(mpz_sizeinbase(value, 16), '\0');
      mpz_get_str(hex.data(), -16, value);
      require(results_[item] == Text(hex.begin(), hex.end()));
      require(value.bits() > 8 * width || formatted[item] == results_[item]);
    }
  }

  /// Corrupts one offset. A call may throw if it is invalid, but must stay within the arrays.
  void withAnyOffset(FuzzedDataProvider& input) const {
    Column column(values_);
    column.offsets[input.ConsumeIntegralInRange<size_t>(0, values_.size())] +=
        input.ConsumeIntegral<int16_t>();
    Text validity((values_.size() + 7) / 8, input.ConsumeIntegral<uint8_t>());
    const TextColumn view{column.data, Offsets(column.offsets), {validity}};
    const auto width = input.ConsumeIntegralInRange<size_t>(1, 40);
    Text bytes(values_.size() * width);
    const IntegerColumn integers{bytes, width, input.ConsumeBool(), input.ConsumeBool()};
    const bool isSound = std::ranges::is_sorted(column.offsets) && column.offsets[0] >= 0 &&
                         column.offsets.back() <= std::ssize(column.data);
    try {
      resultsOf(integers.size(), [&](const ColumnRoom& room) {
        return convertColumn(converter_, view, room, context_);
      });
      parseColumn(converter_, view, integers, context_);
      resultsOf(integers.size(), [&](const ColumnRoom& room) {
        return formatColumn(converter_, integers, {validity}, room, context_);
      });
    } catch (const std::invalid_argument&) {
      require(!isSound);
    }
  }

 private:
  static void append(Text& text, const Text& value, std::string_view after) {
    text.insert(text.end(), value.begin(), value.end());
    text.insert(text.end(), after.begin(), after.end());
  }

  Results convert(const std::vector<Text>& values) const {
    Column column(values);
    return resultsOf(values.size(), [&](const ColumnRoom& room) {
      return convertColumn(converter_, column.view(), room, context_);
    });
  }

  const ShortConverter& converter_;
  const Context& context_;
  const std::vector<Text>& values_;
  Results results_;
};

void fuzz(FuzzedDataProvider input) {
  static const auto pairs = loadAll<Pair>("tables/pairs");
  const auto index = input.ConsumeIntegralInRange<size_t>(0, pairs.size() - 1);
  const Pair& pair = pairs[index];
  const Context context(input.ConsumeIntegralInRange(1U, 3U),
                        input.ConsumeBool() ? widestSimd() : Simd::none);
  const ShortConverter converter(ShortTable(pair.rules), pair.reading, pair.writing,
                                 context.parallelIf(false));

  std::vector<Text> values(input.ConsumeIntegralInRange<size_t>(1, 20));
  for (Text& value : values) value = anyValue(input, pair);
  // The values are repeated to fill up to two blocks of the lanes, and now and then until there are
  // enough for threads to share.
  const size_t given = values.size();
  const size_t repeats = input.ConsumeIntegral<uint8_t>();
  const size_t total = repeats == 77 ? 3000 : repeats / 2;
  while (values.size() < total) values.push_back(Text(values[values.size() - given]));

  const Checks checks(converter, context, values);
  checks.eachAlone();
  checks.asIntegers(input.ConsumeIntegralInRange<size_t>(1, 70), input.ConsumeBool(),
                    input.ConsumeBool());
  checks.asLines();
  checks.asCells();
  if (index == 0) checks.againstGmp(input.ConsumeIntegralInRange<size_t>(1, 80));
  checks.withAnyOffset(input);
}

}  // namespace
}  // namespace radix::test

extern "C" __attribute__((visibility("default"))) int LLVMFuzzerTestOneInput(const uint8_t* data,
                                                                             size_t size) {
  radix::test::fuzz({data, size});
  return 0;
}
