#include "core/short/block_converter.h"

namespace radix {
namespace {

/// The most bytes in a result.
constexpr size_t kMostBytes = kBlockLimbs * groupDigitsOf(256);
/// After a block that did not pay, this many are left untried. So a batch of fractions, say, loses
/// next to nothing to the lanes.
constexpr size_t kRests = 31;

/// Packed digits of `bits` bits end at another place than their bytes do. So a value is shifted up
/// to the end of its last digit if it is written, and to the end of one more byte if it is read.
BlockPlan planOf(const BlockDigits& source, const BlockDigits& target, size_t bits = 0,
                 bool isRead = false) {
  BlockPlan plan{source, target, {}};
  for (size_t odd = 0; odd == 0 || odd < bits; odd += std::gcd<size_t>(bits, 8)) {
    const size_t shift = isRead ? (8 - odd) % 8 : odd;
    plan.powers[shift] = BlockPowers::of(source.base, target.base, shift);
  }
  return plan;
}

/// A block has one shift, which is chosen for its first value. Values that need another are left.
uint32_t firstSize(const ValueBlock& block) {
  const std::span sizes(block.sizes.data(), block.count);
  const auto first = std::ranges::find_if(sizes, std::identity());
  return first == sizes.end() ? 0 : *first;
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
  if (values < 2 * kLeastValues || !isWhole || kernel_ == nullptr ||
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
  if (!from) reading_ = planOf(source, bytes, table_.bytes().sourceBits, true);
  if (!to) writing_ = planOf(bytes, target, table_.bytes().targetBits);
}

bool BlockConverter::tries(ValueBlock& block) const {
  block.shift = 0;
  const size_t rests = rests_.load(std::memory_order_relaxed);
  if (rests == 0 && block.count >= kLeastValues && isReady()) return true;
  if (rests > 0) rests_.store(rests - 1, std::memory_order_relaxed);
  block.lengths.fill(0);
  block.resultEnd = 0;
  block.longestResult = 0;
  return false;
}

void BlockConverter::noteYield(size_t results) const {
  if (results < kLeastValues) rests_.store(kRests, std::memory_order_relaxed);
}

void BlockConverter::addMarks(ValueBlock& block, size_t padding) const {
  target_->addMarks(block, padding);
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
  const ByteSpelling spelling(table_);
  const uint32_t firstLeftOver = spelling.bitsLeftOver(firstSize(block));
  const uint32_t leftOver = spelling.mayLeave(firstLeftOver) ? firstLeftOver : 0;
  // The bits that are left over go in one more byte, which must be zero.
  const uint32_t extra = leftOver > 0 ? 1 : 0;
  block.shift = (8 - leftOver) % 8;
  block.width = std::min(std::max<size_t>(width, mostBytes) + extra, kMostBytes);
  kernel_->convertBlock(*reading_, block);
  block.resultEnd = -ptrdiff_t{extra};
  for (size_t value = 0; value < block.count; ++value) {
    const uint32_t size = block.sizes[value];
    const uint32_t used = std::max(block.lengths[value], extra) - extra;
    const uint32_t bytes = spelling.bytesFor(size, zeros[value], used);
    const bool isSound = bytes <= kMostBytes - extra && spelling.bitsLeftOver(size) == leftOver &&
                         (extra == 0 || block.placeOf(value)[-1] == 0);
    block.sizes[value] = isSound ? bytes : 0;
  }
}

void BlockConverter::convert(ValueBlock& block) const {
  if (!tries(block)) return;
  if (!spellsBytes_) {
    read(block, table_.target().width);
    return addMarks(block);
  }
  read(block, table_.bytes().length == ByteRules::kAnyLength ? 0 : table_.bytes().length);
  for (size_t value = 0; value < block.count; ++value)
    block.anchors[value] = block.placeOf(value) + block.resultEnd;
  block.memory = block.results;
  write(block);
}

void BlockConverter::format(ValueBlock& block) const {
  if (tries(block)) write(block);
}

void BlockConverter::write(ValueBlock& block) const {
  block.width = table_.target().width;
  block.mostDigits = spellsBytes_ ? table_.precision().maxDigits : SIZE_MAX;
  if (!spellsBytes_) {
    kernel_->convertBlock(*writing_, block);
    return addMarks(block);
  }
  const auto zeros = leadingZeros(block, [](uint8_t byte) { return byte == 0; });
  const ByteSpelling spelling(table_);
  const uint32_t firstLength = spelling.digitsFor(firstSize(block), 0, 0);
  const uint32_t filling = spelling.bitsToFill(firstLength);
  block.shift = filling;
  kernel_->convertBlock(*writing_, block);
  for (size_t value = 0; value < block.count; ++value) {
    const uint32_t used = block.lengths[value];
    const uint32_t length = spelling.digitsFor(block.sizes[value], zeros[value], used);
    const bool isSound = used <= length && spelling.bitsToFill(length) == filling;
    block.lengths[value] = isSound ? length : ValueBlock::kNoResult;
  }
  addMarks(block, paddingAfter(firstLength, table_.bytes().targetBits));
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
    const uint8_t* const results =
        block.placeOf(0, isLittle) + block.resultEnd - (isLittle ? 0 : width);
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
