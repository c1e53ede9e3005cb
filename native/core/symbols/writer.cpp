#include "core/symbols/writer.h"

#include <array>
#include <cstring>

#include "core/symbols/groups.h"
#include "core/symbols/table_cursor.h"

namespace radix {
namespace {

// The fewest digits that one thread takes at a time: 10 to 100 µs, depending on the alphabet.
constexpr size_t kGrainDigits = size_t{1} << 17;

using NumeralBuffer = std::array<char16_t, kWidestNumeral>;

/// `value` in decimal, padded with zeros to `width`.
std::u16string_view numeral(uint32_t value, size_t width, NumeralBuffer& buffer) {
  size_t length = 0;
  for (; value != 0 || length < width; value /= 10) {
    buffer[buffer.size() - ++length] = static_cast<char16_t>(u'0' + value % 10);
  }
  return {buffer.data() + (buffer.size() - length), length};
}

void requireInRange(DigitView digits) {
  if (!allInRange(digits)) throw std::invalid_argument("a digit is not below the base");
}

/// Copies each digit's symbol. The stride is a constant, so that each copy is one move.
template <size_t Stride, class Digits, class Unit>
void copySymbols(Digits digits, const char16_t* symbols, Unit* text) {
  for (const size_t digit : digits) text = std::copy_n(symbols + digit * Stride, Stride, text);
}

}  // namespace

Writer::Writer(std::span<const uint8_t> table) {
  TableCursor cursor(table);
  header_ = cursor.take<Header>(1).data();
  const size_t listed = header_->numeralWidth == 0 ? base() : 0;
  offsets_ = cursor.take<uint32_t>(listed + 3);
  units_ = cursor.take<char16_t>(header_->unitCount);
  TableCursor::require(base() >= 2 && header_->numeralWidth <= kWidestNumeral &&
                       header_->stride <= units_.size() / base());
}

std::u16string_view Writer::symbol(size_t index) const {
  const size_t begin = offsets_[index];
  const size_t end = offsets_[index + 1];
  TableCursor::require(begin <= end && end <= units_.size());
  return {units_.data() + begin, end - begin};
}

/// Calls `emit` with each piece of the text in turn.
template <class Emit>
[[gnu::flatten]] void Writer::spell(DigitView digits, const Placement& placement,
                                    const Emit& emit) const {
  const std::u16string_view delimiter = symbol(offsets_.size() - 3);
  const std::u16string_view groupSymbol = symbol(offsets_.size() - 2);
  const size_t groupSize = placement.integerDigitsAfter ? header_->groupSize : 0;
  const size_t after = placement.integerDigitsAfter.value_or(0);
  const size_t numeralWidth = header_->numeralWidth;
  Opening opening = placement.opening;
  NumeralBuffer buffer;

  const auto spellDigit = [&](uint32_t digit, std::u16string_view joiner) {
    if (opening == Opening::nothing) emit(joiner);
    if (numeralWidth == 0) {
      emit(symbol(digit));
    } else {
      if (delimiter.empty()) emit(u"#");
      const bool padded = delimiter.empty() || opening != Opening::number;
      emit(numeral(digit, padded ? numeralWidth : 1, buffer));
    }
    opening = Opening::nothing;
  };
  digits.visit([&](auto all) {
    forEachGroup(all.size(), after, groupSize, [&](size_t begin, size_t length, bool opensGroup) {
      spellDigit(all[begin], opensGroup ? groupSymbol : delimiter);
      for (const uint32_t digit : all.subspan(begin + 1, length - 1)) spellDigit(digit, delimiter);
    });
  });
}

bool Writer::isUnjoined() const {
  return header_->numeralWidth == 0 && offsets_[base()] == offsets_.back();
}

/// Each symbol is copied as a block of fixed size, so that no branch depends on its length. The
/// symbols that follow overwrite the excess, since each has at least one unit.
template <class Unit>
DigitView Writer::writeUnjoined(DigitView digits, Unit*& text) const {
  constexpr size_t kBlock = 8;
  if (!isUnjoined() || base() > kMaxByteBase || digits.size() < 4 * base()) return digits;
  std::array<std::array<Unit, kBlock>, kMaxByteBase> blocks{};
  std::array<uint8_t, kMaxByteBase> lengths{};
  for (size_t digit = 0; digit < base(); ++digit) {
    const std::u16string_view units = symbol(digit);
    if (units.empty() || units.size() > kBlock) return digits;
    std::copy(units.begin(), units.end(), blocks[digit].begin());
    lengths[digit] = static_cast<uint8_t>(units.size());
  }
  Unit* next = text;
  for (const uint8_t digit : std::span(digits.data(), digits.size() - kBlock)) {
    std::memcpy(next, blocks[digit].data(), sizeof blocks[digit]);
    next += lengths[digit];
  }
  text = next;
  return digits.last(kBlock);
}

size_t Writer::measure(DigitView digits, const Placement& placement) const {
  if (header_->stride != 0) return digits.size() * header_->stride;
  requireInRange(digits);
  size_t length = 0;
  if (isUnjoined()) {
    digits.visit([&](auto all) {
      for (const size_t digit : all) length += symbol(digit).size();
    });
    return length;
  }
  spell(digits, placement, [&](std::u16string_view piece) { length += piece.size(); });
  return length;
}

template <class Unit>
void Writer::writeStrided(DigitView digits, Unit* text, Simd simd) const {
  if constexpr (sizeof(Unit) == 1) {
    if (isBytewise())
      return writeSimple({digits.data(), digits.size()}, header_->bytes, text, simd);
  }
  requireInRange(digits);
  const size_t stride = header_->stride;
  digits.visit([&](auto all) {
    if (stride == 1) return copySymbols<1>(all, units_.data(), text);
    if (stride == 2) return copySymbols<2>(all, units_.data(), text);
    for (const size_t digit : all) text = std::copy_n(&units_[digit * stride], stride, text);
  });
}

template <class Unit>
void Writer::write(DigitView digits, const Placement& placement, Unit* text,
                   const Context& context) const {
  if (header_->stride == 0) {
    return spell(writeUnjoined(digits, text), placement, [&](std::u16string_view piece) {
      for (const char16_t unit : piece) *text++ = static_cast<Unit>(unit);
    });
  }
  context.forRanges(digits.size(), context.grainToFill(digits.size(), kGrainDigits),
                    [&](size_t begin, size_t end) {
                      writeStrided(digits.slice(begin, end), text + begin * header_->stride,
                                   context.simd());
                    });
}

void Writer::overwrite(DigitSpan digits, const Context& context) const {
  context.forRanges(digits.size(), kGrainDigits, [&](size_t begin, size_t end) {
    // The digits go through a small buffer, because writeSimple() takes arrays that do not overlap.
    std::array<char, 8192> tile;
    for (size_t at = begin; at < end; at += tile.size()) {
      const size_t count = std::min(tile.size(), end - at);
      writeSimple({digits.data() + at, count}, header_->bytes, tile.data(), context.simd());
      std::memcpy(digits.data() + at, tile.data(), count);
    }
  });
}

template void Writer::write(DigitView, const Placement&, char*, const Context&) const;
template void Writer::write(DigitView, const Placement&, char16_t*, const Context&) const;

}  // namespace radix
