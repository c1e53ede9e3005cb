// The rules of one conversion of short values, as lib/short/native/table.ts compiles them.
// Nothing here is trusted: a damaged table gives wrong text or an exception, and no more.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "core/digits.h"
#include "core/short/lanes.h"
#include "core/symbols/byte_map.h"
#include "core/symbols/table_cursor.h"

namespace radix {

using Bytes = std::span<const uint8_t>;

// These bounds, and the values of the enumerations, are shared with lib/short/.
inline constexpr size_t kMaxShortUnits = size_t{1} << 15;
inline constexpr size_t kMaxShortLimbs = 512;
inline constexpr size_t kMaxShortPadding = 1024;
inline constexpr size_t kShortPlaces = 128;
inline constexpr size_t kMaxMarkUnits = 18;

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
enum class Input : uint8_t { foreign, digit, minus, point, prefix, end };

/// A state of the syntax machine.
using State = uint8_t;
inline constexpr State kDeclined = 0;
inline constexpr State kStart = 1;

/// Consecutive digits whose symbols are consecutive code units, such as 0 to 9. The fields are the
/// constants of a vector loop in sixteen.h.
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

/// A fixed layout. Digits that are spelled as decimal values have no units here, and no zeros in
/// front.
struct Pattern {
  uint32_t digits;  // or 0 if the system has no layout
  uint32_t length;
  std::array<uint8_t, 64> units;  // 0 where a digit stands

  bool isSound() const { return length <= units.size(); }
};

struct SourceRules {
  SystemKind kind;
  uint32_t highestDigit;
  uint32_t width;         // of a complement
  uint32_t simple;        // whether every symbol is, so that no trie is needed
  uint32_t prefixLetter;  // in lower case, or 0
  uint32_t integerBits;   // the most in a bigint or number that stands for itself; 0 if none does
  uint32_t numeralWidth;  // if it is simple, and spells digits as delimited decimal values; else 0
  uint32_t wideCount;
  Pattern pattern;
  Runs runs;
  ByteMap digits;
  ByteMap inputs;
  std::array<uint8_t, 16> inputOfRole;  // by the number of the role's bit
  std::array<State, 256> steps;         // by 16 × state + input

  Base base() const { return Base{highestDigit} + 1; }
  State step(State state, Input input) const {
    return steps[static_cast<uint8_t>(state << 4 | static_cast<uint8_t>(input))];
  }
};

/// A code unit beyond Latin-1, and the input of the syntax machine that it stands for.
struct WideUnit {
  char16_t unit;
  uint16_t input;
};

/// See PlacesRule in lib/short/rules.ts.
struct PlacesRule {
  uint32_t isPresent;
  uint32_t follows;
  uint32_t extra;
  uint32_t least;
  uint32_t endNumerator;
  uint32_t endDenominator;
};

struct PrecisionRules {
  /// Stands in the tables below where there is no such place, or where it is too far for a short
  /// value.
  static constexpr uint16_t kNowhere = UINT16_MAX;

  uint32_t significantDigits;  // or 0
  uint32_t padsFraction;
  uint32_t mayRound;
  uint32_t roundsAway;  // a bit for each case: remainder + 4 × negative + 8 × odd
  uint32_t maxDigits;
  /// Indexed by the source's places: where the result is cut off, and where to check first whether
  /// it has ended.
  std::array<uint16_t, kShortPlaces> cutOff;
  std::array<uint16_t, kShortPlaces> endsBy;
  PlacesRule beyond;
};

struct Mark {
  uint32_t length;  // above kMaxMarkUnits if the system lacks the mark
  std::array<char16_t, kMaxMarkUnits> units;

  bool isMissing() const { return length > kMaxMarkUnits; }
};

struct TargetRules {
  SystemKind kind;
  uint32_t highestDigit;
  uint32_t width;         // or 0
  uint32_t simple;        // whether the digits and joiners are
  uint32_t highestUnit;   // a bound on those that may be written
  uint32_t groupSize;     // or 0
  uint32_t numeralWidth;  // as in SourceRules
  uint32_t joiner;        // the group symbol or delimiter, if the system is simple
  Mark beforeZero;
  Mark beforePositive;
  Mark beforeNegative;
  Mark point;
  Pattern pattern;
  Runs runs;
  ByteMap symbols;

  Base base() const { return Base{highestDigit} + 1; }
  bool isAscii() const { return highestUnit < 0x80; }
  bool isLatin1() const { return highestUnit < 0x100; }
};

class ShortTable {
 public:
  /// Throws std::invalid_argument if the table is malformed. It must outlive this.
  explicit ShortTable(Bytes table) {
    TableCursor cursor(table);
    header_ = cursor.take<Header>(1).data();
    wideUnits_ = cursor.take<WideUnit>(source().wideCount);
    const auto isSound = [](const auto& system) {
      return system.highestDigit > 0 && system.runs.isSound() && system.pattern.isSound() &&
             (system.simple == 0 || system.base() <= kMaxByteBase);
    };
    const PlacesRule& beyond = precision().beyond;
    TableCursor::require(isSound(source()) && isSound(target()) &&
                         target().width <= kMaxShortPadding && target().numeralWidth <= 3 &&
                         precision().significantDigits <= kMaxShortPadding &&
                         std::max(beyond.extra, beyond.least) <= kMaxShortPadding &&
                         beyond.endNumerator <= 32 && beyond.endDenominator > 0);
  }

  unsigned threads() const { return std::max(1U, header_->threads); }
  const LaneRules& lanes() const { return header_->lanes; }
  const SourceRules& source() const { return header_->source; }
  const PrecisionRules& precision() const { return header_->precision; }
  const TargetRules& target() const { return header_->target; }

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
    SourceRules source;
    PrecisionRules precision;
    TargetRules target;
  };

  const Header* header_;
  std::span<const WideUnit> wideUnits_;  // sorted
};

}  // namespace radix
