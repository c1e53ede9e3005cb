// Short whole numbers from text to text, where the cost of each call and each value matters most.
#pragma once

#include <string>
#include <string_view>

#include "core/radix/rebase.h"
#include "core/symbols/reader.h"
#include "core/symbols/table_cursor.h"
#include "core/symbols/writer.h"

namespace radix {

class PlainConverter {
 public:
  PlainConverter(const Reader& reader, const Writer& writer) : reader_(reader), writer_(writer) {}

  const Writer& writer() const { return writer_; }

  /// If `text` is nothing but digits, calls `use` with those of the result.
  template <class Use>
  void convert(std::u16string_view text, const Context& context, const Use& use) const {
    DigitBuffer source(text.size(), reader_.base());
    const Scanned scanned =
        reader_.scan(text, source.span(), {.limit = text.size()}, context.simd());
    if (scanned.digits == 0 || scanned.units != text.size()) return;
    finish(source.span().first(scanned.digits), context, use);
  }

  /// Converts each line, as `char` or `char16_t`. One that is not just digits comes out empty.
  /// No symbol may hold a line feed.
  template <class Unit>
  std::basic_string<Unit> convertLines(std::u16string_view text, const Context& context) const;

 private:
  template <class Use>
  void finish(DigitView digits, const Context& context, const Use& use) const {
    TableCursor::require(allInRange(digits));
    DigitBuffer target(digitsToHold(digits.size(), reader_.base(), writer_.base()), writer_.base());
    rebase(digits, target.span(), context);
    use(target.span().last(std::max<size_t>(1, withoutLeadingZeros(target.span()).size())));
  }

  Reader reader_;
  Writer writer_;
};

}  // namespace radix
