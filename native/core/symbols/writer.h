// From digit values to symbols. lib/engine/native/writing-table.ts builds the table.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "core/digits.h"
#include "core/runtime/context.h"
#include "core/symbols/byte_map.h"

namespace radix {

/// Which part of the number a run of digits begins: `nothing` if it continues a part. The values
/// are shared with lib/engine/engine.ts.
enum class Opening : uint8_t { number, fraction, nothing };

/// Where a run of digits stands in the number.
struct Placement {
  Opening opening = Opening::number;
  /// How many digits of the integer part follow this run, for grouping. Empty in a fraction.
  std::optional<size_t> integerDigitsAfter = 0;
};

class Writer {
 public:
  /// Throws std::invalid_argument if the table is malformed. The table must outlive the writer.
  explicit Writer(std::span<const uint8_t> table);

  Base base() const { return Base{header_->highestDigit} + 1; }

  /// Whether all output is Latin-1, so that it can be written as `char`.
  bool isNarrow() const { return header_->narrow != 0; }

  /// Whether each digit is one byte, and so is its symbol, with nothing between.
  bool isBytewise() const { return isNarrow() && header_->stride == 1 && base() <= kMaxByteBase; }

  /// The length of the text in code units. A digit that would index outside the table makes either
  /// this or write() throw std::invalid_argument.
  size_t measure(DigitView digits, const Placement& placement) const;

  /// Writes measure() units of `char` or `char16_t`.
  template <class Unit>
  void write(DigitView digits, const Placement& placement, Unit* text,
             const Context& context) const;

  /// Replaces each digit by its symbol, if isBytewise().
  void overwrite(DigitSpan digits, const Context& context) const;

 private:
  struct Header {
    uint32_t highestDigit;
    uint32_t numeralWidth;
    uint32_t narrow;
    uint32_t stride;  // the units per digit, if all are equally long and have no joiner; else 0
    uint32_t groupSize;
    uint32_t unitCount;
    ByteMap bytes;
  };

  std::u16string_view symbol(size_t index) const;
  template <class Emit>
  void spell(DigitView digits, const Placement& placement, const Emit& emit) const;
  /// Whether the text is just the listed symbols of the digits, in a row.
  bool isUnjoined() const;
  /// A fast path that writes all but the last few digits, if it applies. Returns the rest.
  template <class Unit>
  DigitView writeUnjoined(DigitView digits, Unit*& text) const;
  template <class Unit>
  void writeStrided(DigitView digits, Unit* text, Simd simd) const;

  const Header* header_;
  std::span<const uint32_t> offsets_;  // of the listed digits, the delimiter and the group symbol
  std::span<const char16_t> units_;
};

}  // namespace radix
