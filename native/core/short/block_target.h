// Makes text of the results in a ValueBlock.
#pragma once

#include "core/short/pattern_runs.h"

namespace radix {

/// It puts the digits between the target's lead and suffix, at its width and in its layout.
class BlockTarget {
 public:
  /// Whether the target's digits can be written in lanes. Only ASCII is, unless `isLatin1`.
  static bool suits(const TargetRules& target, bool isLatin1);

  explicit BlockTarget(const ShortTable& table);

  BlockDigits digits() const { return BlockDigits::toWrite(target_.base(), target_.symbols); }

  /// Widens each result from its digits to its text, or to nothing if it cannot be written. If the
  /// target pads its digits, each gets `padding` symbols. A byte after each text is left free.
  void addMarks(ValueBlock& block, size_t padding) const;

 private:
  /// A lead or a suffix, which is copied as one slice. A lead has its units at the end.
  struct Mark {
    Slice units;
    /// Above kSliceBytes if the mark cannot be written.
    uint32_t length;
  };

  static Mark markOf(const ShortText& text, bool isLead);
  void addLayout(ValueBlock& block) const;

  const TargetRules& target_;
  uint32_t mostDigits_;
  PatternRuns pattern_;
  Mark suffix_;
  /// For zero, a positive result and a negative one.
  std::array<Mark, 3> leads_;
  /// The digit of each symbol. It is set only for a layout.
  ByteMap digitOf_;
};

}  // namespace radix
