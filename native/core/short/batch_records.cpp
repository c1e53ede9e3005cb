// Lines, and the cells of a table.
#include <deque>
#include <string_view>

#include "core/runtime/inlined.h"
#include "core/short/batch.h"
#include "core/short/block_converter.h"
#include "core/short/pieces.h"
#include "core/tables/find_bytes.h"

namespace radix {
namespace {

// The size of a grain of lines, and of one of cells.
constexpr size_t kGrainLineBytes = 8192;
constexpr size_t kGrainCells = 512;

char* put(const CellRules::Text& part, char* end) {
  std::memcpy(end, part.bytes.data(), part.bytes.size());
  return end + std::min<size_t>(part.length, part.bytes.size());
}

/// True for at least every result that checkFormula() in lib/io/tables/csv/cell-formats.ts refuses.
bool mayBeFormula(std::string_view result) {
  if (result.starts_with('+') || result.starts_with('-'))
    return result.find_first_not_of("0123456789.,", 1) != std::string_view::npos;
  if (!result.starts_with('\xEF')) return result.starts_with('=') || result.starts_with('@');
  // The full-width forms of +, -, = and @.
  return result.size() >= 3 && result[1] == '\xBC' &&
         std::string_view("\x8B\x8D\x9D\xA0").find(result[2]) != std::string_view::npos;
}

/// True for at least every value that checkThousands() in csv/cell-formats.ts refuses.
bool mayBeThousands(Bytes value) {
  const auto point = std::ranges::find(value, '.');
  const auto isFigure = [](uint8_t byte) { return byte >= '0' && byte <= '9'; };
  return point != value.end() &&
         std::find_if_not(point + 1, value.end(), isFigure) - (point + 1) == 3;
}

/// Converts a non-empty value, unless it or its result is watched. Writes nothing if it declines.
bool convertWatched(const ShortConverter& converter, Bytes value, const Watchlists& watched,
                    GrowingBuffer<char>& text) {
  const size_t start = text.size();
  if (watched.values.has(value) || !convertUtf8(converter, value, text)) return false;
  const Bytes result(reinterpret_cast<const uint8_t*>(text.span().data()) + start,
                     text.size() - start);
  if (!result.empty() && !watched.results.has(result)) return true;
  text.truncate(start);
  return false;
}

/// Values that lie anywhere in a text, on their way through the lanes.
class Values {
 public:
  explicit Values(Bytes text) : text_(text) {}

  size_t size() const { return size_; }
  Bytes operator[](size_t index) const { return text_.subspan(begins_[index], sizes_[index]); }

  void add(Bytes value) {
    begins_[size_] = static_cast<uint32_t>(value.data() - text_.data());
    sizes_[size_] = static_cast<uint32_t>(value.size());
    block_.set(size_++, value);
  }

  /// Appends each value's result and sets where it ends, and then forgets the values. For a value
  /// that is empty or declined, it calls `skip(index)` instead. With `isLine`, each is followed by
  /// a line feed.
  template <class Skip>
  void convert(const ShortConverter& converter, const BlockConverter& lanes,
               const Watchlists& watched, bool isLine, GrowingBuffer<char>& text, uint32_t* ends,
               const Skip& skip) {
    const size_t count = block_.count = std::exchange(size_, 0);
    block_.memory = text_;
    lanes.convert(block_);
    for (size_t index = 0; index < count; ++index) {
      if (block_.lengths[index] == 0) continue;
      const bool isWatched =
          watched.values.has((*this)[index]) || watched.results.has(block_.resultAt(index));
      block_.placeOf(index)[block_.resultEnd] = '\n';
      block_.lengths[index] = isWatched ? 0 : block_.lengths[index] + (isLine ? 1 : 0);
    }
    block_.resultEnd += isLine ? 1 : 0;
    ++block_.longestResult;
    takeResults(block_, text, ends, [&](size_t index) {
      const Bytes value = (*this)[index];
      if (value.empty() || !convertWatched(converter, value, watched, text)) skip(index);
      if (isLine) *text.extend(1) = '\n';
    });
  }

 private:
  Bytes text_;
  size_t size_ = 0;
  std::array<uint32_t, kBlockValues> begins_;
  std::array<uint32_t, kBlockValues> sizes_;
  ValueBlock block_;
};

/// Calls `use(line)` for each line that ends in [begin, end).
template <class Use>
void forLines(Bytes text, size_t begin, size_t end, const Use& use) {
  std::array<int32_t, kGrainLineBytes + 1> breaks;
  const Bytes grain = text.subspan(begin, end - begin);
  const auto wanted = std::bit_cast<uint32_t>(std::array{'\n', '\r', '\n', '\r'});
  size_t count = findBytes(grain, wanted, 0, breaks.data());
  if (end == text.size() && (count == 0 || breaks[count - 1] + 1 < std::ssize(grain)))
    breaks[count++] = static_cast<int32_t>(grain.size());
  if (count == 0) return;
  size_t start = begin;
  while (start > 0 && text[start - 1] != '\n' && text[start - 1] != '\r') --start;
  for (const int32_t offset : std::span(breaks.data(), count)) {
    const size_t stop = begin + static_cast<size_t>(offset);
    const bool isPair = stop == start && stop > 0 && text[stop - 1] == '\r' && text[stop] == '\n';
    if (!isPair) use(text.subspan(start, stop - start));
    start = stop + 1;
  }
}

/// The results of a grain's cells. The lanes take one conversion at a time, so the results are kept
/// until all are there.
class CellResults {
 public:
  CellResults(std::span<const CellConversion> conversions, const std::deque<BlockConverter>& lanes,
              const CellTable& table, std::span<const Cell> cells) {
    // The cells of each conversion form a linked list.
    std::vector<uint16_t> heads(conversions.size(), kGrainCells);
    std::array<uint16_t, kGrainCells> next;
    for (size_t item = cells.size(); item-- > 0;) {
      const size_t field = cells[item].tag / Cell::kForms;
      const auto index = static_cast<size_t>(
          field < table.conversionOfField.size() ? table.conversionOfField[field] : -1);
      entries_[item].rules = index < heads.size() ? &conversions[index].rules : nullptr;
      if (index < heads.size()) next[item] = std::exchange(heads[index], item);
    }
    Values values(table.text);
    for (size_t index = 0; index < heads.size(); ++index) {
      const auto& [converter, rules, watched] = conversions[index];
      for (size_t item = heads[index]; item < kGrainCells;) {
        std::array<Entry*, kBlockValues> entries;
        for (; item < kGrainCells && values.size() < kBlockValues; item = next[item]) {
          const Bytes value = between(table.text, cells[item].begin, cells[item].end);
          if (rules.declinesThousands != 0 && mayBeThousands(value)) entries_[item].rules = nullptr;
          entries[values.size()] = &entries_[item];
          values.add(value);
        }
        const size_t count = values.size();
        std::array<uint32_t, kBlockValues + 1> bounds;
        bounds[0] = static_cast<uint32_t>(text_.size());
        values.convert(converter, lanes[index], watched, false, text_, &bounds[1],
                       [&](size_t value) {
                         if (!values[value].empty()) entries[value]->rules = nullptr;
                       });
        for (size_t value = 0; value < count; ++value) {
          entries[value]->begin = bounds[value];
          entries[value]->end = bounds[value + 1];
        }
      }
    }
    text_.extend(0, kStep);
  }

  /// Appends a cell's result in its wrap. Writes nothing if it declines.
  bool write(size_t item, bool isQuoted, GrowingBuffer<char>& text) const {
    const auto [rules, begin, end] = entries_[item];
    if (rules == nullptr) return false;
    const std::string_view result(text_.span().data() + begin, end - begin);
    if (result.size() > rules->mostBytes || (rules->declinesFormulas != 0 && mayBeFormula(result)))
      return false;
    const auto& [before, after] = rules->wraps[isQuoted ? 1 : 0];
    char* const start = text.extend(0, result.size() + sizeof before + kStep);
    char* const place = put(before, start);
    for (size_t done = 0; done < result.size(); done += kStep)
      std::memcpy(place + done, result.data() + done, kStep);
    text.extend(static_cast<size_t>(put(after, place + result.size()) - start));
    return true;
  }

 private:
  /// A result is copied in steps of this size, so its buffer has that much room to spare.
  static constexpr size_t kStep = 32;

  struct Entry {
    /// Null if the cell is declined.
    const CellRules* rules;
    uint32_t begin;
    uint32_t end;
  };

  GrowingBuffer<char> text_;
  std::array<Entry, kGrainCells> entries_;
};

}  // namespace

Outcome convertLines(const ShortConverter& converter, Bytes lines, std::span<uint8_t> room,
                     const Context& context, const Watchlists& watched) {
  const BlockConverter lanes(converter, lines.size() / 2);
  const auto work = [&](size_t begin, size_t end, Piece& piece) {
    Values values(lines);
    const auto convert = [&] {
      const size_t first = std::exchange(piece.items, piece.items + values.size());
      std::array<uint32_t, kBlockValues> ends;
      values.convert(converter, lanes, watched, true, piece.text, ends.data(), [&](size_t index) {
        const auto offset = static_cast<size_t>(values[index].data() - lines.data());
        if (!values[index].empty())
          piece.decline(first + index, offset, offset + values[index].size());
      });
    };
    const auto convertAll = [&]() __attribute__((noinline)) { inlined(convert); };
    forLines(lines, begin, end, [&](Bytes line) {
      values.add(line);
      if (values.size() == kBlockValues) convertAll();
    });
    convertAll();
  };
  return inPieces(lines.size(), kGrainLineBytes, {room, {}}, context, work);
}

Outcome convertCells(std::span<const CellConversion> conversions, const CellTable& table,
                     std::span<uint8_t> room, const Context& context) {
  const std::span<const Cell> cells = table.cells;
  std::deque<BlockConverter> lanes;
  for (const CellConversion& conversion : conversions)
    lanes.emplace_back(conversion.converter, cells.size());
  const auto work = [&](size_t begin, size_t end, Piece& piece) {
    const CellResults results(conversions, lanes, table, cells.subspan(begin, end - begin));
    for (size_t item = begin; item < end; ++item) {
      const Cell& cell = cells[item];
      const Bytes before = between(table.text, item == 0 ? 0 : cells[item - 1].end, cell.begin);
      between(table.text, cell.begin, cell.end);
      if (table.keepsOthers) piece.append(before);
      if (!results.write(item - begin, cell.tag % 2 != 0, piece.text)) piece.decline(item - begin);
    }
    piece.items = end - begin;
  };
  return inPieces(cells.size(), kGrainCells, {room, {}}, context,
                  [&](auto&&... given) { inlined([&] { work(given...); }); });
}

}  // namespace radix
