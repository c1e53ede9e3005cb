// Strips the frame around a value's digits: affixes, padding or a fixed layout.
#pragma once

#include "core/short/reading.h"

namespace radix {

/// Whether `unit` is `wanted`. A non-ASCII byte never matches: it is only part of a character.
template <class Unit>
bool isUnit(Unit unit, uint32_t wanted) {
  return unit == wanted && (sizeof(Unit) == 2 || unit < 0x80);
}

/// Strips the longest matching affix from `text`. False if `affixes` is not empty and none matches.
template <bool kIsSuffix, class Unit>
bool takeAffix(std::span<const Affix> affixes, std::span<const Unit>& text) {
  for (const auto& [own, other] : affixes) {
    if (own.isMissing() || own.length > text.size()) continue;
    const auto part = kIsSuffix ? text.last(own.length) : text.first(own.length);
    size_t same = 0;
    while (same < part.size() &&
           (isUnit(part[same], own.units[same]) || isUnit(part[same], other.units[same])))
      ++same;
    if (same < part.size()) continue;
    text = text.subspan(kIsSuffix ? 0 : same, text.size() - same);
    return true;
  }
  return affixes.empty();
}

/// Copies the digits out of text that matches the pattern, and returns their count, or else 0.
template <class Unit>
size_t gather(const Pattern& pattern, std::span<const Unit> text, Unit* digits) {
  if (text.size() != pattern.length || !pattern.isSound()) return 0;
  size_t count = 0;
  for (size_t index = 0; index < text.size(); ++index) {
    if (pattern.units[index] == 0) {
      digits[count++] = text[index];
    } else if (pattern.units[index] != text[index]) {
      return 0;
    }
  }
  return count;
}

/// What stood around a numeral.
struct Frame {
  /// Whether any padding is right for this many digits.
  bool pads(size_t digits, const ShortTable& table) const {
    return padding == 0 || padding == paddingAfter(digits, table.bytes().sourceBits);
  }

  State state = kStart;
  bool negative = false;
  size_t padding = 0;
};

/// Strips affixes and padding from `text`, with any sign before a prefix. Returns false if an affix
/// is missing.
template <class Lexer, class Unit>
bool takeFrame(const Lexer& lexer, std::span<const Unit>& text, Frame& frame) {
  const ShortTable& table = lexer.table;
  const SourceRules& source = table.source();
  // White space and the sign are read first. This is safe, as no prefix starts like either.
  while (source.prefixCount > 0 && !text.empty()) {
    const auto [input, length] = lexer.readOther(text.data(), text.data() + text.size());
    const State next = source.step(frame.state, input);
    if (next != kStart && next != kSigned) break;
    if (input == Input::minus) frame.negative = true;
    frame.state = next;
    text = text.subspan(length);
  }
  const size_t prefixed = text.size();
  if (!takeAffix<false>(table.prefixes(), text)) return false;
  if (text.size() < prefixed) frame.state = source.step(frame.state, Input::prefix);
  if (!takeAffix<true>(table.suffixes(), text)) return false;
  for (; source.padding != 0 && !text.empty() && isUnit(text.back(), source.padding);
       ++frame.padding)
    text = text.first(text.size() - 1);
  return true;
}

/// readNumeral() for a source that has affixes, padding or a layout.
template <class Lexer, class Unit, class Digit>
[[gnu::noinline, gnu::flatten]] bool readFramed(const Lexer& lexer, std::span<const Unit> text,
                                                Row<Digit>& row) {
  const ShortTable& table = lexer.table;
  const SourceRules& source = table.source();
  Frame frame;
  if (!takeFrame(lexer, text, frame)) return false;
  row.negative = frame.negative;

  std::array<Unit, sizeof(Pattern::units)> digits;
  if (source.patterns[0].length > 0) {
    size_t count = 0;
    for (const Pattern& pattern : source.patterns)
      if (count == 0) count = gather(pattern, text, digits.data());
    text = {digits.data(), count};
  }
  if (!readNumeral(lexer, text, row, frame.state)) return false;
  if (source.layoutDigits() > 0)
    return row.size() == source.layoutDigits() && source.largest.admits(row.begin, row.end);
  return frame.pads(row.size(), table);
}

}  // namespace radix
