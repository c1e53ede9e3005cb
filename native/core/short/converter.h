// A value in one go: read, cut, round and write, with no allocation at the usual sizes.
//
// Each method returns false, and writes nothing, for a value that it declines. The general path
// then converts that value or says what is wrong with it.
#pragma once

#include <span>

#include "core/fraction/scale.h"
#include "core/short/bytes.h"
#include "core/short/integers.h"
#include "core/short/precision.h"

namespace radix {

/// Methods off the usual path are marked noinline, so that inlined() compiles only the rest into
/// one function.
class ShortConverter {
 public:
  /// A source or target that is not simple needs `reading` or `writing`, which must outlive this.
  ShortConverter(const ShortTable& table, Bytes reading, Bytes writing, const Context& context,
                 size_t mostUnits = kMaxShortUnits)
      : table_(table),
        source_(table_, reading, context.simd(), mostUnits),
        target_(table_, writing, context),
        isPlain_(table.precision().decimalShift == 0 && !spellsBytes()),
        needsNoPlan_(isPlain_ && table.precision().significantDigits == 0 &&
                     table.precision().padsFraction == 0 && table.target().base() <= kMaxByteBase) {
  }

  const ShortTable& table() const { return table_; }
  const ShortSource& source() const { return source_; }
  const ShortTarget& target() const { return target_; }

  bool spellsBytes() const { return table_.bytes().isEveryValue != 0; }
  /// Whether a value stands for its own number: it is not shifted, and does not spell bytes.
  bool isPlain() const { return isPlain_; }
  /// Whether an integer is written as its digits, of one byte each, with nothing to cut or pad.
  bool needsNoPlan() const { return needsNoPlan_; }

  /// Whether a bigint or number input can be used as its own value. In general its decimal figures
  /// are read as digits of the source: 101 means five in base 2, and 101 only in base 10.
  bool takesAsItIs(const ShortNumber& integer) const {
    const size_t mostBits = table_.source().integerBits;
    return mostBits > 0 && bitLength(integer.limbs) <= mostBits;
  }

  /// Converts text to text. The input is UTF-16, or bytes of which only ASCII is read.
  template <class Unit, class Out>
  bool convert(std::span<const Unit> text, GrowingBuffer<Out>& out) const {
    return source_.read(text, [&](auto& row) {
      if constexpr (kHasLanes && sizeof(*row.begin) == 1) {
        const size_t vectors =
            table_.lanes().ofDigits.vectorsFor(row.size(), target_.context().simd());
        if (vectors > 0 && row.places == 0 && needsNoPlan_)
          return target_.writeByLanes(row, vectors, out);
      }
      return convertDigits(row, out);
    });
  }

  /// Reads text, calls `use` with the number, and returns what `use` returns. The number's fraction
  /// has no trailing zeros.
  template <class Unit, class Use>
  bool parse(std::span<const Unit> text, const Use& use) const {
    if (!isPlain_) return parseShifted(text, use);
    return source_.read(text, [&](auto& row) {
      row.trimFraction();
      return source_.join(row, use);
    });
  }

  /// Writes a number as the target's text. Destroys the limbs.
  template <class Out>
  bool format(const ShortNumber& number, GrowingBuffer<Out>& out) const {
    if (number.places > 0 || number.limbs.size() > kShortBasecaseWords || !needsNoPlan_)
      return isPlain_ ? formatAny(number.negative, number.limbs, number.places, out)
                      : formatShifted(number.negative, number.limbs, number.places, out);
    return target_.writeInteger(number.negative, number.limbs, out);
  }

  /// Writes from 1 to IntegerColumn::kMostBytes bytes as the target's text.
  template <class Out>
  bool encode(std::span<uint8_t> bytes, GrowingBuffer<Out>& out) const {
    const IntegerColumn number(bytes, bytes.size(), false, true);
    LimbBuffer room(number.limbs());
    return writeBytes(table_, target_, {number.load(0, room.data()).limbs, bytes.size()}, out);
  }

  /// Reads text as bytes into `roomFor(count)`. Declines if that span's size is not `count`.
  template <class Unit, class Room>
  [[gnu::noinline]] bool decode(std::span<const Unit> text, const Room& roomFor) const {
    return source_.read(text, [&](auto& row) {
      return bytesOfRow(table_, source_, row, [&](ByteString bytes) {
        const std::span<uint8_t> room = roomFor(bytes.size);
        return !room.empty() && room.size() == bytes.size &&
               IntegerColumn(room, room.size(), false, true).store(0, {false, bytes.limbs});
      });
    });
  }

 private:
  /// Where the number was cut off, and the remainder that was dropped.
  struct Cut {
    bool negative = false;
    size_t sourcePlaces = 0;
    size_t places = 0;
    Remainder remainder = Remainder::zero;
    /// The places at which the fraction was tested for an end, and did not end. They count against
    /// maxDigits, as they do in the general path.
    size_t triedPlaces = 0;
  };

  template <class Digit, class Out>
  [[gnu::noinline, gnu::flatten]] bool convertDigits(Row<Digit> row,
                                                     GrowingBuffer<Out>& out) const {
    if (!isPlain_) return convertShiftedOrBytes(row, out);
    if (row.places >= static_cast<ptrdiff_t>(kShortPlaces) ||
        (row.places > 0 && row.size() > kMaxShortUnits))
      return convertLongFraction(row.digits(), row.negative, static_cast<size_t>(row.places), out);
    if (row.places == 0 && row.size() > kShortBasecaseWords * source_.radix().digits())
      return writeScaled(DigitView(row.digits()), {.negative = row.negative}, out);
    return source_.join(row, [&](const ShortNumber& number) { return format(number, out); });
  }

  template <class Digit, class Out>
  [[gnu::noinline]] bool convertShiftedOrBytes(Row<Digit> row, GrowingBuffer<Out>& out) const {
    if (spellsBytes())
      return bytesOfRow(table_, source_, row,
                        [&](ByteString bytes) { return writeBytes(table_, target_, bytes, out); });
    return row.size() <= kMaxShortUnits && source_.join(row, [&](const ShortNumber& number) {
      return formatShifted(number.negative, number.limbs, number.places, out);
    });
  }

  /// Calls `use` with the number times 10^decimalShift. Its `places` then count decimal places.
  template <class Use>
  bool shift(ShortNumber number, const Use& use) const {
    const int32_t shift = table_.precision().decimalShift;
    if (spellsBytes() || shift > kMaxShortShift ||
        (number.places > 0 && source_.radix().base() != 10))
      return false;
    const ptrdiff_t places = static_cast<ptrdiff_t>(number.places) - shift;
    number.places = static_cast<size_t>(std::max<ptrdiff_t>(0, places));
    LimbBuffer room(places < 0 ? number.limbs.size() + kMaxShortShift / 19 + 3 : 0);
    if (places < 0 && !number.limbs.empty()) {
      number.limbs = {room.data(),
                      std::copy(number.limbs.begin(), number.limbs.end(), room.data())};
      scaleLimbs(number.limbs, radixOfPlaces(), 0, radixOfPlaces(), static_cast<size_t>(-places));
    }
    return use(number);
  }

  /// parse() with a shift. Declines unless the result is whole, and within maxDigits in every base.
  template <class Unit, class Use>
  [[gnu::noinline]] bool parseShifted(std::span<const Unit> text, Use use) const {
    const PrecisionRules& rules = table_.precision();
    const auto useWhole = [&](const ShortNumber& number) {
      return number.places == 0 && use(number);
    };
    return std::ssize(text) + 4 * ptrdiff_t{rules.decimalShift} <= ptrdiff_t{rules.maxDigits} &&
           source_.read(text, [&](auto& row) {
             row.trimFraction();
             return source_.join(row,
                                 [&](const ShortNumber& given) { return shift(given, useWhole); });
           });
  }

  template <class Out>
  [[gnu::noinline]] bool formatShifted(bool negative, ShortLimbs limbs, size_t places,
                                       GrowingBuffer<Out>& out) const {
    return shift({negative, limbs, places}, [&](const ShortNumber& number) {
      return formatAny(negative, number.limbs, number.places, out);
    });
  }

  template <class Out>
  [[gnu::noinline]] bool convertLongFraction(DigitView digits, bool negative, size_t sourcePlaces,
                                             GrowingBuffer<Out>& out) const {
    const Places places = placesFor(table_.precision().places, sourcePlaces);
    if (places.cutOff == Places::kNowhere || table_.target().kind != SystemKind::standard)
      return false;
    TableCursor::require(allInRange(digits));
    const Base to = target_.radix().base();
    const size_t whole = digitsToHold(digits.above(sourcePlaces).size(), digits.base(), to);
    return writeFraction(negative, sourcePlaces, places, out, [&](size_t count, const auto& use) {
      if (count != places.cutOff && sourcePlaces >= kShortPlaces &&
          !mayEnd(digits.last(sourcePlaces), source_.radix(), to))
        return false;
      DigitBuffer scaled(whole + count, to);
      const Remainder remainder =
          scale({digits, -static_cast<int64_t>(sourcePlaces)}, static_cast<int64_t>(count),
                scaled.span(), target_.context());
      return use(DigitView(scaled.span()), remainder);
    });
  }

  const WordRadix& radixOfPlaces() const {
    return table_.precision().decimalShift == 0 ? source_.radix() : WordRadix::ofByteBase(10);
  }

  /// Takes the fields of a ShortNumber separately, so that they are passed in registers.
  template <class Out>
  [[gnu::noinline, gnu::flatten]] bool formatAny(bool negative, ShortLimbs number,
                                                 size_t sourcePlaces,
                                                 GrowingBuffer<Out>& out) const {
    if (sourcePlaces >= kShortPlaces) return false;
    const PrecisionRules& rules = table_.precision();
    const WordRadix& from = radixOfPlaces();
    const WordRadix& to = target_.radix();
    Places places = placesFor(rules.places, sourcePlaces);
    const bool needsNoScaling = sourcePlaces == 0 || number.empty() ||
                                (from.base() == to.base() && sourcePlaces <= places.cutOff);
    if (needsNoScaling) return writeScaled(number, {negative, sourcePlaces, sourcePlaces}, out);

    if (rules.significantDigits > 0)
      places = {.cutOff = placesForSignificant(number, from.base(), sourcePlaces, to.base(),
                                               rules.significantDigits)};
    return writeFraction(negative, sourcePlaces, places, out, [&](size_t count, const auto& use) {
      // Each place adds one word at most.
      LimbBuffer room(number.size() + count + 2);
      ShortLimbs limbs(room.data(), std::copy(number.begin(), number.end(), room.data()));
      const Remainder remainder = scaleLimbs(limbs, from, sourcePlaces, to, count);
      return use(limbs, remainder);
    });
  }

  /// Writes a fraction whole if it ends, and else rounded. `scaleBy(count, use)` must move the
  /// point by `count` target places, and return `use(wholePart, remainder)`.
  template <class Out, class Scale>
  bool writeFraction(bool negative, size_t sourcePlaces, Places places, GrowingBuffer<Out>& out,
                     const Scale& scaleBy) const {
    size_t tried = 0;
    for (const size_t count : {places.end, places.cutOff}) {
      if (count == Places::kNowhere) continue;
      bool isWritten = false;
      const bool isSettled = scaleBy(count, [&](auto whole, Remainder remainder) {
        if (count != places.cutOff && remainder != Remainder::zero) return false;
        isWritten = writeScaled(whole, {negative, sourcePlaces, count, remainder, tried}, out);
        return true;
      });
      if (isSettled) return isWritten;
      tried = count;
    }
    return false;
  }

  template <class Out>
  bool writeScaled(ShortLimbs limbs, const Cut& cut, GrowingBuffer<Out>& out) const {
    if (limbs.size() <= kShortBasecaseWords) return write(limbs, cut, out);
    return writeScaled(ManyLimbs{limbs}, cut, out);
  }

  /// `number` is ManyLimbs, or digits of any base.
  template <class Number, class Out>
  [[gnu::noinline]] bool writeScaled(Number number, Cut cut, GrowingBuffer<Out>& out) const {
    return write(number, cut, out);
  }

  /// Rounds and pads by the rules of lib/general/plan/precision.ts.
  template <class Number, class Out>
  bool write(const Number& number, const Cut& cut, GrowingBuffer<Out>& out) const {
    const PrecisionRules& rules = table_.precision();
    const size_t significant = rules.significantDigits;
    size_t mostPadding = 0;
    if (rules.padsFraction != 0)
      mostPadding =
          significant > 0 ? significant : placesFor(rules.places, cut.sourcePlaces).cutOff;
    if (mostPadding == Places::kNowhere) return false;
    const RowWriter& writer = target_.rowWriter();

    return target_.withRow(number, writer.roomBefore(cut.places) + 1, mostPadding, [&](auto row) {
      row.negative = cut.negative;
      row.places = static_cast<ptrdiff_t>(cut.places);
      const auto isTooLong = [&] { return significant > 0 && row.size() > significant; };
      Remainder remainder = cut.remainder;
      while (isTooLong()) remainder = shorten(row, remainder);
      const auto leastPlaces =
          std::max<size_t>(cut.triedPlaces, std::max<ptrdiff_t>(0, row.places));
      size_t padding = 0;
      if (remainder != Remainder::zero) {
        if (rules.mayRound == 0) return false;
        round(row, remainder, rules);
        // Rounding 9.99 up to 10.00 gains a leading digit, so a trailing zero is dropped.
        if (isTooLong()) shorten(row, Remainder::zero);
      } else {
        row.trimFraction();
        const size_t used = significant > 0 ? std::max<size_t>(1, row.size()) : row.places;
        if (used < mostPadding) padding = mostPadding - used;
      }
      return writer.write(row, padding, leastPlaces, out);
    });
  }

  ShortTable table_;
  ShortSource source_;
  ShortTarget target_;
  bool isPlain_;
  bool needsNoPlan_;
};

}  // namespace radix
