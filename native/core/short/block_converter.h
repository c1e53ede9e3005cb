// Whole numbers in blocks, on the vector kernel. It gives ShortConverter's result for a value, or
// leaves the value to it.
#pragma once

#include <atomic>
#include <optional>

#include "core/kernel/kernel.h"
#include "core/short/block_source.h"
#include "core/short/block_target.h"
#include "core/short/converter.h"

namespace radix {

/// A side is text unless its digits are given. Text is ASCII unless `isLatin1`.
struct BlockSides {
  std::optional<BlockDigits> from = std::nullopt;
  std::optional<BlockDigits> to = std::nullopt;
  bool isLatin1 = false;
};

/// The caller sets a block's count, memory and values. A value that is empty is left. So is every
/// value if the conversion or the processor does not suit the lanes, or if they would not pay.
class BlockConverter {
 public:
  /// A block takes about as long as this many values take one by one, however few it holds. So does
  /// preparing the lanes.
  static constexpr size_t kLeastValues = 14;

  /// `values` is the most that there are to convert.
  BlockConverter(const ShortConverter& converter, size_t values, const BlockSides& sides = {});

  bool isReady() const { return reading_ || writing_; }

  /// From text to text. The result is empty for a value that it leaves.
  void convert(ValueBlock& block) const;
  /// The same from bytes, whose signs the caller sets. If they spell bytes they are big-endian.
  void format(ValueBlock& block) const;
  /// Sets the integers from `first` on. Returns a bit for each that it leaves as it is.
  uint64_t parse(ValueBlock& block, const IntegerColumn& integers, size_t first) const;

 private:
  /// Whether to try the block. If not, it marks every value as left.
  bool tries(ValueBlock& block) const;
  void noteYield(size_t results) const;
  void read(ValueBlock& block, size_t width) const;
  void write(ValueBlock& block) const;
  void addMarks(ValueBlock& block, size_t padding = 0) const;

  const ShortTable& table_;
  const Kernel* kernel_;
  bool spellsBytes_;
  std::optional<BlockSource> source_;
  std::optional<BlockTarget> target_;
  /// From the source's text to bytes, or for a number straight to the target's text.
  std::optional<BlockPlan> reading_;
  /// From bytes to the target's text.
  std::optional<BlockPlan> writing_;
  /// How many blocks are still to be left untried, after one that gave too few results.
  mutable std::atomic<size_t> rests_ = 0;
};

/// Appends the results from `value` on, up to the first that is empty, and returns its index. It
/// sets where each ends.
size_t takeRun(ValueBlock& block, size_t value, GrowingBuffer<char>& text, uint32_t* ends);

/// Appends each result of a block, and sets where it ends. In place of an empty one, it calls
/// `write(value)`.
template <class Unit, class Write>
void takeResults(ValueBlock& block, GrowingBuffer<Unit>& text, uint32_t* ends, const Write& write) {
  for (size_t value = 0; value < block.count; ++value) {
    if constexpr (sizeof(Unit) == 1) {
      if (block.lengths[value] > 0) value = takeRun(block, value, text, ends);
      if (value == block.count) return;
    }
    write(value);
    ends[value] = static_cast<uint32_t>(text.size());
  }
}

}  // namespace radix
