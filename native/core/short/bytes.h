// Keys, hashes and IDs between bytes and text, by the rules of lib/general/plan/bytes.ts. Each
// function returns false for a value that it declines.
#pragma once

#include "core/short/source.h"
#include "core/short/target.h"

namespace radix {

/// Bytes as one big-endian number. `size` counts them, including leading zero bytes.
struct ByteString {
  ShortLimbs limbs;
  size_t size;
};

inline size_t bytesToHold(ShortLimbs limbs) { return (bitLength(limbs) + 7) / 8; }

inline ShortLimbs withoutHighZero(ShortLimbs limbs) {
  return !limbs.empty() && limbs.back() == 0 ? limbs.first(limbs.size() - 1) : limbs;
}

/// How long a value is as digits and as bytes. It is a copy of the rules, so that a loop over many
/// values keeps them in registers.
class ByteSpelling {
 public:
  static constexpr uint32_t kNoLength = UINT32_MAX;

  explicit ByteSpelling(const ShortTable& table)
      : rules_(table.bytes()),
        width_(table.target().width),
        mostBytes_(std::min<uint32_t>(kMaxShortUnits, table.precision().maxDigits)) {}

  /// The bits that so many packed digits of the source have after their last whole byte.
  uint32_t bitsLeftOver(uint32_t digits) const { return digits * rules_.sourceBits % 8; }

  /// Whether the last digit holds a part of the last byte, as it must.
  bool mayLeave(uint32_t bits) const { return bits == 0 || bits < rules_.sourceBits; }

  /// How many bytes the source's digits spell, or kNoLength if they are declined. The first `zeros`
  /// of them are zero, and their value without any bits left over needs `used` bytes.
  uint32_t bytesFor(uint32_t digits, uint32_t zeros, uint32_t used) const {
    const bool hasLength = rules_.length != ByteRules::kAnyLength;
    const uint32_t unpacked = hasLength ? rules_.length : zeros + used;
    const uint32_t size = rules_.sourceBits > 0 ? digits * rules_.sourceBits / 8 : unpacked;
    return size >= used && size <= mostBytes_ && (!hasLength || size == rules_.length) ? size
                                                                                       : kNoLength;
  }

  /// How many of the target's digits spell the bytes. The first `zeros` of them are zero, and their
  /// value needs `used` digits.
  uint32_t digitsFor(uint32_t bytes, uint32_t zeros, uint32_t used) const {
    if (rules_.targetBits > 0) return (8 * bytes + rules_.targetBits - 1) / rules_.targetBits;
    return width_ > 0 ? width_ : zeros + used;
  }

  /// The zero bits that fill the last of the target's packed digits.
  uint32_t bitsToFill(uint32_t digits) const { return digits * rules_.targetBits % 8; }

 private:
  ByteRules rules_;
  uint32_t width_;
  uint32_t mostBytes_;
};

/// Calls `use` with the bytes that a row of the source spells, and returns its result.
template <class Digit, class Use>
bool bytesOfRow(const ShortTable& table, const ShortSource& source, const Row<Digit>& row,
                const Use& use) {
  if (row.size() > kMaxShortUnits) return false;
  const auto digits = static_cast<uint32_t>(row.size());
  const ByteSpelling spelling(table);
  return source.join(row, [&](const ShortNumber& number) {
    ShortLimbs limbs = number.limbs;
    if (const uint32_t leftOver = spelling.bitsLeftOver(digits)) {
      if (!spelling.mayLeave(leftOver)) return false;
      if (!limbs.empty() &&
          mpn_rshift(limbs.data(), limbs.data(), std::ssize(limbs), leftOver) != 0)
        return false;
      limbs = withoutHighZero(limbs);
    }
    Row<Digit> significant = row;
    significant.trim();
    const uint32_t size =
        spelling.bytesFor(digits, static_cast<uint32_t>(digits - significant.size()),
                          static_cast<uint32_t>(bytesToHold(limbs)));
    return size != ByteSpelling::kNoLength && use(ByteString{limbs, size});
  });
}

/// Writes bytes as the target's text. Destroys the limbs.
template <class Out>
[[gnu::noinline]] bool writeBytes(const ShortTable& table, const ShortTarget& target,
                                  ByteString bytes, GrowingBuffer<Out>& out) {
  if (bytes.size > table.precision().maxDigits) return false;
  const ByteSpelling spelling(table);
  const auto size = static_cast<uint32_t>(bytes.size);
  const auto zeros = static_cast<uint32_t>(size - bytesToHold(bytes.limbs));
  const uint32_t leastDigits = spelling.digitsFor(size, zeros, 0);
  ShortLimbs limbs = bytes.limbs;
  LimbBuffer room(limbs.size() + 1);
  if (const uint32_t filling = spelling.bitsToFill(leastDigits); filling > 0 && !limbs.empty()) {
    room.data()[limbs.size()] = mpn_lshift(room.data(), limbs.data(), std::ssize(limbs), filling);
    limbs = withoutHighZero({room.data(), limbs.size() + 1});
  }
  const auto write = [&](auto row) {
    const size_t length = spelling.digitsFor(size, zeros, static_cast<uint32_t>(row.size()));
    return target.rowWriter().writeDigits(row, length,
                                          paddingAfter(length, table.bytes().targetBits), out);
  };
  return limbs.size() <= kShortBasecaseWords
             ? target.withRow(limbs, leastDigits, 0, write)
             : target.withRow(ManyLimbs{limbs}, leastDigits, 0, write);
}

}  // namespace radix
