// Finds the digits of whole numbers in text, for a ValueBlock.
#pragma once

#include <vector>

#include "core/short/pattern_runs.h"

namespace radix {

/// It takes a run of digits with a sign and a prefix in front, or within the system's affixes or
/// layout, as far as the syntax machine accepts those. Any other text keeps a unit that is no
/// digit, or is skipped.
class BlockSource {
 public:
  /// Whether the source's digits can be read in lanes.
  static bool suits(const SourceRules& source);

  /// Only ASCII is read, unless `isLatin1`. Then a numeral without a frame may have any digits. The
  /// unit 0xFF is never one, so it can stand for every wider unit.
  BlockSource(const ShortTable& table, bool isLatin1);

  BlockDigits digits() const;

  /// Narrows each value of the block from its text to its digits, and sets its sign.
  void findDigits(ValueBlock& block) const;

 private:
  static constexpr uint8_t kMinus = 1;
  static constexpr uint8_t kSign = 2;

  void takeFrames(ValueBlock& block) const;
  void takeLayouts(ValueBlock& block) const;

  const ShortTable& table_;
  size_t units_;
  /// By unit, kSign and kMinus if they apply to it.
  ByteMap signs_{};
  std::vector<PatternRuns> patterns_;
};

}  // namespace radix
