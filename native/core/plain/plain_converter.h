// Short whole numbers from text to text, where the cost of each call and each value matters most.
#pragma once

#include <string>
#include <string_view>

#include "core/radix/rebase.h"
#include "core/symbols/reader.h"
#include "core/symbols/table_cursor.h"
#include "core/symbols/writer.h"

namespace radix {

/// If `text` is nothing but digits, calls `use` with them.
template <class Use>
void withPlainDigits(const Reader& reader, std::u16string_view text, Simd simd, const Use& use) {
  DigitBuffer source(text.size(), reader.base());
  const Scanned scanned = reader.scan(text, source.span(), {.limit = text.size()}, simd);
  if (scanned.digits > 0 && scanned.units == text.size()) use(source.span().first(scanned.digits));
}

/// Calls `use` with the same number in another base, in as few digits as possible but at least one.
template <class Use>
void withRebased(DigitView digits, Base to, const Context& context, const Use& use) {
  TableCursor::require(allInRange(digits));
  DigitBuffer target(digitsToHold(digits.size(), digits.base(), to), to);
  rebase(digits, target.span(), context);
  use(target.span().last(std::max<size_t>(1, withoutLeadingZeros(target.span()).size())));
}

class PlainConverter {
 public:
  PlainConverter(const Reader& reader, const Writer& writer) : reader_(reader), writer_(writer) {}

  const Writer& writer() const { return writer_; }

  /// If `text` is nothing but digits, calls `use` with those of the result.
  template <class Use>
  void convert(std::u16string_view text, const Context& context, const Use& use) const {
    withPlainDigits(reader_, text, context.simd(),
                    [&](DigitView digits) { withRebased(digits, writer_.base(), context, use); });
  }

  /// Converts each line, as `char` or `char16_t`. One that is not just digits comes out empty.
  /// No symbol may hold a line feed.
  template <class Unit>
  std::basic_string<Unit> convertLines(std::u16string_view text, const Context& context) const;

 private:
  Reader reader_;
  Writer writer_;
};

}  // namespace radix
