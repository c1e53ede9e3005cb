// Short values in one go: read, cut, round and write, with no allocation at the usual sizes.
//
// Each method returns false, and writes nothing, for a value that it declines. The general path
// then converts that value or says what is wrong with it.
#pragma once

#include <memory>
#include <span>

#include "core/gmp/bytes.h"
#include "core/radix/rebase.h"
#include "core/radix/thresholds.h"
#include "core/short/precision.h"
#include "core/short/reading.h"
#include "core/short/writing.h"

namespace radix {

using Bytes = std::span<const uint8_t>;

/// The number ± limbs × (the source's base)^-places.
struct ShortNumber {
  bool negative = false;
  ShortLimbs limbs;
  size_t places = 0;
};

class ShortConverter {
 public:
  /// A side that is not simple needs its reading or writing table, which must outlive this.
  ShortConverter(const ShortTable& table, Bytes reading, Bytes writing, const Context& context)
      : table_(table),
        reader_(table.source().simple != 0 ? nullptr : &ownReader_.emplace(reading)),
        layout_(table, table.target().simple != 0 ? nullptr : &ownWriter_.emplace(writing),
                context.simd()),
        context_(context),
        from_(radixOf(table.source().base(), ownFrom_)),
        to_(radixOf(table.target().base(), ownTo_)) {
    TableCursor::require(reader_ == nullptr || reader_->base() == from_.base());
  }
  ShortConverter(const ShortConverter&) = delete;
  ShortConverter& operator=(const ShortConverter&) = delete;

  const ShortTable& table() const { return table_; }

  /// Whether a bigint or a number that is given as a value, and so is read in the source system,
  /// stands for itself.
  bool takesAsItIs(const ShortNumber& integer) const {
    const size_t mostBits = table_.source().integerBits;
    return mostBits > 0 && bitLength(integer.limbs) <= mostBits;
  }

  /// Text is UTF-16, or bytes of which only ASCII is read.
  template <class Unit, class Out>
  bool convert(std::span<const Unit> text, GrowingBuffer<Out>& out) const {
    return read(text, [&](auto row) {
      if constexpr (kHasLanes && sizeof(*row.begin) == 1) {
        const size_t vectors = table_.lanes().ofDigits.vectorsFor(row.size(), context_.simd());
        if (vectors > 0 && row.places == 0 && needsNoPlan()) {
          return writeInteger(row.negative, out, [&](uint8_t* end) {
            return spellInLanes(table_.lanes(), std::span(row.begin, row.end), vectors, end);
          });
        }
      }
      return convertDigits(row, out);
    });
  }

  /// Returns what `use` does with the number, which has no zeros at the end of its fraction.
  template <class Unit, class Use>
  bool parse(std::span<const Unit> text, const Use& use) const {
    return read(text, [&](auto row) {
      row.trimFraction();
      return join(row, use);
    });
  }

  /// Destroys the limbs.
  template <class Out>
  bool format(const ShortNumber& number, GrowingBuffer<Out>& out) const {
    if (number.places > 0 || number.limbs.size() > kShortBasecaseWords || !needsNoPlan())
      return formatAny(number, out);
    return writeInteger(number.negative, out,
                        [&](uint8_t* end) { return spell(number.limbs, end); });
  }

  /// One zero digit for each zero byte in front and then the number, or the number at the width.
  template <class Out>
  bool encode(DigitView bytes, GrowingBuffer<Out>& out) const {
    const size_t zeros = leadingRun(bytes, 0);
    const size_t width = table_.target().width;
    return withRow(rebased(bytes), width + zeros, 0, [&](auto row) {
      const size_t length = width > 0 ? width : zeros + row.size();
      if (row.size() > length || length > table_.precision().maxDigits) return false;
      row.prepend(length - row.size());
      layout_.spell(row, true, out);
      return true;
    });
  }

  /// Returns what `use` does with the count of zero digits in front, and the bytes of the number.
  template <class Use>
  bool decode(std::span<const char16_t> text, const Use& use) const {
    return read(text, [&](const auto& row) {
      const DigitView digits = row.digits();
      TableCursor::require(allInRange(digits));
      DigitBuffer bytes(digitsToHold(digits.size(), digits.base(), kMaxByteBase), kMaxByteBase);
      rebase(digits, bytes.span(), context_);
      return use(leadingRun(digits, 0), withoutLeadingZeros(bytes.span()));
    });
  }

 private:
  static constexpr size_t kInlineDigits = 1024;

  /// Room for a value that needs no destructor. Unlike std::optional, it costs nothing until used.
  template <class T>
  union Unset {
    T value;
    Unset() {}
    template <class Argument>
    const T& emplace(const Argument& argument) {
      return *std::construct_at(&value, argument);
    }
  };

  static const WordRadix& radixOf(Base base, Unset<WordRadix>& room) {
    return base <= kMaxByteBase ? WordRadix::ofByteBase(base)
                                : room.emplace(WordRadix::widest(base));
  }

  /// How the digits that are to be written came about.
  struct Cut {
    bool negative = false;
    size_t sourcePlaces = 0;
    size_t places = 0;
    Remainder remainder = Remainder::zero;
    /// The places at which the fraction was found not to end, if it was tried.
    size_t triedPlaces = 0;
  };

  /// Digits in another base, as a source of digits for withRow().
  struct Rebased {
    DigitView digits;
    size_t room;
  };

  Rebased rebased(DigitView digits) const {
    TableCursor::require(allInRange(digits));
    return {digits, digitsToHold(digits.size(), digits.base(), to_.base())};
  }

  template <class Unit, class Use>
  bool read(std::span<const Unit> text, const Use& use) const {
    if (text.size() > kMaxShortUnits) return false;
    if (reader_ == nullptr)
      return readBy<uint8_t>(SimpleLexer<Unit>{table_, context_.simd()}, text, use);
    if constexpr (sizeof(Unit) == 1) {
      return false;
    } else {
      return readByTrie(text, use);
    }
  }

  template <class Use>
  [[gnu::noinline]] bool readByTrie(std::span<const char16_t> text, const Use& use) const {
    const TrieLexer lexer{table_, *reader_, context_.simd()};
    return from_.base() <= kMaxByteBase ? readBy<uint8_t>(lexer, text, use)
                                        : readBy<uint32_t>(lexer, text, use);
  }

  template <class Digit, class Lexer, class Unit, class Use>
  bool readBy(const Lexer& lexer, std::span<const Unit> text, const Use& use) const {
    InlineBuffer<Digit, kInlineDigits> room(kSlack + kKindDigits + text.size());
    Digit* const start = room.data() + kSlack + kKindDigits;
    Row<Digit> row{start, start, from_.base()};
    return readInto(lexer, text, row) && use(row);
  }

  template <class Lexer, class Unit, class Digit>
  bool readInto(const Lexer& lexer, std::span<const Unit> text, Row<Digit>& row) const {
    const SourceRules& source = table_.source();
    const bool isRead =
        source.pattern.digits == 0 ? readNumeral(lexer, text, row) : readPattern(lexer, text, row);
    if (!isRead || row.size() > table_.precision().maxDigits) return false;
    return source.kind == SystemKind::standard || decodeKind(row, source);
  }

  template <class Digit, class Use>
  bool join(const Row<Digit>& row, const Use& use) const {
    if (row.size() > kDirectToBytesWords * from_.digits()) return false;
    LimbBuffer limbs(limbsToHold(row));
    return use(ShortNumber{row.negative, joinDigits(row, from_, limbs.data(), context_.simd()),
                           static_cast<size_t>(row.places)});
  }

  template <class Digit, class Out>
  [[gnu::noinline, gnu::flatten]] bool convertDigits(Row<Digit> row,
                                                     GrowingBuffer<Out>& out) const {
    if (row.places == 0 && row.size() > kShortBasecaseWords * from_.digits())
      return writeRebased(row.digits(), {.negative = row.negative}, out);
    return join(row, [&](const ShortNumber& number) { return format(number, out); });
  }

  /// Whether an integer is written as its digits, of one byte each, with nothing to cut or pad.
  bool needsNoPlan() const {
    const PrecisionRules& rules = table_.precision();
    return rules.significantDigits == 0 && rules.padsFraction == 0 && to_.base() <= kMaxByteBase;
  }

  /// For at most kShortBasecaseWords limbs, whose digits `spellUpTo(end)` writes.
  template <class Out, class Spell>
  bool writeInteger(bool negative, GrowingBuffer<Out>& out, const Spell& spellUpTo) const {
    std::array<uint8_t, kMaxShortPadding + 64 * (kShortBasecaseWords + 2) + kSlack> room;
    uint8_t* const end = room.data() + (room.size() - kSlack);
    return layout_.writeInteger({spellUpTo(end), end, to_.base(), negative}, out);
  }

  template <class Out>
  [[gnu::noinline, gnu::flatten]] bool formatAny(ShortNumber number,
                                                 GrowingBuffer<Out>& out) const {
    if (number.places >= kShortPlaces) return false;
    const PrecisionRules& rules = table_.precision();
    Cut cut{.negative = number.negative, .sourcePlaces = number.places, .places = number.places};
    const bool needsNoScaling =
        number.places == 0 || number.limbs.empty() ||
        (from_.base() == to_.base() && number.places <= rules.cutOff[number.places]);
    if (needsNoScaling) return writeLimbs(number.limbs, cut, out);

    const size_t endsBy = rules.endsBy[number.places];
    const size_t cutOff = rules.significantDigits == 0
                              ? rules.cutOff[number.places]
                              : placesForSignificant(number.limbs, from_.base(), number.places,
                                                     to_.base(), rules.significantDigits);
    for (const size_t places : {endsBy, cutOff}) {
      if (places == PrecisionRules::kNowhere) continue;
      // A word holds at least one digit.
      LimbBuffer room(number.limbs.size() + places + 2);
      ShortLimbs limbs(room.data(),
                       std::copy(number.limbs.begin(), number.limbs.end(), room.data()));
      cut.places = places;
      cut.remainder = scaleLimbs(limbs, from_, number.places, to_, places);
      if (places == cutOff || cut.remainder == Remainder::zero) return writeLimbs(limbs, cut, out);
      cut.triedPlaces = places;
    }
    return false;
  }

  template <class Out>
  bool writeLimbs(ShortLimbs limbs, const Cut& cut, GrowingBuffer<Out>& out) const {
    if (limbs.size() <= kShortBasecaseWords) return write(limbs, cut, out);
    return writeManyLimbs(limbs, cut, out);
  }

  template <class Out>
  [[gnu::noinline]] bool writeManyLimbs(ShortLimbs limbs, Cut cut, GrowingBuffer<Out>& out) const {
    DigitBuffer bytes(limbs.size_bytes(), kMaxByteBase);
    limbsToBytes(limbs, bytes.span());
    return writeRebased(bytes.span(), cut, out);
  }

  template <class Out>
  [[gnu::noinline]] bool writeRebased(DigitView digits, Cut cut, GrowingBuffer<Out>& out) const {
    return write(rebased(digits), cut, out);
  }

  /// Returns what `use` does with the target's digits of a number, given room around them.
  template <class Number, class Use>
  bool withRow(const Number& number, size_t before, size_t after, const Use& use) const {
    const auto withDigits = [&]<class Digit>(Digit /*type*/) {
      InlineBuffer<Digit, kInlineDigits> room(before + roomFor(number) + after + kSlack);
      Digit* const end = room.data() + (room.size() - after - kSlack);
      return use(Row<Digit>{spell(number, end), end, to_.base()});
    };
    return to_.base() <= kMaxByteBase ? withDigits(uint8_t{}) : withDigits(uint32_t{});
  }

  size_t roomFor(ShortLimbs limbs) const {
    return std::max(16 * kLaneVectors, digitsToSpell(limbs, to_));
  }
  static size_t roomFor(const Rebased& number) { return number.room; }

  template <class Digit>
  Digit* spell(ShortLimbs limbs, Digit* end) const {
    if constexpr (kHasLanes && sizeof(Digit) == 1) {
      const size_t vectors =
          table_.lanes().ofBytes.vectorsFor((bitLength(limbs) + 7) / 8, context_.simd());
      if (vectors > 0 && limbs.size() <= kLaneVectors)
        return spellInLanes(table_.lanes(), limbs, vectors, end);
    }
    return spellLimbs(limbs, to_, end);
  }

  template <class Digit>
  Digit* spell(const Rebased& number, Digit* end) const {
    const Row<Digit> row{end - number.room, end, to_.base()};
    rebase(number.digits, row.digits(), context_);
    return row.begin + leadingRun(row.digits(), 0);
  }

  /// Rounds and pads by the rules of lib/convert/plan.ts.
  template <class Number, class Out>
  bool write(const Number& number, const Cut& cut, GrowingBuffer<Out>& out) const {
    const PrecisionRules& rules = table_.precision();
    const size_t significant = rules.significantDigits;
    const size_t cutOff = rules.cutOff[cut.sourcePlaces];
    const bool pads = rules.padsFraction != 0;
    if (pads && significant == 0 && cutOff == PrecisionRules::kNowhere) return false;
    const size_t mostPadding = !pads ? 0 : significant > 0 ? significant : cutOff;

    return withRow(number, layout_.roomBefore(cut.places) + 1, mostPadding, [&](auto row) {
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
        // Rounding 9.99 up gains a digit in front, and so loses a zero behind.
        if (isTooLong()) shorten(row, Remainder::zero);
      } else {
        row.trimFraction();
        const size_t used = significant > 0 ? std::max<size_t>(1, row.size()) : row.places;
        if (used < mostPadding) padding = mostPadding - used;
      }
      return layout_.write(row, padding, leastPlaces, out);
    });
  }

  // For the systems that need them. Each costs as much to set up as a value does to convert.
  Unset<Reader> ownReader_;
  Unset<Writer> ownWriter_;
  Unset<WordRadix> ownFrom_;
  Unset<WordRadix> ownTo_;

  ShortTable table_;
  const Reader* reader_;
  Layout layout_;
  Context context_;
  const WordRadix& from_;
  const WordRadix& to_;
};

/// Runs `work` with the converter's usual path compiled into it. The methods for the other paths
/// are marked to stay out.
template <class Work>
[[gnu::flatten]] auto inlined(const Work& work) {
  return work();
}

}  // namespace radix
