#include "core/short/pieces.h"

#include <atomic>
#include <mutex>

namespace radix {
namespace {

class Joiner {
 public:
  Joiner(size_t grains, const ColumnRoom& room)
      : room_(room),
        origin_(static_cast<uint64_t>(room.offsets.size() == 0 ? 0 : room.offsets[0])),
        slots_(grains) {}

  /// Converts grains until none is left. It never waits for another thread: a piece whose place is
  /// not known yet is kept, and another one is used meanwhile.
  template <class Fill>
  void serve(const Fill& fill) {
    std::vector<size_t> held;
    std::unique_ptr<Piece> spare;
    for (size_t index = taken_++; index < slots_.size(); index = taken_++) {
      std::unique_ptr<Piece> piece = spare ? std::move(spare) : std::make_unique<Piece>();
      fill(index, *piece);
      held.push_back(index);
      const auto unplaced = std::ranges::lower_bound(held, finish(index, std::move(piece)));
      for (const size_t placed : std::span(held.begin(), unplaced)) spare = emptied(slots_[placed]);
      held.erase(held.begin(), unplaced);
    }
  }

  void stop() { taken_ = slots_.size(); }

  /// Copies the pieces that were still held when their threads ended.
  Outcome outcome() {
    for (Slot& slot : slots_)
      if (slot.piece) emptied(slot);
    return std::move(outcome_);
  }

 private:
  struct Slot {
    std::unique_ptr<Piece> piece;
    size_t firstItem = 0;
    size_t firstByte = 0;
  };

  /// Returns how many pieces have their places.
  size_t finish(size_t index, std::unique_ptr<Piece> finished) {
    const std::lock_guard lock(mutex_);
    slots_[index].piece = std::move(finished);
    for (; placed_ < slots_.size() && slots_[placed_].piece; ++placed_) {
      Slot& slot = slots_[placed_];
      slot.firstItem = outcome_.items;
      slot.firstByte = outcome_.bytes;
      for (Declined declined : slot.piece->declined) {
        declined.item += static_cast<uint32_t>(outcome_.items);
        declined.place += static_cast<uint32_t>(outcome_.bytes);
        outcome_.declined.push_back(declined);
      }
      outcome_.items += slot.piece->items;
      outcome_.bytes += slot.piece->text.size();
    }
    return placed_;
  }

  /// Copies a piece to its place, if the room reaches that far, and returns it for another use.
  std::unique_ptr<Piece> emptied(Slot& slot) const {
    Piece& piece = *slot.piece;
    if (slot.firstByte + piece.text.size() <= room_.data.size()) {
      std::copy_n(piece.text.span().data(), piece.text.size(),
                  reinterpret_cast<char*>(room_.data.data()) + slot.firstByte);
      providePageAfter(room_.data.subspan(slot.firstByte, piece.text.size()), room_.data);
      room_.offsets.visit([&]<class Offset>(Offset* offsets) {
        const auto start = static_cast<std::make_unsigned_t<Offset>>(origin_ + slot.firstByte);
        if (offsets == nullptr) return;
        std::ranges::transform(piece.ends.span(), offsets + slot.firstItem + 1,
                               [start](uint32_t end) { return static_cast<Offset>(start + end); });
      });
    }
    piece.text.truncate(0);
    piece.ends.truncate(0);
    piece.declined.clear();
    piece.items = 0;
    return std::move(slot.piece);
  }

  const ColumnRoom& room_;
  const uint64_t origin_;
  std::vector<Slot> slots_;
  std::atomic<size_t> taken_ = 0;
  std::mutex mutex_;
  size_t placed_ = 0;
  Outcome outcome_;
};

}  // namespace

Outcome inPieces(size_t count, size_t grain, const ColumnRoom& room, const Context& context,
                 const std::function<void(size_t, size_t, Piece&)>& work) {
  const size_t grains = (count + grain - 1) / grain;
  Joiner joiner(grains, room);
  context.forEach(std::min<size_t>(grains, context.threads()), [&](size_t /*thread*/) {
    try {
      joiner.serve([&](size_t index, Piece& piece) {
        context.checkpoint();
        work(index * grain, std::min(count, (index + 1) * grain), piece);
      });
    } catch (...) {
      joiner.stop();
      throw;
    }
  });
  return joiner.outcome();
}

}  // namespace radix
