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

/// Calls `use` with the bytes that a row of the source spells, and returns its result.
template <class Digit, class Use>
bool bytesOfRow(const ShortTable& table, const ShortSource& source, const Row<Digit>& row,
                const Use& use) {
  const ByteRules& rules = table.bytes();
  const bool hasLength = rules.length != ByteRules::kAnyLength;
  if (row.size() > kMaxShortUnits) return false;
  return source.join(row, [&](const ShortNumber& number) {
    ByteString bytes{number.limbs, row.size() * rules.sourceBits / 8};
    if (rules.sourceBits == 0) {
      Row<Digit> significant = row;
      significant.trim();
      bytes.size =
          hasLength ? rules.length : row.size() - significant.size() + bytesToHold(bytes.limbs);
    } else if (const auto leftOver = static_cast<unsigned>(row.size() * rules.sourceBits % 8)) {
      if (leftOver >= rules.sourceBits) return false;
      mp_limb_t* const limbs = bytes.limbs.data();
      if (!bytes.limbs.empty() && mpn_rshift(limbs, limbs, std::ssize(bytes.limbs), leftOver) != 0)
        return false;
      bytes.limbs = withoutHighZero(bytes.limbs);
    }
    const size_t most = std::min<size_t>(kMaxShortUnits, table.precision().maxDigits);
    return bytes.size >= bytesToHold(bytes.limbs) && bytes.size <= most &&
           (!hasLength || bytes.size == rules.length) && use(bytes);
  });
}

/// Writes bytes as the target's text. Destroys the limbs.
template <class Out>
[[gnu::noinline]] bool writeBytes(const ShortTable& table, const ShortTarget& target,
                                  ByteString bytes, GrowingBuffer<Out>& out) {
  if (bytes.size > table.precision().maxDigits) return false;
  const size_t bits = table.bytes().targetBits;
  const size_t zeros = bytes.size - bytesToHold(bytes.limbs);
  const size_t length = bits > 0 ? (8 * bytes.size + bits - 1) / bits : table.target().width;
  ShortLimbs limbs = bytes.limbs;
  LimbBuffer room(limbs.size() + 1);
  if (const auto filling = static_cast<unsigned>(length * bits % 8);
      filling > 0 && !limbs.empty()) {
    room.data()[limbs.size()] = mpn_lshift(room.data(), limbs.data(), std::ssize(limbs), filling);
    limbs = withoutHighZero({room.data(), limbs.size() + 1});
  }
  const auto write = [&](auto row) {
    return target.rowWriter().writeDigits(row, length > 0 ? length : zeros + row.size(),
                                          paddingAfter(length, bits), out);
  };
  return limbs.size() <= kShortBasecaseWords
             ? target.withRow(limbs, length + zeros, 0, write)
             : target.withRow(ManyLimbs{limbs}, length + zeros, 0, write);
}

}  // namespace radix
