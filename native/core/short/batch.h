// Many short values at once, on all threads, from bytes to bytes.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/short/utf8.h"
#include "core/short/watchlist.h"

namespace radix {

/// A value that is left to the general path.
struct Declined {
  uint32_t item;
  /// For a line, where its text is in the input. Otherwise both are 0.
  uint32_t begin;
  uint32_t end;
  /// Where its result belongs in the output.
  uint32_t place;
};

struct Outcome {
  size_t items = 0;
  /// The total size of the results. If the output has less room than this, it is left unfinished.
  size_t bytes = 0;
  std::vector<Declined> declined;
};

/// Apache Arrow's bitmap of the items that are not null. An empty bitmap means that none is null.
struct Validity {
  Bytes bits;

  bool has(size_t item) const { return bits.empty() || (bits[item / 8] >> item % 8 & 1) != 0; }
};

/// Offsets of 32 or 64 bits.
class Offsets {
 public:
  Offsets() = default;
  explicit Offsets(std::span<int32_t> offsets) : small_(offsets.data()), size_(offsets.size()) {}
  explicit Offsets(std::span<int64_t> offsets) : large_(offsets.data()), size_(offsets.size()) {}

  size_t size() const { return size_; }
  int64_t operator[](size_t index) const {
    return large_ != nullptr ? large_[index] : small_[index];
  }
  /// Calls `use` with a pointer to the offsets, of either type.
  template <class Use>
  void visit(const Use& use) const {
    large_ != nullptr ? use(large_) : use(small_);
  }

 private:
  int32_t* small_ = nullptr;
  int64_t* large_ = nullptr;
  size_t size_ = 0;
};

/// Apache Arrow's layout for UTF-8. An offset that is out of order or range throws
/// std::invalid_argument.
struct TextColumn {
  Bytes data;
  Offsets offsets;
  Validity validity;

  size_t size() const { return offsets.size() - 1; }
  /// The total size of the values, provided that the offsets are valid.
  size_t bytes() const {
    return std::min(static_cast<size_t>(offsets[size()]) - static_cast<size_t>(offsets[0]),
                    data.size());
  }
};

/// Where a column's results go. The caller sets the first offset, and the others continue from it.
struct ColumnRoom {
  std::span<uint8_t> data;
  Offsets offsets;
};

/// Where a value is in a table's text. `Cells` in lib/io/tables/records/cells.ts has this layout.
struct Cell {
  int32_t begin;
  int32_t end;
  /// The index of the cell's field times kForms, plus its form. The lowest bit, set if the cell is
  /// quoted, selects one of CellRules::wraps.
  uint32_t tag;

  static constexpr uint32_t kForms = 4;
};

/// How results are put in a table.
struct CellRules {
  struct Text {
    uint8_t length;
    std::array<char, 7> bytes;
  };
  /// A longer result is declined.
  uint32_t mostBytes;
  /// Whether a result is declined if a spreadsheet would run it as a formula.
  uint32_t declinesFormulas;
  /// Whether a value is declined if its point may be a thousands separator, as in 1.125.
  uint32_t declinesThousands;
  /// For a cell without quotes and one with, the text that goes before a result and after it.
  std::array<std::array<Text, 2>, 2> wraps;
};

/// One of the conversions of a table.
struct CellConversion {
  const ShortConverter& converter;
  CellRules rules;
  Watchlists watched;
};

struct CellTable {
  Bytes text;
  std::span<const Cell> cells;
  /// For each field, the index of its conversion. A cell is declined if its field or that index is
  /// out of range.
  std::span<const int32_t> conversionOfField;
  /// Whether the text between the cells is copied.
  bool keepsOthers;
};

Outcome convertColumn(const ShortConverter& converter, const TextColumn& column,
                      const ColumnRoom& room, const Context& context);

/// Writes integers as text. If values spell bytes, it takes each one's bytes in memory order.
Outcome formatColumn(const ShortConverter& converter, const IntegerColumn& integers,
                     Validity validity, const ColumnRoom& room, const Context& context);

/// The inverse of formatColumn(). It leaves the integers of nulls and declined values unchanged.
Outcome parseColumn(const ShortConverter& converter, const TextColumn& column,
                    const IntegerColumn& integers, const Context& context);

/// Writes each line's result and a line feed, or only the line feed if the line is empty or
/// declined. A line ends with LF, CRLF, CR or the end of the text. As in convertCells(), a
/// non-empty value whose result is empty is declined.
Outcome convertLines(const ShortConverter& converter, Bytes lines, std::span<uint8_t> room,
                     const Context& context, const Watchlists& watched = {});

/// Writes the table up to the end of its last cell, with each cell replaced by its result, or by
/// nothing if it is declined. An empty cell has an empty result. A cell that is out of order or
/// range throws std::invalid_argument.
Outcome convertCells(std::span<const CellConversion> conversions, const CellTable& table,
                     std::span<uint8_t> room, const Context& context);

}  // namespace radix
