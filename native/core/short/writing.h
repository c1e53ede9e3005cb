// Writes a short result: sign, prefix, zeros, groups, point and suffix.
#pragma once

#include "core/runtime/growing_buffer.h"
#include "core/short/kinds.h"
#include "core/short/sixteen.h"
#include "core/symbols/groups.h"
#include "core/symbols/writer.h"

namespace radix {

/// Writes `char16_t`, or `char` for a Latin-1 target. A row needs kSlack digits of room after it.
class RowWriter {
 public:
  /// The writer is null if the target is simple.
  RowWriter(const ShortTable& table, const Writer* writer, Simd simd)
      : target_(table.target()),
        maxDigits_(table.precision().maxDigits),
        writer_(writer),
        simd_(simd),
        isUnjoined_(target_.isBare() && target_.pattern.digits == 0) {
    TableCursor::require(writer != nullptr ? writer->base() == target_.base()
                                           : target_.simple != 0);
  }

  /// The most digits that write() adds in front of a row.
  size_t roomBefore(size_t places) const { return target_.width + places + 1 + kKindDigits; }

  /// Writes `row`, which has no leading zeros, with `padding` zeros after its fraction. When
  /// checked against maxDigits, the fraction counts as at least `leastPlaces` digits. Returns
  /// false, and writes nothing, if the value is declined.
  template <class Digit, class Unit>
  bool write(Row<Digit> row, size_t padding, size_t leastPlaces, GrowingBuffer<Unit>& text) const {
    const ShortText& lead = row.empty()    ? target_.beforeZero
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
    if (row.size() < places || !target_.largest.admits(row.begin, row.end)) return false;

    append(lead, text);
    spell(Row<Digit>{row.begin, row.end - places, row.base}, true, text);
    if (places > 0) {
      append(target_.point, text);
      spell(Row<Digit>{row.end - places, row.end, row.base}, false, text);
    }
    append(target_.suffix, text);
    return true;
  }

  /// write() for an integer, with a fast path for plain digits between a lead and a suffix.
  template <class Unit>
  bool writeInteger(Row<uint8_t> row, GrowingBuffer<Unit>& text) const {
    if (!isUnjoined_ || row.empty()) return writeAnyInteger(row, text);
    const ShortText& lead = row.negative ? target_.beforeNegative : target_.beforePositive;
    const size_t length = target_.width == 0 ? row.size() : target_.width;
    if (lead.isMissing() || !pad(row, length)) return false;
    Unit* next = text.extend(lead.length + length, kSlack);
    for (size_t index = 0; index < lead.length; ++index)
      *next++ = static_cast<Unit>(lead.units[index]);
    translate(row.begin, length, next);
    append(target_.suffix, text);
    return true;
  }

  /// Writes digits that spell bytes, zero-filled in front to `length`, and then `padding` symbols.
  template <class Digit, class Unit>
  bool writeDigits(Row<Digit> row, size_t length, size_t padding, GrowingBuffer<Unit>& text) const {
    if (target_.beforeZero.isMissing() || !pad(row, length) ||
        !target_.largest.admits(row.begin, row.end))
      return false;
    append(target_.beforeZero, text);
    spell(row, true, text);
    if (target_.padding != 0)
      std::fill_n(text.extend(padding), padding, static_cast<Unit>(target_.padding));
    append(target_.suffix, text);
    return true;
  }

 private:
  /// Puts zeros in front up to `length`. Returns false if the row or that length is too long.
  template <class Digit>
  bool pad(Row<Digit>& row, size_t length) const {
    if (row.size() > length || length > maxDigits_) return false;
    row.prepend(length - row.size());
    return true;
  }

  /// Writes the digits of an integer part or a fraction, with their group symbols or delimiters.
  template <class Digit, class Unit>
  void spell(const Row<Digit>& row, bool isInteger, GrowingBuffer<Unit>& text) const {
    if (writer_ != nullptr) return spellSymbols(row.digits(), isInteger, text);
    if (target_.numeralWidth > 0) return spellValues(row, isInteger, text);
    if (target_.pattern.length > 0) return spellPattern(row, text);
    if (!isInteger || target_.groupSize == 0) {
      translate(row.begin, row.size(), text.extend(row.size(), kSlack));
      return;
    }
    Unit* const start = text.extend(0, 2 * row.size() + kSlack);
    Unit* next = start;
    forEachGroup(row.size(), 0, target_.groupSize, [&](size_t begin, size_t length, bool) {
      if (begin > 0) *next++ = static_cast<Unit>(target_.joiner);
      next = translate(row.begin + begin, length, next);
    });
    text.extend(static_cast<size_t>(next - start));
  }

  template <class Digit, class Unit>
  void spellPattern(Row<Digit> row, GrowingBuffer<Unit>& text) const {
    const Pattern& pattern = target_.pattern;
    Unit* next = text.extend(pattern.length);
    for (const uint8_t unit : std::span(pattern.units).first(pattern.length))
      *next++ =
          static_cast<Unit>(unit != 0 || row.empty() ? unit : target_.symbols[*row.begin++ & 0xFF]);
  }

  /// Writes each digit as its decimal value, with delimiters. A number's first digit is not padded.
  template <class Digit, class Unit>
  void spellValues(const Row<Digit>& row, bool isInteger, GrowingBuffer<Unit>& text) const {
    if (row.empty()) return;
    const size_t padded = target_.pattern.digits == 0 ? target_.numeralWidth : 1;
    const auto joiner = static_cast<Unit>(target_.joiner);
    Unit* const start = text.extend(0, 4 * row.size());
    Unit* next = start;
    size_t least = isInteger ? 1 : padded;
    for (const unsigned value : std::span(row.begin, row.end)) {
      if (least > 2 || value > 99) *next++ = static_cast<Unit>('0' + value / 100);
      if (least > 1 || value > 9) *next++ = static_cast<Unit>('0' + value / 10 % 10);
      *next++ = static_cast<Unit>('0' + value % 10);
      *next++ = joiner;
      least = padded;
    }
    text.extend(static_cast<size_t>(next - start) - 1);
  }

  template <class Unit>
  [[gnu::noinline, gnu::flatten]] bool writeAnyInteger(Row<uint8_t> row,
                                                       GrowingBuffer<Unit>& text) const {
    return write(row, 0, 0, text);
  }

  template <class Unit>
  [[gnu::noinline]] void spellSymbols(DigitView digits, bool isInteger,
                                      GrowingBuffer<Unit>& text) const {
    const Placement placement = isInteger ? Placement{} : Placement{Opening::fraction, {}};
    writer_->write(digits, placement, text.extend(writer_->measure(digits, placement)),
                   Context(1, simd_));
  }

  template <class Unit>
  static void append(const ShortText& given, GrowingBuffer<Unit>& text) {
    for (size_t index = 0; index < std::min<size_t>(given.length, kMaxLeadUnits); ++index)
      *text.extend(1) = static_cast<Unit>(given.units[index]);
  }

  template <class Digit, class Unit>
  Unit* translate(const Digit* digits, size_t count, Unit* text) const {
    if constexpr (sizeof(Digit) == 1 && sizeof(Unit) == 1) {
      if (count >= kWideLoopUnits) {
        writeSimple({digits, count}, target_.symbols, text, simd_);
        return text + count;
      }
    }
#if RADIX_SIXTEEN
    if constexpr (sizeof(Digit) == 1 && sizeof(Unit) == 1) {
      if (target_.runs.count > 0 && simd_ != Simd::none) {
        for (size_t index = 0; index < count; index += 16)
          writeSixteen(digits + index, target_.runs, text + index);
        return text + count;
      }
    }
#endif
    const uint8_t* const symbols = target_.symbols.data();
    for (size_t index = 0; index < count; ++index)
      text[index] = static_cast<Unit>(symbols[digits[index] & 0xFF]);
    return text + count;
  }

  const TargetRules& target_;
  size_t maxDigits_;
  const Writer* writer_;
  Simd simd_;
  bool isUnjoined_;
};

}  // namespace radix
