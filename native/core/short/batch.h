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
  /// Where its text is in the input.
  uint32_t begin;
  uint32_t end;
  /// Where its result belongs in the output.
  uint32_t place;
};

struct Outcome {
  size_t items = 0;
  /// The bytes of the results. If there is less room than that, none are written.
  size_t bytes = 0;
  std::vector<Declined> declined;
};

/// Which items are not null: Apache Arrow's bitmap. An empty one says that all are.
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
  void set(size_t index, uint64_t offset) const {
    if (large_ != nullptr) {
      large_[index] = static_cast<int64_t>(offset);
    } else {
      small_[index] = static_cast<int32_t>(offset);
    }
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
  /// The bytes of its values, if the offsets are sound.
  size_t bytes() const {
    return std::min(static_cast<size_t>(offsets[size()]) - static_cast<size_t>(offsets[0]),
                    data.size());
  }
};

/// Where a column's results go. The offsets count on from the first, which is given.
struct ColumnRoom {
  std::span<uint8_t> data;
  Offsets offsets;
};

/// Where a value stands in a table. lib/io/tables/records/cells.ts has the same.
struct Cell {
  int32_t begin;
  int32_t end;
  /// The index of its field times kForms, plus its form. The lowest bit selects the wrap that goes
  /// around the result.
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
  /// Whether a result is declined if a spreadsheet would run it.
  uint32_t declinesFormulas;
  /// Whether a value is declined if its point may set thousands apart.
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
  /// For each field, the index of its conversion. A cell of any other field or conversion is
  /// declined.
  std::span<const int32_t> conversionOfField;
  /// Whether the text between the cells is copied.
  bool keepsOthers;
};

Outcome convertColumn(const ShortConverter& converter, const TextColumn& column,
                      const ColumnRoom& room, const Context& context);

/// Where values spell bytes, this and parseColumn() take each integer's bytes as they stand.
Outcome formatColumn(const ShortConverter& converter, const IntegerColumn& integers,
                     Validity validity, const ColumnRoom& room, const Context& context);

/// Leaves the elements of nulls and of declined values as they are.
Outcome parseColumn(const ShortConverter& converter, const TextColumn& column,
                    const IntegerColumn& integers, const Context& context);

/// Lines end with LF, CRLF or CR, or with the text. Each gives its result and a line feed: only the
/// line feed if it is empty or declined. Here and in cells, a value whose result is empty is
/// declined.
Outcome convertLines(const ShortConverter& converter, Bytes lines, std::span<uint8_t> room,
                     const Context& context, const Watchlists& watched = {});

/// Writes the table up to the end of its last cell, with each cell replaced: by nothing if it is
/// declined. An empty cell has an empty result. Cells out of order or range throw
/// std::invalid_argument.
Outcome convertCells(std::span<const CellConversion> conversions, const CellTable& table,
                     std::span<uint8_t> room, const Context& context);

}  // namespace radix
