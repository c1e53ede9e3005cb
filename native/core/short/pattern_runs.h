// A Pattern as runs of digits, each of which is moved by one copy of a fixed size.
#pragma once

#include <cstring>

#include "core/kernel/value_block.h"
#include "core/short/table.h"

namespace radix {

/// Both methods may read and write up to kSliceBytes beyond the text and beyond the digits.
class PatternRuns {
 public:
  explicit PatternRuns(const Pattern& pattern)
      : units_(pattern.units), length_(pattern.isSound() ? pattern.length : 0) {
    for (size_t unit = 0, filled = kSliceBytes; unit < length_; ++unit, ++filled) {
      if (units_[unit] != 0) {
        marks_[markCount_++] = static_cast<uint8_t>(unit);
        filled = kSliceBytes;
        continue;
      }
      if (filled >= kSliceBytes) {
        runs_[runCount_++] = {static_cast<uint8_t>(unit), static_cast<uint8_t>(digits_)};
        filled = 0;
      }
      ++digits_;
    }
  }

  size_t length() const { return length_; }
  size_t digits() const { return digits_; }

  /// Copies the digits out of a text of length() units. Returns whether its other units match.
  bool gather(const uint8_t* text, uint8_t* digits) const {
    int differences = 0;
#pragma GCC unroll 1
    for (const uint8_t unit : std::span(marks_.data(), markCount_))
      differences |= text[unit] ^ units_[unit];
    for (const Run run : std::span(runs_.data(), runCount_))
      std::memcpy(digits + run.digit, text + run.unit, kSliceBytes);
    return differences == 0;
  }

  void scatter(const uint8_t* digits, uint8_t* text) const {
    for (const Run run : std::span(runs_.data(), runCount_))
      std::memcpy(text + run.unit, digits + run.digit, kSliceBytes);
    for (const uint8_t unit : std::span(marks_.data(), markCount_)) text[unit] = units_[unit];
  }

 private:
  static constexpr size_t kMostUnits = sizeof(Pattern::units);

  /// Where a run starts in the text, and among the digits.
  struct Run {
    uint8_t unit;
    uint8_t digit;
  };

  std::array<uint8_t, kMostUnits> units_;
  size_t length_;
  size_t digits_ = 0;
  size_t runCount_ = 0;
  size_t markCount_ = 0;
  std::array<Run, kMostUnits> runs_;
  /// Where the units are that are no digits.
  std::array<uint8_t, kMostUnits> marks_;
};

}  // namespace radix
