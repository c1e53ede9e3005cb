// Shares a batch among threads. Each thread converts a grain into a piece that stays in its cache,
// and copies that to the output as soon as the sizes of all earlier pieces are known.
#pragma once

#include <functional>
#include <stdexcept>

#include "core/short/batch.h"

namespace radix {

inline Bytes between(Bytes data, int64_t begin, int64_t end) {
  if (begin < 0 || begin > end || static_cast<size_t>(end) > data.size())
    throw std::invalid_argument("an offset is out of order or out of range");
  return data.subspan(static_cast<size_t>(begin), static_cast<size_t>(end - begin));
}

/// The output of one grain, which is the work that a thread takes at a time. Its indexes and
/// offsets are relative to the piece.
struct Piece {
  // Not `= default`: with that, std::make_unique would fill the buffers with zeros.
  Piece() {}

  GrowingBuffer<char> text;
  /// For a column of text, where each item's result ends.
  GrowingBuffer<uint32_t> ends;
  std::vector<Declined> declined;
  size_t items = 0;

  void append(Bytes bytes) {
    std::copy(bytes.begin(), bytes.end(), reinterpret_cast<uint8_t*>(text.extend(bytes.size())));
  }

  /// Leaves a value to the general path. For a line, `begin` and `end` are its input offsets.
  void decline(size_t item, size_t begin = 0, size_t end = 0) {
    declined.push_back({static_cast<uint32_t>(item), static_cast<uint32_t>(begin),
                        static_cast<uint32_t>(end), static_cast<uint32_t>(text.size())});
  }
};

/// Calls `work(begin, end, piece)` for each grain of [0, count), and joins the pieces in `room`.
Outcome inPieces(size_t count, size_t grain, const ColumnRoom& room, const Context& context,
                 const std::function<void(size_t, size_t, Piece&)>& work);

}  // namespace radix
