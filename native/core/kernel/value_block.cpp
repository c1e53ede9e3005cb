#include "core/kernel/value_block.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>
#include <cstring>
#include <vector>

#include "core/runtime/table_cache.h"

namespace radix {
namespace {

/// Every value of a block takes as long as its longest. Up to this size, that is still less than a
/// short value takes alone.
constexpr double kMostBits = 512;

uint64_t groupRadixOf(size_t base) {
  return uint64_t{base} * base * base * (groupDigitsOf(base) == 4 ? base : 1);
}

/// A limb's sum has n terms, each at most G × R ÷ 2 in size, and a carry that is at most n × G + 2.
/// If n × G × R ≤ 15 × 2^48, the sum plus R is below 2^51 in size. Then doubles hold it exactly,
/// and a Divisor divides it exactly. As G and R are at most 2^24, that allows 15 groups or more.
size_t mostGroups(size_t from, size_t to) {
  const uint64_t exact = (uint64_t{15} << 48) / groupRadixOf(from) / groupRadixOf(to);
  return std::min<uint64_t>(exact, kBlockGroups);
}

BlockPowers powersOf(size_t from, size_t to, size_t shift) {
  const uint64_t radix = groupRadixOf(to);
  const size_t perGroup = groupDigitsOf(from);
  const size_t mostDigits = std::min(mostGroups(from, to) * perGroup,
                                     static_cast<size_t>(std::ceil(kMostBits / std::log2(from))));
  BlockPowers powers{{static_cast<double>(radix)}, {static_cast<double>(to * to)}, PairDivisor(to)};
  // The power for `digits` digits less 1, with its lowest limb first. No result is larger.
  std::vector<uint64_t> largest{(uint64_t{1} << shift) - 1};
  for (size_t digits = 0; largest.size() <= kBlockLimbs; ++digits) {
    powers.mostDigits = digits;
    powers.limbsFor[digits] = static_cast<uint8_t>(largest.size());
    if (digits == mostDigits) break;
    for (size_t limb = 0, carry = 1; digits % perGroup == 0 && limb < kBlockLimbs; ++limb) {
      const uint64_t sum = (limb < largest.size() ? largest[limb] : 0) + carry;
      carry = 2 * sum > radix ? 1 : 0;
      powers.limbs[limb][digits / perGroup] =
          static_cast<double>(sum) - static_cast<double>(carry * radix);
      if (sum % radix == 0 && powers.zeroPowers[limb] == digits / perGroup)
        ++powers.zeroPowers[limb];
    }
    uint64_t carry = from - 1;
    for (size_t limb = 0; limb < largest.size() || carry > 0; ++limb) {
      if (limb == largest.size()) largest.push_back(0);
      const uint64_t sum = largest[limb] * from + carry;
      carry = sum / radix;
      largest[limb] = sum % radix;
    }
  }
  return powers;
}

}  // namespace

BlockDigits BlockDigits::ofBytes(bool isLittle, bool isSigned) {
  return {.isLittle = isLittle, .isSigned = isSigned, .rows = {}};
}

BlockDigits BlockDigits::toRead(size_t base, const ByteMap& digits, size_t units) {
  BlockDigits text{.base = base, .rows = {}};
  for (size_t first = 0; first < units; first += kSliceBytes) {
    MapRow& row = text.rows[text.rowCount];
    row.first = static_cast<uint8_t>(first);
    std::transform(&digits[first], &digits[first] + kSliceBytes, row.entries.begin(),
                   [](uint8_t digit) { return ~digit; });
    if (row.entries != Slice{}) ++text.rowCount;
  }
  // A map without digits keeps an empty row, so that it is not taken for bytes.
  text.rowCount = std::max<size_t>(1, text.rowCount);
  return text;
}

BlockDigits BlockDigits::toWrite(size_t base, const ByteMap& symbols) {
  BlockDigits text{.base = base, .rows = {}};
  for (size_t first = 0; first < base; first += kSliceBytes) {
    MapRow& row = text.rows[text.rowCount++];
    row.first = static_cast<uint8_t>(first);
    std::memcpy(row.entries.data(), &symbols[first], kSliceBytes);
  }
  return text;
}

std::shared_ptr<const BlockPowers> BlockPowers::of(size_t from, size_t to, size_t shift) {
  return cachedTable<BlockPowers>({from, to, shift}, [=] { return powersOf(from, to, shift); });
}

/// With N = 2^(16 + shift), the factor is N ÷ base rounded to the nearest integer. So factor × base
/// is off N by some e ≤ base ÷ 2, and base² × e ≤ N. If the factor was rounded up, p × factor ÷ N
/// is then too large by less than 1 ÷ base. If it was rounded down, (p + 1) × factor ÷ N is below
/// (p + 1) ÷ base by at most 1 ÷ base. Either has the floor of p ÷ base.
PairDivisor::PairDivisor(size_t base) : shift(static_cast<uint16_t>(std::bit_width(base - 1) - 1)) {
  assert(base >= 2 && base <= 256 && shift < 8);
  const size_t scale = size_t{1} << (16 + shift);
  factor = static_cast<uint16_t>((scale + base / 2) / base);
  addend = factor * base < scale ? 1 : 0;
}

}  // namespace radix
