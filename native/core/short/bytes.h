// Keys, hashes and IDs between bytes and text. Each function returns false for a value that it
// declines.
#pragma once

#include "core/short/converter.h"

namespace radix {

/// One zero digit for each zero byte in front and then the number, or the number at the width.
template <class Out>
bool encodeBytes(const ShortConverter& converter, DigitView bytes, GrowingBuffer<Out>& out) {
  const ShortTarget& target = converter.target();
  const size_t zeros = leadingRun(bytes, 0);
  const size_t width = converter.table().target().width;
  return target.withRow(bytes, width + zeros, 0, [&](auto row) {
    if (!target.layout().pad(row, width > 0 ? width : zeros + row.size())) return false;
    target.layout().spell(row, true, out);
    return true;
  });
}

/// Returns what `use` does with the count of zero digits in front, and the bytes of the number.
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
