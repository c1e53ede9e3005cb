// Lays out a short result: sign, prefix, zeros, groups and point.
#pragma once

#include <optional>

#include "core/runtime/growing_buffer.h"
#include "core/short/kinds.h"
#include "core/symbols/writer.h"

namespace radix {

/// Text is `char`, for a target that is Latin-1, or `char16_t`.
class Layout {
 public:
  /// The writer is needed unless the target is simple.
  Layout(const ShortTable& table, const std::optional<Writer>& writer, const Context& context)
      : target_(table.target()),
        maxDigits_(table.precision().maxDigits),
        writer_(writer),
        context_(context) {
    TableCursor::require(writer ? writer->base() == target_.base() : target_.simple != 0);
  }

  /// The most digits that write() adds in front of a row.
  size_t roomBefore(size_t places) const { return target_.width + places + 1 + kKindDigits; }

  /// `row` has no zeros in front, and `padding` more go after it. The limit on digits is held as if
  /// it had `leastPlaces`. Returns false, and writes nothing, if the value is declined.
  template <class Digit, class Unit>
  bool write(Row<Digit> row, size_t padding, size_t leastPlaces, GrowingBuffer<Unit>& text) const {
    const Mark& lead = row.empty()    ? target_.beforeZero
                       : row.negative ? target_.beforeNegative
                                      : target_.beforePositive;
    row.negative = row.negative && !row.empty();
    const size_t places = static_cast<size_t>(std::max<ptrdiff_t>(0, row.places)) + padding;
    row.appendZeros(places - static_cast<size_t>(row.places));

    size_t length = std::max(row.size(), places + 1);
    const bool isOrdinary = target_.kind == SystemKind::standard;
    if (target_.width != 0 && (isOrdinary || isComplement(target_.kind))) {
      if (length > target_.width + places) return false;
      length = target_.width + places;
    }
    if (length - places + std::max(places, leastPlaces) > maxDigits_) return false;
    if (lead.isMissing() || (places > 0 && target_.point.isMissing())) return false;
    row.prepend(length - row.size());
    if (!isOrdinary && !(encodeKind(row, target_) && row.size() <= maxDigits_)) return false;
    if (row.size() < places) return false;

    append(lead, text);
    spell(Row<Digit>{row.begin, row.end - places, row.base}, true, text);
    if (places == 0) return true;
    append(target_.point, text);
    spell(Row<Digit>{row.end - places, row.end, row.base}, false, text);
    return true;
  }

  /// The digits of an integer part or of a fraction, with what joins them.
  template <class Digit, class Unit>
  void spell(const Row<Digit>& row, bool isInteger, GrowingBuffer<Unit>& text) const {
    if (writer_) {
      const Placement placement = isInteger ? Placement{} : Placement{Opening::fraction, {}};
      Unit* room = text.extend(writer_->measure(row.digits(), placement));
      return writer_->write(row.digits(), placement, room, context_);
    }
    const size_t groupSize = isInteger ? target_.groupSize : 0;
    if (groupSize == 0 || row.size() <= groupSize) {
      translate(row.begin, row.size(), text.extend(row.size()));
      return;
    }
    const size_t groups = static_cast<uint32_t>(row.size() - 1) / target_.groupSize;
    Unit* next =
        translate(row.begin, row.size() - groups * groupSize, text.extend(row.size() + groups));
    for (const Digit* group = row.end - groups * groupSize; group != row.end; group += groupSize) {
      *next = static_cast<Unit>(target_.group);
      next = translate(group, groupSize, next + 1);
    }
  }

 private:
  // From here on, the vector loop repays its set-up.
  static constexpr size_t kVectorDigits = 128;

  template <class Unit>
  static void append(const Mark& mark, GrowingBuffer<Unit>& text) {
    for (size_t index = 0; index < mark.length; ++index)
      *text.extend(1) = static_cast<Unit>(mark.units[index]);
  }

  template <class Digit, class Unit>
  Unit* translate(const Digit* digits, size_t count, Unit* text) const {
    if constexpr (sizeof(Digit) == 1 && sizeof(Unit) == 1) {
      if (count >= kVectorDigits) {
        writeSimple({digits, count}, target_.symbols, text, context_.simd());
        return text + count;
      }
    }
    const uint8_t* const symbols = target_.symbols.data();
    for (size_t index = 0; index < count; ++index)
      text[index] = static_cast<Unit>(symbols[digits[index] & 0xFF]);
    return text + count;
  }

  const TargetRules& target_;
  size_t maxDigits_;
  std::optional<Writer> writer_;
  Context context_;
};

}  // namespace radix
