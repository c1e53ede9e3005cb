// Columns of text and of integers.
#include <bit>

#include "core/runtime/inlined.h"
#include "core/short/batch.h"
#include "core/short/block_converter.h"
#include "core/short/pieces.h"

namespace radix {
namespace {

// A grain has about kGrainBytes of input, but at most kGrainItems values.
constexpr size_t kGrainBytes = 32768;
constexpr size_t kGrainItems = 1024;

/// Calls `use(first, block)` for each block of [begin, end), with the block's count set.
template <class Use>
void forBlocks(size_t begin, size_t end, const Use& use) {
  inlined([&] {
    ValueBlock block;
    for (size_t first = begin; first < end; first += kBlockValues) {
      block.count = std::min(kBlockValues, end - first);
      use(first, block);
    }
  });
}

void skipNulls(ValueBlock& block, Validity validity, size_t first) {
  for (size_t value = 0; !validity.bits.empty() && value < block.count; ++value)
    block.sizes[value] *= validity.has(first + value) ? 1 : 0;
}

/// Fills a column. `writeBlock(first, block)` gives the results of the lanes. Each value that they
/// leave goes to `write(item, text)`, which returns false if it declines it.
template <class WriteBlock, class Write>
Outcome writeItems(size_t items, size_t grain, Validity validity, const ColumnRoom& room,
                   const Context& context, const WriteBlock& writeBlock, const Write& write) {
  return inPieces(items, grain, room, context, [&](size_t begin, size_t end, Piece& piece) {
    forBlocks(begin, end, [&](size_t first, ValueBlock& block) {
      writeBlock(first, block);
      takeResults(block, piece.text, piece.ends.extend(block.count), [&](size_t value) {
        const size_t item = first + value;
        if (validity.has(item) && !write(item, piece.text)) piece.decline(item - begin);
      });
    });
    piece.items = end - begin;
  });
}

Bytes textOf(const TextColumn& column, size_t item) {
  return between(column.data, column.offsets[item], column.offsets[item + 1]);
}

void loadTexts(const TextColumn& column, size_t first, ValueBlock& block) {
  const size_t count = block.count;
  const uint8_t* const data = column.data.data();
  column.offsets.visit([&]<class Offset>(const Offset* given) {
    // Each offset is read once, since another thread may change shared memory.
    std::array<Offset, kBlockValues + 1> offsets;
    std::copy_n(given + first, count + 1, offsets.begin());
    Offset disorder = 0;
    for (size_t value = 0; value < count; ++value)
      disorder |= offsets[value] > offsets[value + 1] ? 1 : 0;
    between(column.data, disorder != 0 ? -1 : offsets[0], offsets[count]);
    for (size_t value = 0; value < count; ++value) {
      const Offset size = offsets[value + 1] - offsets[value];
      block.anchors[value] = data + static_cast<std::make_unsigned_t<Offset>>(offsets[value + 1]);
      block.sizes[value] = static_cast<uint32_t>(size <= Offset{ValueBlock::kMostUnits} ? size : 0);
    }
  });
  block.memory = column.data;
  skipNulls(block, column.validity, first);
}

void loadIntegers(const IntegerColumn& integers, Validity validity, size_t first,
                  ValueBlock& block) {
  const size_t width = integers.width();
  const bool isLittle = !integers.isBigEndian();
  const uint8_t* const start = integers.bytesOf(first).data();
  const size_t count = block.count;
  for (size_t value = 0; value < count; ++value)
    block.anchors[value] = start + (isLittle ? 0 : width) + value * width;
  block.sizes.fill(static_cast<uint32_t>(width <= ValueBlock::kMostUnits ? width : 0));
  block.signs.fill(0);
  for (size_t value = 0; integers.isSigned() && value < count; ++value)
    block.signs[value] = start[value * width + (isLittle ? width - 1 : 0)] >> 7;
  block.memory = integers.bytes();
  skipNulls(block, validity, first);
}

/// A grain has whole blocks, unless its values are too long for the lanes anyway. A short column
/// has smaller grains, so that threads can still share it if its values are slow.
size_t grainFor(size_t items, size_t bytes) {
  const size_t usual = std::min(items * kGrainBytes / std::max<size_t>(1, bytes), kGrainItems);
  const size_t grain = items < 4 * usual ? usual / 2 : usual;
  return grain < kBlockValues / 2 ? std::max<size_t>(1, grain)
                                  : (grain + kBlockValues - 1) / kBlockValues * kBlockValues;
}

BlockDigits digitsOf(const IntegerColumn& integers) {
  return BlockDigits::ofBytes(!integers.isBigEndian(), integers.isSigned());
}

}  // namespace

Outcome convertColumn(const ShortConverter& converter, const TextColumn& column,
                      const ColumnRoom& room, const Context& context) {
  const BlockConverter lanes(converter, column.size());
  return writeItems(
      column.size(), grainFor(column.size(), column.bytes()), column.validity, room, context,
      [&](size_t first, ValueBlock& block) {
        loadTexts(column, first, block);
        lanes.convert(block);
      },
      [&](size_t item, GrowingBuffer<char>& text) {
        return convertUtf8(converter, textOf(column, item), text);
      });
}

Outcome formatColumn(const ShortConverter& converter, const IntegerColumn& integers,
                     Validity validity, const ColumnRoom& room, const Context& context) {
  const IntegerColumn ordered = converter.spellsBytes()
                                    ? IntegerColumn(integers.bytes(), integers.width(), false, true)
                                    : integers;
  const BlockConverter lanes(converter, integers.size(), {.from = digitsOf(ordered)});
  return writeItems(
      integers.size(), grainFor(integers.size(), integers.bytes().size()), validity, room, context,
      [&](size_t first, ValueBlock& block) {
        loadIntegers(ordered, validity, first, block);
        lanes.format(block);
      },
      [&](size_t item, GrowingBuffer<char>& text) {
        if (integers.width() > IntegerColumn::kMostBytes) return false;
        if (converter.spellsBytes())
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
  const BlockConverter lanes(converter, column.size(), {.to = digitsOf(integers)});
  const auto parse = [&](size_t item) {
    return readBytes(converter, textOf(column, item), decodeUtf8, [&, item](auto text) {
      if (converter.spellsBytes())
        return converter.decode(text, [&](size_t /*count*/) { return integers.bytesOf(item); });
      return converter.parse(text, [&integers, item](const ShortNumber& number) {
        return integers.store(item, number);
      });
    });
  };
  const auto work = [&](size_t begin, size_t end, Piece& piece) {
    forBlocks(begin, end, [&](size_t first, ValueBlock& block) {
      loadTexts(column, first, block);
      for (uint64_t left = lanes.parse(block, integers, first); left != 0; left &= left - 1) {
        const size_t item = first + static_cast<size_t>(std::countr_zero(left));
        if (column.validity.has(item) && !parse(item)) piece.decline(item - begin);
      }
    });
    piece.items = end - begin;
  };
  return inPieces(column.size(), grainFor(column.size(), column.bytes()), {}, context, work);
}

}  // namespace radix
