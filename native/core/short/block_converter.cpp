#include "core/short/block_converter.h"

namespace radix {
namespace {

/// The most bytes in a result.
constexpr size_t kMostBytes = kBlockLimbs * groupDigitsOf(256);
/// After a block that did not pay, this many are left untried. So a batch of fractions, say, loses
/// next to nothing to the lanes.
constexpr size_t kRests = 31;

BlockPlan planOf(const BlockDigits& source, const BlockDigits& target) {
  return {source, target, BlockPowers::of(source.base, target.base)};
}

/// For each big-endian value, how many of its first digits are zero.
template <class IsZero>
std::array<uint32_t, kBlockValues> leadingZeros(const ValueBlock& block, const IsZero& isZero) {
  std::array<uint32_t, kBlockValues> counts{};
  for (size_t value = 0; value < block.count; ++value) {
    const Bytes digits = block.valueAt(value);
    if (digits.empty() || !isZero(digits[0])) [[likely]]
      continue;
    counts[value] =
        static_cast<uint32_t>(std::ranges::find_if_not(digits, isZero) - digits.begin());
  }
  return counts;
}

}  // namespace

BlockConverter::BlockConverter(const ShortConverter& converter, size_t values,
                               const BlockSides& sides)
    : table_(converter.table()),
      kernel_(kernelFor(converter.target().context().simd())),
      spellsBytes_(converter.spellsBytes()) {
  const auto& [from, to, isLatin1] = sides;
  const bool isWhole = spellsBytes_ || (to ? converter.isPlain() : converter.needsNoPlan());
  if (values < kLeastValues || !isWhole || kernel_ == nullptr ||
      (!from && !BlockSource::suits(table_.source())) ||
      (!to && !BlockTarget::suits(table_.target(), isLatin1)))
    return;
  const BlockDigits source = from ? *from : source_.emplace(table_, isLatin1).digits();
  const BlockDigits target = to ? *to : target_.emplace(table_).digits();
  if (!spellsBytes_) {
    (from ? writing_ : reading_) = planOf(source, target);
    return;
  }
  const BlockDigits bytes = BlockDigits::ofBytes(false, false);
  if (!from) reading_ = planOf(source, bytes);
  if (!to) writing_ = planOf(bytes, target);
}

bool BlockConverter::tries(ValueBlock& block) const {
  const size_t rests = rests_.load(std::memory_order_relaxed);
  if (rests == 0 && block.count >= kLeastValues && (reading_ || writing_)) return true;
  if (rests > 0) rests_.store(rests - 1, std::memory_order_relaxed);
  block.lengths.fill(0);
  block.resultEnd = 0;
  block.longestResult = 0;
  return false;
}

void BlockConverter::noteYield(size_t results) const {
  if (results < kLeastValues) rests_.store(kRests, std::memory_order_relaxed);
}

void BlockConverter::addMarks(ValueBlock& block) const {
  target_->addMarks(block);
  uint32_t results = 0;
  for (size_t value = 0; value < block.count; ++value) results += block.lengths[value] > 0 ? 1 : 0;
  noteYield(results);
}

/// For values that spell bytes, it sets each size to the count of those bytes, or to 0.
void BlockConverter::read(ValueBlock& block, size_t width) const {
  source_->findDigits(block);
  block.width = width;
  block.mostDigits = table_.precision().maxDigits;
  if (!spellsBytes_) return kernel_->convertBlock(*reading_, block);

  const ByteMap& digits = table_.source().digits;
  const auto zeros = leadingZeros(block, [&](uint8_t unit) { return digits[unit] == 0; });
  // With zeros in front, there may be as many bytes as digits.
  uint32_t mostBytes = 0;
  for (size_t value = 0; value < block.count; ++value)
    mostBytes = std::max(mostBytes, zeros[value] > 0 ? block.sizes[value] : 0);
  block.width = std::min(std::max<size_t>(width, mostBytes), kMostBytes);
  kernel_->convertBlock(*reading_, block);
  const ByteSpelling spelling(table_);
  for (size_t value = 0; value < block.count; ++value) {
    const uint32_t size = block.sizes[value];
    const uint32_t used = block.lengths[value];
    const uint32_t bytes = spelling.bytesFor(size, zeros[value], used);
    block.sizes[value] = bytes <= kMostBytes && spelling.bitsLeftOver(size) == 0 ? bytes : 0;
  }
}

void BlockConverter::convert(ValueBlock& block) const {
  if (!tries(block)) return;
  if (!spellsBytes_) {
    read(block, table_.target().width);
    return addMarks(block);
  }
  read(block, table_.bytes().length == ByteRules::kAnyLength ? 0 : table_.bytes().length);
  for (size_t value = 0; value < block.count; ++value) block.anchors[value] = block.placeOf(value);
  block.memory = block.results;
  write(block);
}

void BlockConverter::format(ValueBlock& block) const {
  if (tries(block)) write(block);
}

void BlockConverter::write(ValueBlock& block) const {
  block.width = table_.target().width;
  block.mostDigits = spellsBytes_ ? table_.precision().maxDigits : SIZE_MAX;
  if (spellsBytes_) {
    const auto zeros = leadingZeros(block, [](uint8_t byte) { return byte == 0; });
    kernel_->convertBlock(*writing_, block);
    const ByteSpelling spelling(table_);
    for (size_t value = 0; value < block.count; ++value) {
      const uint32_t size = block.sizes[value];
      const uint32_t used = block.lengths[value];
      const uint32_t length = spelling.digitsFor(size, zeros[value], used);
      block.lengths[value] =
          used <= length && spelling.bitsToFill(length) == 0 ? length : ValueBlock::kNoResult;
    }
  } else {
    kernel_->convertBlock(*writing_, block);
  }
  addMarks(block);
}

uint64_t BlockConverter::parse(ValueBlock& block, const IntegerColumn& integers,
                               size_t first) const {
  if (integers.width() > kMostBytes || !tries(block))
    return UINT64_MAX >> (kBlockValues - block.count);
  read(block, integers.width());
  const bool isLittle = reading_->target.isLittle;
  const uint32_t isSigned = reading_->target.isSigned ? 1 : 0;
  const bool spellsBytes = spellsBytes_;
  const auto storeEach = [&](auto width) {
    uint8_t* const start = integers.bytesOf(first).data();
    const uint8_t* const results = block.placeOf(0, isLittle) - (isLittle ? 0 : width);
    const size_t top = isLittle ? width - 1 : 0;
    uint64_t left = 0;
    for (size_t value = 0, count = block.count; value < count; ++value) {
      const uint8_t* const bytes = results + value * ValueBlock::kStride;
      const bool fits = spellsBytes ? block.sizes[value] == width
                                    : block.lengths[value] <= width &&
                                          (bytes[top] >> 7 & isSigned) == block.signs[value];
      if (fits) [[likely]] {
        std::memcpy(start + value * width, bytes, width);
      } else {
        left |= uint64_t{1} << value;
      }
    }
    noteYield(block.count - static_cast<size_t>(std::popcount(left)));
    return left;
  };
  // For the usual widths the size is a constant, so the copy takes no call.
  switch (integers.width()) {
    case 4:
      return storeEach(std::integral_constant<size_t, 4>());
    case 8:
      return storeEach(std::integral_constant<size_t, 8>());
    case 16:
      return storeEach(std::integral_constant<size_t, 16>());
    case 32:
      return storeEach(std::integral_constant<size_t, 32>());
    default:
      return storeEach(integers.width());
  }
}

/// Every result is copied as if it were the longest, so that no branch depends on its length.
size_t takeRun(ValueBlock& block, size_t value, GrowingBuffer<char>& text, uint32_t* ends) {
  constexpr size_t kStep = 2 * kSliceBytes;
  const size_t count = block.count;
  const size_t longest = block.longestResult;
  text.extend(0, count * longest + kStep);
  char* const start = text.span().data();
  const uint8_t* end = block.placeOf(value) + block.resultEnd;
  size_t size = text.size();
  for (; value < count && block.lengths[value] > 0; ++value, end += ValueBlock::kStride) {
    const size_t length = block.lengths[value];
    std::memcpy(start + size, end - length, kStep);
    for (size_t done = kStep; done < longest; done += kStep)
      std::memcpy(start + size + done, end - length + done, kStep);
    ends[value] = static_cast<uint32_t>(size += length);
  }
  text.truncate(size);
  return value;
}

}  // namespace radix
