#include "core/short/batch.h"

#include <bit>
#include <cstring>
#include <stdexcept>
#include <string_view>

#include "core/runtime/inlined.h"

namespace radix {
namespace {

// A grain is the work that one thread takes at a time, about 20 µs: kGrainBytes of input, but at
// most kGrainItems values of a column. In a table it is kGrainCells cells.
constexpr size_t kGrainBytes = 8192;
constexpr size_t kGrainItems = 512;
constexpr size_t kGrainCells = 128;

/// The output of one grain. Its indexes and offsets are relative to the piece until it is joined.
struct alignas(kCacheLine) Piece {
  GrowingBuffer<char> text;
  std::vector<Declined> declined;
  size_t items = 0;
  size_t firstItem = 0;
  size_t firstByte = 0;

  /// Leaves a value to the general path. For a line, `begin` and `end` are its input offsets.
  void decline(size_t item, size_t begin = 0, size_t end = 0) {
    declined.push_back({static_cast<uint32_t>(item), static_cast<uint32_t>(begin),
                        static_cast<uint32_t>(end), static_cast<uint32_t>(text.size())});
  }
};

/// Calls `work(begin, end, piece)` for each grain of [0, count), and joins the pieces in `room`. If
/// `room` has offsets, `work` sets each item's end relative to its piece, and they are then
/// adjusted to be relative to the column.
template <class Work>
Outcome inPieces(size_t count, size_t grain, const ColumnRoom& room, const Context& context,
                 const Work& work) {
  std::vector<Piece> pieces(count / grain + 1);
  context.forRanges(count, grain, [&](size_t begin, size_t end) {
    inlined([&] { work(begin, end, pieces[begin / grain]); });
  });
  Outcome outcome;
  for (Piece& piece : pieces) {
    piece.firstItem = outcome.items;
    piece.firstByte = outcome.bytes;
    for (Declined declined : piece.declined) {
      declined.item += static_cast<uint32_t>(outcome.items);
      declined.place += static_cast<uint32_t>(outcome.bytes);
      outcome.declined.push_back(declined);
    }
    outcome.items += piece.items;
    outcome.bytes += piece.text.size();
  }
  if (outcome.bytes > room.data.size()) return outcome;

  // The threads share the copying too, because touching fresh pages costs more than the copy.
  const auto origin = static_cast<uint64_t>(room.offsets.size() == 0 ? 0 : room.offsets[0]);
  context.parallelIf(pieces.size() > 8).forEach(pieces.size(), [&](size_t index) {
    const Piece& piece = pieces[index];
    if (piece.text.size() > 0)
      std::memcpy(&room.data[piece.firstByte], piece.text.span().data(), piece.text.size());
    const Offsets offsets = room.offsets;
    if (offsets.size() == 0) return;
    const uint64_t start = origin + piece.firstByte;
    for (size_t item = piece.firstItem + 1, end = item + piece.items; item < end; ++item)
      offsets.set(item, start + static_cast<uint64_t>(offsets[item]));
  });
  return outcome;
}

/// Fills a column by calling `write(item, text)`, which returns false for a value that it declines.
template <class Write>
Outcome writeItems(size_t count, size_t grain, Validity validity, const ColumnRoom& room,
                   const Context& context, const Write& write) {
  return inPieces(count, grain, room, context, [&](size_t begin, size_t end, Piece& piece) {
    if (count > grain) piece.text.reserve(2 * kGrainBytes);
    for (size_t item = begin; item < end; ++item) {
      if (validity.has(item) && !write(item, piece.text)) piece.decline(item - begin);
      room.offsets.set(item + 1, piece.text.size());
    }
    piece.items = end - begin;
  });
}

Bytes between(Bytes data, int64_t begin, int64_t end) {
  if (begin < 0 || begin > end || static_cast<size_t>(end) > data.size())
    throw std::invalid_argument("an offset is out of order or out of range");
  return data.subspan(static_cast<size_t>(begin), static_cast<size_t>(end - begin));
}

Bytes textOf(const TextColumn& column, size_t item) {
  return between(column.data, column.offsets[item], column.offsets[item + 1]);
}

size_t grainOf(const TextColumn& column) {
  const size_t items = column.size() * kGrainBytes / std::max<size_t>(1, column.bytes());
  return std::clamp<size_t>(items, 1, kGrainItems);
}

void append(const CellRules::Text& part, GrowingBuffer<char>& text) {
  const size_t length = std::min<size_t>(part.length, part.bytes.size());
  std::memcpy(text.extend(length, part.bytes.size()), part.bytes.data(), part.bytes.size());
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

/// Appends a cell's result in its wrap. If it declines, the caller must remove any partial output.
bool convertCell(const CellConversion& conversion, Bytes value, bool isQuoted,
                 GrowingBuffer<char>& text) {
  const CellRules& rules = conversion.rules;
  if (rules.declinesThousands != 0 && mayBeThousands(value)) return false;
  append(rules.wraps[isQuoted ? 1 : 0][0], text);
  const size_t start = text.size();
  if (!value.empty() && !convertWatched(conversion.converter, value, conversion.watched, text))
    return false;
  const std::string_view result(text.span().data() + start, text.size() - start);
  if (result.size() > rules.mostBytes) return false;
  if (rules.declinesFormulas != 0 && mayBeFormula(result)) return false;
  append(rules.wraps[isQuoted ? 1 : 0][1], text);
  return true;
}

/// The first line break from `offset` on, or the end.
size_t lineEnd(Bytes text, size_t offset) {
#if RADIX_SIXTEEN
  for (; offset + 16 <= text.size(); offset += 16) {
    const __m128i bytes = loadSixteen(&text[offset]);
    const int breaks = _mm_movemask_epi8(_mm_or_si128(_mm_cmpeq_epi8(bytes, _mm_set1_epi8('\n')),
                                                      _mm_cmpeq_epi8(bytes, _mm_set1_epi8('\r'))));
    if (breaks != 0)
      return offset + static_cast<size_t>(std::countr_zero(static_cast<unsigned>(breaks)));
  }
#endif
  while (offset < text.size() && text[offset] != '\n' && text[offset] != '\r') ++offset;
  return std::min(offset, text.size());
}

size_t afterBreak(Bytes text, size_t end) {
  const bool isPair = end + 1 < text.size() && text[end] == '\r' && text[end + 1] == '\n';
  return end + (isPair ? 2 : 1);
}

}  // namespace

Outcome convertColumn(const ShortConverter& converter, const TextColumn& column,
                      const ColumnRoom& room, const Context& context) {
  return writeItems(column.size(), grainOf(column), column.validity, room, context,
                    [&](size_t item, GrowingBuffer<char>& text) {
                      return convertUtf8(converter, textOf(column, item), text);
                    });
}

Outcome formatColumn(const ShortConverter& converter, const IntegerColumn& integers,
                     Validity validity, const ColumnRoom& room, const Context& context) {
  const size_t grain = std::clamp<size_t>(kGrainBytes / integers.width(), 1, kGrainItems);
  return writeItems(
      integers.size(), grain, validity, room, context, [&](size_t item, GrowingBuffer<char>& text) {
        if (integers.width() > IntegerColumn::kMostBytes) return false;
        if (converter.table().bytes().isEveryValue != 0)
          return writeUtf8(converter, text, [&](auto& out) {
            return converter.encode(integers.bytesOf(item), out);
          });
        std::array<mp_limb_t, IntegerColumn::kMostBytes / 8> limbs;
        const ShortNumber number = integers.load(item, limbs.data());
        return writeUtf8(converter, text, [&](auto& out) { return converter.format(number, out); });
      });
}

Outcome parseColumn(const ShortConverter& converter, const TextColumn& column,
                    const IntegerColumn& integers, const Context& context) {
  // `parse(item, text)` returns false for a value that it declines.
  const auto parseEach = [&](const auto& parse) {
    const auto work = [&](size_t begin, size_t end, Piece& piece) {
      for (size_t item = begin; item < end; ++item) {
        const auto read = [&parse, item](auto text) { return parse(item, text); };
        if (column.validity.has(item) &&
            !readBytes(converter, textOf(column, item), decodeUtf8, read))
          piece.decline(item - begin);
      }
      piece.items = end - begin;
    };
    return inPieces(column.size(), grainOf(column), {}, context, work);
  };
  if (converter.table().bytes().isEveryValue != 0) {
    return parseEach([&](size_t item, auto text) {
      return converter.decode(text, [&](size_t /*count*/) { return integers.bytesOf(item); });
    });
  }
  return parseEach([&](size_t item, auto text) {
    return converter.parse(text, [&integers, item](const ShortNumber& number) {
      return integers.store(item, number);
    });
  });
}

Outcome convertLines(const ShortConverter& converter, Bytes lines, std::span<uint8_t> room,
                     const Context& context, const Watchlists& watched) {
  // A grain takes the lines that start in it.
  const auto work = [&](size_t begin, size_t end, Piece& piece) {
    piece.text.reserve(2 * (end - begin));
    size_t start = begin == 0 ? 0 : afterBreak(lines, lineEnd(lines.first(end), begin - 1));
    for (; start < end; ++piece.items) {
      const size_t stop = lineEnd(lines, start);
      const Bytes line = lines.subspan(start, stop - start);
      if (!line.empty() && !convertWatched(converter, line, watched, piece.text))
        piece.decline(piece.items, start, stop);
      *piece.text.extend(1) = '\n';
      start = afterBreak(lines, stop);
    }
  };
  return inPieces(lines.size(), kGrainBytes, {room, {}}, context, work);
}

Outcome convertCells(std::span<const CellConversion> conversions, const CellTable& table,
                     std::span<uint8_t> room, const Context& context) {
  const std::span<const Cell> cells = table.cells;
  const auto work = [&](size_t begin, size_t end, Piece& piece) {
    GrowingBuffer<char>& text = piece.text;
    if (cells.size() > kGrainCells) {
      const auto bytes = static_cast<size_t>(int64_t{cells[end - 1].end} - cells[begin].begin);
      text.reserve(2 * std::min(bytes, kGrainBytes));
    }
    for (size_t item = begin; item < end; ++item) {
      const Cell cell = cells[item];
      const Bytes before = between(table.text, item == 0 ? 0 : cells[item - 1].end, cell.begin);
      if (table.keepsOthers)
        std::copy(before.begin(), before.end(),
                  reinterpret_cast<uint8_t*>(text.extend(before.size())));
      const size_t start = text.size();
      const Bytes value = between(table.text, cell.begin, cell.end);
      const size_t field = cell.tag / Cell::kForms;
      const auto conversion = static_cast<size_t>(
          field < table.conversionOfField.size() ? table.conversionOfField[field] : -1);
      if (conversion < conversions.size() &&
          convertCell(conversions[conversion], value, cell.tag % 2 != 0, text))
        continue;
      text.truncate(start);
      piece.decline(item - begin);
    }
    piece.items = end - begin;
  };
  return inPieces(cells.size(), kGrainCells, {room, {}}, context, work);
}

}  // namespace radix
