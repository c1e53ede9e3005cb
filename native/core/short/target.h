// The target side of a short conversion: from limbs, or from digits of another base, to a row of
// the target's digits. Its RowWriter makes text of that.
#pragma once

#include <span>

#include "core/radix/rebase.h"
#include "core/radix/thresholds.h"
#include "core/short/limbs.h"
#include "core/short/writing.h"

namespace radix {

/// A number with more limbs than the base case handles.
struct ManyLimbs {
  std::span<const mp_limb_t> limbs;
};

class ShortTarget {
 public:
  /// A target that is not simple needs its writing table. Both tables must outlive this.
  ShortTarget(const ShortTable& table, Bytes writing, const Context& context)
      : lanes_(table.lanes()),
        rowWriter_(table, table.target().simple != 0 ? nullptr : &ownWriter_.emplace(writing),
                   context.simd()),
        radix_(radixOf(table.target().base(), ownRadix_)),
        context_(context) {}
  ShortTarget(const ShortTarget&) = delete;
  ShortTarget& operator=(const ShortTarget&) = delete;

  const WordRadix& radix() const { return radix_; }
  const RowWriter& rowWriter() const { return rowWriter_; }
  const Context& context() const { return context_; }

  /// Converts a number to a Row of the target's digits, with room `before` and `after` it, and
  /// returns `use(row)`. The number is digits of any base, ManyLimbs, or at most
  /// kShortBasecaseWords limbs, which are destroyed.
  template <class Number, class Use>
  bool withRow(const Number& number, size_t before, size_t after, const Use& use) const {
    const auto withDigits = [&]<class Digit>(Digit /*type*/) {
      RowBuffer<Digit> room(before + roomFor(number) + after + kSlack);
      Digit* const end = room.data() + (room.size() - after - kSlack);
      return use(Row<Digit>{spell(number, end), end, radix_.base()});
    };
    return radix_.base() <= kMaxByteBase ? withDigits(uint8_t{}) : withDigits(uint32_t{});
  }

  /// Writes an integer in a base up to 256. Destroys its limbs: at most kShortBasecaseWords.
  template <class Out>
  bool writeInteger(bool negative, ShortLimbs limbs, GrowingBuffer<Out>& out) const {
    return writeSpelled(negative, out, [&](uint8_t* end) { return spell(limbs, end); });
  }

  /// Writes an integer from the source's digits, in as many vectors as vectorsFor() asks for.
  template <class Out>
  bool writeByLanes(const Row<uint8_t>& row, size_t vectors, GrowingBuffer<Out>& out) const {
    return writeSpelled(row.negative, out, [&](uint8_t* end) {
      return spellInLanes(lanes_, std::span(row.begin, row.end), vectors, end);
    });
  }

 private:
  template <class Out, class Spell>
  bool writeSpelled(bool negative, GrowingBuffer<Out>& out, const Spell& spellUpTo) const {
    std::array<uint8_t, kMaxShortPadding + 64 * (kShortBasecaseWords + 2) + kSlack> room;
    uint8_t* const end = room.data() + (room.size() - kSlack);
    return rowWriter_.writeInteger({spellUpTo(end), end, radix_.base(), negative}, out);
  }

  size_t roomFor(ShortLimbs limbs) const {
    return std::max(16 * kLaneVectors, digitsToSpell(limbs, radix_));
  }
  size_t roomFor(DigitView digits) const {
    return digitsToHold(digits.size(), digits.base(), radix_.base());
  }

  size_t roomFor(ManyLimbs number) const {
    return digitsToHold(number.limbs.size_bytes(), kMaxByteBase, radix_.base());
  }

  /// Each overload writes the target's digits, ending at `end`, and returns the first non-zero one.
  template <class Digit>
  Digit* spell(ShortLimbs limbs, Digit* end) const {
#if RADIX_SIXTEEN
    if constexpr (sizeof(Digit) == 1) {
      if (radix_.base() == 16 && context_.simd() != Simd::none) return spellNibbles(limbs, end);
    }
#endif
    if constexpr (kHasLanes && sizeof(Digit) == 1) {
      const size_t vectors = lanes_.ofBytes.vectorsFor((bitLength(limbs) + 7) / 8, context_.simd());
      if (vectors > 0 && limbs.size() <= kLaneVectors)
        return spellInLanes(lanes_, limbs, vectors, end);
    }
    return spellLimbs(limbs, radix_, end);
  }

  template <class Digit>
  Digit* spell(DigitView digits, Digit* end) const {
    TableCursor::require(allInRange(digits));
    const Row<Digit> row{end - roomFor(digits), end, radix_.base()};
    rebase(digits, row.digits(), context_);
    return row.begin + leadingRun(row.digits(), 0);
  }

  template <class Digit>
  Digit* spell(ManyLimbs number, Digit* end) const {
    const Row<Digit> row{end - roomFor(number), end, radix_.base()};
    fromInteger(number.limbs, row.digits(), context_);
    return row.begin + leadingRun(row.digits(), 0);
  }

  // Built only for systems that need them, because each takes as long to set up as a value takes to
  // convert.
  Unset<Writer> ownWriter_;
  Unset<WordRadix> ownRadix_;

  const LaneRules& lanes_;
  RowWriter rowWriter_;
  const WordRadix& radix_;
  Context context_;
};

}  // namespace radix
