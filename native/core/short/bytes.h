// Keys, hashes and IDs between bytes and text. Each function returns false for a value that it
// declines.
#pragma once

#include "core/short/converter.h"

namespace radix {

/// Writes one zero digit for each leading zero byte, and then the number. With a width, it pads the
/// number to that instead.
template <class Out>
bool encodeBytes(const ShortConverter& converter, DigitView bytes, GrowingBuffer<Out>& out) {
  const ShortTarget& target = converter.target();
  const size_t zeros = leadingRun(bytes, 0);
  const size_t width = converter.table().target().width;
  return target.withRow(bytes, width + zeros, 0, [&](auto row) {
    if (!target.rowWriter().pad(row, width > 0 ? width : zeros + row.size())) return false;
    target.rowWriter().spell(row, true, out);
    return true;
  });
}

/// Calls `use` with the count of leading zero digits and the bytes of the number, and returns its
/// result.
template <class Use>
bool decodeBytes(const ShortConverter& converter, std::span<const char16_t> text, const Use& use) {
  return converter.source().read(text, [&](const auto& row) {
    const DigitView digits = row.digits();
    TableCursor::require(allInRange(digits));
    DigitBuffer bytes(digitsToHold(digits.size(), digits.base(), kMaxByteBase), kMaxByteBase);
    rebase(digits, bytes.span(), converter.target().context());
    return use(leadingRun(digits, 0), withoutLeadingZeros(bytes.span()));
  });
}

}  // namespace radix
