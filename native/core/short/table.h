// The rules of one conversion of short values, as lib/short/native/table.ts compiles them.
// The table is not trusted: a damaged one gives wrong text or an exception, but nothing worse.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <numeric>
#include <span>

#include "core/digits.h"
#include "core/radix/word_radix.h"
#include "core/short/lanes.h"
#include "core/symbols/byte_map.h"
#include "core/symbols/table_cursor.h"

namespace radix {

using Bytes = std::span<const uint8_t>;

// These bounds, and the values of the enumerations, are shared with lib/short/.
inline constexpr size_t kMaxShortUnits = size_t{1} << 15;
/// The longest text that a background task takes whole.
inline constexpr size_t kMaxTextUnits = size_t{1} << 24;
inline constexpr size_t kMaxShortPadding = 1024;
inline constexpr size_t kMaxLeadUnits = 64;
inline constexpr int32_t kMaxShortShift = 127;

inline constexpr size_t kMaxShortLimbs = 512;

enum class SystemKind : uint32_t {
  standard,
  negative,
  balanced,
  bijective,
  complement,
  diminishedComplement
};

/// The inputs of the syntax machine that the reader acts on. Any other input only changes the
/// state.
enum class Input : uint8_t { foreign, digit, minus, point, prefix, end, fullRun };

/// A state of the syntax machine.
using State = uint8_t;
inline constexpr State kDeclined = 0;
inline constexpr State kStart = 1;
inline constexpr State kSigned = 2;

/// Consecutive digits whose symbols are consecutive code units, such as 0 to 9. The fields are the
/// constants of the vector loops in sixteen.h, which lib/short/native/runs.ts explains.
struct Run {
  std::array<uint8_t, 16> shift;
  std::array<uint8_t, 16> bound;
  std::array<uint8_t, 16> addend;
};

/// The runs that cover all digits of a system. There are none if its symbols are too scattered.
struct Runs {
  uint32_t count;
  std::array<Run, 8> runs;

  std::span<const Run> used() const { return {runs.data(), count}; }
  bool isSound() const { return count <= runs.size(); }
};

/// A sign with the prefix after it, a radix point, or an affix.
struct ShortText {
  uint32_t length;  // above kMaxLeadUnits if the system lacks it
  std::array<char16_t, kMaxLeadUnits> units;

  bool isMissing() const { return length > kMaxLeadUnits; }
};

/// A prefix or a suffix of the source. Each unit of the input may match `text` or `otherCase`.
struct Affix {
  ShortText text;
  ShortText otherCase;
};

/// One spelling of a fixed layout, such as that of a UUID. A layout of decimal values, such as
/// 10.0.0.1, has no fixed length, so only its count of digits is set.
struct Pattern {
  uint32_t digits;  // or 0 if the system has no layout
  uint32_t length;
  std::array<uint8_t, 64> units;  // 0 where a digit stands

  bool isSound() const { return length <= units.size(); }
};

/// The digits of the largest value that a layout holds. All are 0xFF if there is no such limit.
struct Largest {
  std::array<uint8_t, 64> digits;

  /// Whether a value is at most the largest. The range must hold every digit of the layout, or
  /// symbols that `digitOf` maps to them.
  template <class Digit, class DigitOf = std::identity>
  bool admits(const Digit* begin, const Digit* end, const DigitOf& digitOf = {}) const {
    return digits[0] == 0xFF ||
           !std::ranges::lexicographical_compare(
               digits.begin(), digits.begin() + std::min(end - begin, std::ssize(digits)), begin,
               end, {}, {}, digitOf);
  }
};

struct SourceRules {
  SystemKind kind;
  uint32_t highestDigit;
  uint32_t width;         // of a complement
  uint32_t simple;        // whether every symbol is simple, so that no trie is needed
  uint32_t prefixLetter;  // the x of 0x or its like, in lower case; or 0
  uint32_t groupSize;     // the length of a run that counts as Input::fullRun; or 0
  uint32_t integerBits;   // the most bits of a bigint that is read as its own value; or 0
  uint32_t numeralWidth;  // the width of delimited decimal digits in a simple system; else 0
  uint32_t wideCount;
  uint32_t isFramed;  // whether it has a layout, affixes or padding
  uint32_t prefixCount;
  uint32_t suffixCount;
  uint32_t padding;  // its code unit, or 0
  Largest largest;
  std::array<Pattern, 4> patterns;  // the usual one first
  Runs runs;
  ByteMap digits;
  ByteMap inputs;
  std::array<uint8_t, 16> inputOfRole;  // for a symbol of several units, by log₂ of its Role
  std::array<State, 256> steps;         // by 16 × state + input

  Base base() const { return Base{highestDigit} + 1; }
  size_t layoutDigits() const { return patterns[0].digits; }
  State step(State state, Input input) const {
    return steps[static_cast<uint8_t>(state << 4 | static_cast<uint8_t>(input))];
  }
};

/// A code unit beyond Latin-1, and the input of the syntax machine that it stands for.
struct WideUnit {
  char16_t unit;
  uint16_t input;
};

/// Target places per source place, in fixed point with kBits fraction bits.
struct PlacesRatio {
  static constexpr unsigned kBits = 40;

  uint32_t high;
  uint32_t low;

  /// `places` times this ratio, rounded up.
  size_t times(size_t places) const {
    const DoubleWord product = DoubleWord{uint64_t{high} << 32 | low} * places;
    return static_cast<size_t>((product + ((uint64_t{1} << kBits) - 1)) >> kBits);
  }
};

/// Where a fraction is cut off: see PlacesRule in lib/general/plan/precision.ts.
struct PlacesRule {
  /// Bounds on log(from) ÷ log(to). Both are 0 if the cut does not depend on the source's places.
  PlacesRatio finenessBelow;
  PlacesRatio finenessAbove;
  uint32_t extra;  // places to add; above kMaxShortPadding if the fraction may not be cut off
  uint32_t least;
  PlacesRatio endRatio;   // a fraction that ends at all does so within this ratio
  uint32_t followsToEnd;  // whether such a fraction is written whole, even beyond the cut
};

struct PrecisionRules {
  uint32_t significantDigits;  // or 0
  uint32_t padsFraction;
  uint32_t mayRound;
  uint32_t roundsAway;  // a bit for each case: remainder + 4 × negative + 8 × odd
  uint32_t maxDigits;
  int32_t decimalShift;  // unless it is 0, the source's places count as decimal ones
  PlacesRule places;
};

/// How bytes are spelled: see lib/general/plan/bytes.ts.
struct ByteRules {
  static constexpr uint32_t kAnyLength = UINT32_MAX;

  uint32_t isEveryValue;  // whether every value spells bytes, and is not converted as a number
  uint32_t sourceBits;    // the bits of a packed digit; 0 if digits are not packed
  uint32_t targetBits;
  uint32_t length;  // the bytes in every value, or kAnyLength
};

/// How many padding symbols follow `digits` digits of `bits`: see lib/system/definition/packing.ts.
inline size_t paddingAfter(size_t digits, size_t bits) {
  const size_t block = 8 / std::gcd<size_t>(bits, 8);
  return (0 - digits) & (block - 1);
}

struct TargetRules {
  SystemKind kind;
  uint32_t highestDigit;
  uint32_t width;         // or 0
  uint32_t simple;        // whether the digits and joiners are all simple
  uint32_t highestUnit;   // no code unit of a result is above this
  uint32_t groupSize;     // or 0
  uint32_t numeralWidth;  // the width of delimited decimal digits in a simple system; else 0
  uint32_t joiner;        // the group symbol or delimiter, if the system is simple
  uint32_t padding;       // the code unit that pads packed digits, or 0
  ShortText beforeZero;
  ShortText beforePositive;
  ShortText beforeNegative;
  ShortText point;
  ShortText suffix;
  Largest largest;
  Pattern pattern;
  Runs runs;
  ByteMap symbols;

  Base base() const { return Base{highestDigit} + 1; }
  /// Whether ordinary digits are written as one unit each, with nothing between them but the marks
  /// of a layout.
  bool isBare() const {
    return simple != 0 && kind == SystemKind::standard && groupSize == 0 && numeralWidth == 0;
  }
  bool isAscii() const { return highestUnit < 0x80; }
  bool isLatin1() const { return highestUnit < 0x100; }
};

class ShortTable {
 public:
  /// Throws std::invalid_argument if the table is malformed. The table must outlive this object.
  explicit ShortTable(Bytes table) {
    TableCursor cursor(table);
    header_ = cursor.take<Header>(1).data();
    cursor.take<Affix>(size_t{source().prefixCount} + source().suffixCount);
    wideUnits_ = cursor.take<WideUnit>(source().wideCount);
    const auto isSound = [](const auto& system) {
      return system.highestDigit > 0 && system.runs.isSound() &&
             (system.simple == 0 || system.base() <= kMaxByteBase);
    };
    TableCursor::require(
        isSound(source()) && isSound(target()) && target().width <= kMaxShortPadding &&
        target().numeralWidth <= 3 && precision().significantDigits <= kMaxShortPadding &&
        precision().places.least <= kMaxShortPadding && target().pattern.isSound());
  }

  unsigned threads() const { return std::max(1U, header_->threads); }
  const LaneRules& lanes() const { return header_->lanes; }
  const SourceRules& source() const { return header_->source; }
  const PrecisionRules& precision() const { return header_->precision; }
  const ByteRules& bytes() const { return header_->bytes; }
  const TargetRules& target() const { return header_->target; }
  /// The prefixes follow the header, and the suffixes follow them. Each list has its longest first.
  std::span<const Affix> prefixes() const {
    return {reinterpret_cast<const Affix*>(header_ + 1), source().prefixCount};
  }
  std::span<const Affix> suffixes() const {
    return {std::to_address(prefixes().end()), source().suffixCount};
  }

  Input inputOf(char16_t unit) const {
    if (unit < source().inputs.size()) return static_cast<Input>(source().inputs[unit]);
    const auto found = std::partition_point(wideUnits_.begin(), wideUnits_.end(),
                                            [&](WideUnit wide) { return wide.unit < unit; });
    return found != wideUnits_.end() && found->unit == unit ? static_cast<Input>(found->input)
                                                            : Input::foreign;
  }

 private:
  struct Header {
    LaneRules lanes;
    uint32_t threads;
    uint32_t filler;  // makes the size a multiple of the lanes' alignment
    ByteRules bytes;
    SourceRules source;
    PrecisionRules precision;
    TargetRules target;
  };

  static_assert(sizeof(Header) == offsetof(Header, target) + sizeof(TargetRules));

  const Header* header_;
  std::span<const WideUnit> wideUnits_;  // sorted
};

}  // namespace radix
