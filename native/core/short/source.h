// The source side of a short conversion: from text to a row of ordinary digits, and on to limbs.
#pragma once

#include <span>

#include "core/radix/rebase.h"
#include "core/radix/thresholds.h"
#include "core/short/frames.h"
#include "core/short/kinds.h"
#include "core/short/limbs.h"

namespace radix {

/// Each method calls `use` and returns its result, or returns false for a value that it declines.
class ShortSource {
 public:
  /// A source that is not simple needs its reading table. Both tables must outlive this.
  ShortSource(const ShortTable& table, Bytes reading, Simd simd, size_t mostUnits)
      : table_(table),
        reader_(table.source().simple != 0 ? nullptr : &ownReader_.emplace(reading)),
        radix_(radixOf(table.source().base(), ownRadix_)),
        simd_(simd),
        mostUnits_(mostUnits) {
    TableCursor::require(reader_ == nullptr || reader_->base() == radix_.base());
  }
  ShortSource(const ShortSource&) = delete;
  ShortSource& operator=(const ShortSource&) = delete;

  const WordRadix& radix() const { return radix_; }
  size_t mostUnits() const { return mostUnits_; }
  bool isSimple() const { return reader_ == nullptr; }

  /// Reads text into a Row, and passes it to `use` by reference, since a copy would stall on the
  /// stores just made to it. The text is UTF-16, or bytes of which only ASCII is read.
  template <class Unit, class Use>
  bool read(std::span<const Unit> text, const Use& use) const {
    if (text.size() > mostUnits_) return false;
    if (reader_ == nullptr) return readBy<uint8_t>(SimpleLexer<Unit>{table_, simd_}, text, use);
    if constexpr (sizeof(Unit) == 1) {
      return false;
    } else {
      return readByTrie(text, use);
    }
  }

  /// Converts a row to binary, and passes it to `use` as a ShortNumber.
  template <class Digit, class Use>
  bool join(const Row<Digit>& row, const Use& use) const {
    const bool isLong = row.size() > kDirectToBinaryWords * radix_.digits();
    LimbBuffer limbs(isLong ? limbsToHold(row.digits()) : limbsToHold(row));
    return use(ShortNumber{row.negative,
                           isLong ? joinMany(row.digits(), limbs.data())
                                  : joinDigits(row, radix_, limbs.data(), simd_),
                           static_cast<size_t>(row.places)});
  }

 private:
  [[gnu::noinline]] ShortLimbs joinMany(DigitView digits, mp_limb_t* limbs) const {
    TableCursor::require(allInRange(digits));
    return {limbs, toLimbs(digits, limbs, Context(1, simd_))};
  }

  template <class Use>
  [[gnu::noinline]] bool readByTrie(std::span<const char16_t> text, const Use& use) const {
    const TrieLexer lexer{table_, *reader_, simd_};
    return radix_.base() <= kMaxByteBase ? readBy<uint8_t>(lexer, text, use)
                                         : readBy<uint32_t>(lexer, text, use);
  }

  template <class Digit, class Lexer, class Unit, class Use>
  bool readBy(const Lexer& lexer, std::span<const Unit> text, const Use& use) const {
    RowBuffer<Digit> room(kSlack + kKindDigits + text.size());
    Digit* const start = room.data() + kSlack + kKindDigits;
    Row<Digit> row{start, start, radix_.base()};
    return readInto(lexer, text, row) && use(row);
  }

  template <class Lexer, class Unit, class Digit>
  bool readInto(const Lexer& lexer, std::span<const Unit> text, Row<Digit>& row) const {
    const SourceRules& source = table_.source();
    const bool isRead =
        source.isFramed == 0 ? readNumeral(lexer, text, row) : readFramed(lexer, text, row);
    if (!isRead || row.size() > table_.precision().maxDigits) return false;
    return source.kind == SystemKind::standard || decodeKind(row, source);
  }

  // Built only for systems that need them, because each takes as long to set up as a value takes to
  // convert.
  Unset<Reader> ownReader_;
  Unset<WordRadix> ownRadix_;

  const ShortTable& table_;
  const Reader* reader_;
  const WordRadix& radix_;
  Simd simd_;
  size_t mostUnits_;
};

}  // namespace radix
