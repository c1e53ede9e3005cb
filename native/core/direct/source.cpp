#include "core/direct/source.h"

#include <bit>

namespace radix {
namespace {

using LeafWords = std::array<double, kMaxLeafRows>;

double asDouble(uint64_t word) { return static_cast<double>(static_cast<int64_t>(word)); }

/// Combines `digits` into words, the lowest first, and returns the count of words.
size_t combineDigits(const LeafTable& table, DigitView digits, LeafWords& words) {
  const WordRadix& radix = table.words();
  size_t count = 0;
  if (digits.base() <= kMaxByteBase && digits.size() > kGroupDigits) {
    count = (digits.size() - kGroupDigits) / radix.digits();
    table.kernel().combine(digits.data() + digits.size(), count, table.groups(), words.data());
  }
  digits.above(count * radix.digits()).visit([&](auto rest) {
    while (!rest.empty()) words[count++] = asDouble(radix.takeLowWord(rest));
  });
  return count;
}

size_t combineBits(std::span<const mp_limb_t> integer, Range bits, size_t wordBits,
                   LeafWords& words) {
  size_t count = 0;
  for (size_t bit = bits.begin; bit < bits.end; bit += wordBits) {
    const size_t index = bit / 64;
    const uint64_t next = index + 1 < integer.size() ? integer[index + 1] : 0;
    const auto word = static_cast<uint64_t>((DoubleWord{next} << 64 | integer[index]) >> bit % 64);
    words[count++] = asDouble(word & ((uint64_t{1} << std::min(wordBits, bits.end - bit)) - 1));
  }
  return count;
}

}  // namespace

Source::Source(std::span<const mp_limb_t> limbs)
    : digits_(nullptr, 64 * limbs.size() - static_cast<size_t>(std::countl_zero(limbs.back())), 2),
      integer_(limbs) {}

void Source::convertLeaf(const LeafTable& table, size_t leaf, Limbs limbs) const {
  const size_t below = leaf * table.digits();
  alignas(kCacheLine) LeafWords words;
  const size_t count =
      integer_.empty() ? combineDigits(table, digits_.above(below).last(table.digits()), words)
                       : combineBits(integer_, {below, std::min(size(), below + table.digits())},
                                     table.words().digits(), words);
  table.convert({words.data(), count}, limbs);
}

}  // namespace radix
