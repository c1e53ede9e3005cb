// Runs the syntax machine that lib/short/syntax.ts builds, and collects the digits on the way.
#pragma once

#include <array>
#include <bit>
#include <span>

#include "core/short/row.h"
#include "core/short/sixteen.h"
#include "core/symbols/reader.h"

namespace radix {

struct Lexeme {
  Input input;
  size_t length;
};

/// The lexer for a system whose symbols are all simple. Bytes are UTF-8, so only ASCII is read.
template <class Unit>
struct SimpleLexer {
  const ShortTable& table;
  Simd simd;

  /// Appends a run of digits to `row`, and returns where the run ends in the text.
  const Unit* readDigits(const Unit* text, const Unit* end, Row<uint8_t>& row) const {
    const SourceRules& source = table.source();
    if (source.numeralWidth > 0) return readValue(text, end, row);
    const uint8_t* const values = source.digits.data();
    uint8_t* digits = row.end;
    if constexpr (sizeof(Unit) == 2) {
      if (row.empty() && static_cast<size_t>(end - text) >= kWideLoopUnits) {
        row.end += readSimple({text, end}, source.digits, digits, simd);
        return text + row.size();
      }
    }
#if RADIX_SIXTEEN
    if (end - text >= 16 && source.runs.count > 0 && simd != Simd::none) {
      // The last vector ends with the text, and so reads some digits again.
      for (const Unit* const last = end - 16;;) {
        const size_t count = readSixteen(text, source.runs, digits);
        if (count < 16 || text == last) {
          row.end = digits + count;
          return text + count;
        }
        const ptrdiff_t step = std::min<ptrdiff_t>(16, last - text);
        text += step;
        digits += step;
      }
    }
#endif
    for (; text != end; ++text) {
      const uint8_t value = values[*text & 0xFF];
      if (value == kNotSimple || *text > kHighest) break;
      *digits++ = value;
    }
    row.end = digits;
    return text;
  }

  /// Reads one digit that is spelled as its decimal value. The syntax machine reads the delimiter
  /// after it.
  const Unit* readValue(const Unit* text, const Unit* end, Row<uint8_t>& row) const {
    const SourceRules& source = table.source();
    const Unit* next = text;
    uint32_t value = 0;
    for (; next != end && *next >= '0' && *next <= '9'; ++next) value = 10 * value + (*next - '0');
    if (next == text || next - text > source.numeralWidth || value > source.highestDigit)
      return text;
    if (source.layoutDigits() > 0 && *text == '0' && next - text > 1) return text;
    *row.end++ = static_cast<uint8_t>(value);
    return next;
  }

  Lexeme readOther(const Unit* text, const Unit* /*end*/) const {
    return {sizeof(Unit) == 1 && *text > kHighest ? Input::foreign : table.inputOf(*text), 1};
  }

  static constexpr Unit kHighest = sizeof(Unit) == 1 ? 0x7F : 0xFF;
};

/// The lexer for any system. It finds symbols by longest match.
struct TrieLexer {
  const ShortTable& table;
  const Reader& reader;
  Simd simd;

  /// Appends a run of digits to `row`, skipping the joiners between them, and returns its end.
  template <class Digit>
  const char16_t* readDigits(const char16_t* text, const char16_t* end, Row<Digit>& row) const {
    const auto size = static_cast<size_t>(end - text);
    const DigitSpan room(reinterpret_cast<uint8_t*>(row.end), size, row.base);
    const Scanned scanned = reader.scan({text, size}, room, {.limit = size}, simd);
    row.end += scanned.digits;
    return text + scanned.units;
  }

  Lexeme readOther(const char16_t* text, const char16_t* end) const {
    const Reader::Token token = reader.match({text, static_cast<size_t>(end - text)});
    if (token.kind == Reader::Kind::digit) return {Input::foreign, 1};
    if (token.length <= 1) return {table.inputOf(*text), 1};
    const auto role = static_cast<size_t>(std::countr_zero(token.value | 0x8000));
    return {static_cast<Input>(table.source().inputOfRole[role]), token.length};
  }
};

/// Whether text starts with `0x` or its like: see SourceRules::prefixLetter.
template <class Unit>
bool startsWithPrefix(uint32_t letter, std::span<const Unit> text) {
  return letter != 0 && text.size() > 1 && ((text[0] ^ '0') | ((text[1] | 0x20U) ^ letter)) == 0;
}

/// Appends the digits of `text` to an empty row, which has room for one digit for each code unit.
/// Returns false unless the syntax machine accepts the text.
template <class Lexer, class Unit, class Digit>
bool readNumeral(const Lexer& lexer, std::span<const Unit> text, Row<Digit>& row,
                 State state = kStart) {
  const SourceRules& source = lexer.table.source();
  const Unit* next = text.data();
  const Unit* const end = next + text.size();
  const Digit* point = nullptr;
  while (next != end) {
    if (row.empty() && startsWithPrefix(source.prefixLetter, std::span(next, end))) {
      state = source.step(state, Input::prefix);
      next += 2;
    }
    if (const Unit* after = lexer.readDigits(next, end, row); after != next) {
      // Both next states are looked up first, so that the look-ups need not wait for the count.
      const State afterAny = source.step(state, Input::digit);
      const State afterFull = source.step(state, Input::fullRun);
      state = after - next == ptrdiff_t{source.groupSize} ? afterFull : afterAny;
      next = after;
    }
    if (next == end) break;
    const auto [input, length] = lexer.readOther(next, end);
    state = source.step(state, input);
    if (state == kDeclined) return false;
    if (input == Input::minus) row.negative = true;
    if (input == Input::point) point = row.end;
    next += length;
  }
  row.places = point == nullptr ? 0 : row.end - point;
  return source.step(state, Input::end) != kDeclined;
}

}  // namespace radix
