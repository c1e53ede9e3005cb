// From symbols to digit values. lib/engine/native/reading-table.ts builds the table.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "core/digits.h"
#include "core/runtime/simd.h"
#include "core/symbols/byte_map.h"

namespace radix {

struct ScanRules {
  /// No digit starts at or after this offset. The text beyond it serves only as lookahead.
  size_t limit;
  /// Whether the text continues a run of digits.
  bool afterDigit = false;
  /// Whether a single underscore may stand between digits.
  bool underscores = false;
};

struct Scanned {
  size_t units;
  size_t digits;
};

class Reader {
 public:
  enum class Kind : uint16_t { none, digit, numeral, joiner, underscore, mark };

  struct Token {
    Kind kind = Kind::none;
    uint32_t value = 0;  // a digit's value, or the bit of any other symbol's role
    size_t length = 0;
  };

  /// Throws std::invalid_argument if the table is malformed. The table must outlive the reader.
  explicit Reader(std::span<const uint8_t> table);

  Base base() const { return Base{header_->highestDigit} + 1; }

  /// Reads digits, by longest match, until something else comes or `digits` is full. A delimiter,
  /// group symbol or underscore is consumed only together with the digit after it.
  Scanned scan(std::u16string_view text, DigitSpan digits, const ScanRules& rules, Simd simd) const;

  /// Reads a text that is nothing but digits of one Latin-1 character each, or else returns false.
  /// Either way it may overwrite as many digits as the text has characters.
  bool scanPlain(std::string_view latin1, DigitSpan digits, Simd simd) const;

  /// The longest symbol at the start of `text`.
  Token match(std::u16string_view text) const;

 private:
  struct Header {
    uint32_t highestDigit;
    uint32_t numeralWidth;
    uint32_t delimited;
    uint32_t firstCodePoint;
    uint32_t codePointCount;
    uint32_t edgeCount;
    uint32_t clusterCount;
    ByteMap bytes;
  };

  /// One step in the trie of symbols, in an open-addressed hash table.
  struct Edge {
    uint32_t parent;  // 0 in an empty slot
    char16_t unit;
    Kind kind;       // of the symbol that ends here
    uint32_t child;  // 0 if no symbol goes further
    uint32_t value;
  };

  /// A digit of a few units that begins no other symbol, in a table hashed by its first two units.
  struct Cluster {
    std::array<char16_t, 8> units;
    uint32_t length;  // 0 in an empty slot
    uint32_t value;
  };

  bool hasSimpleDigits() const { return header_->delimited == 0 && header_->numeralWidth == 0; }
  template <class Digit>
  Scanned scanClusters(std::u16string_view text, std::span<Digit> digits) const;
  const Edge* follow(uint32_t parent, char16_t unit) const;
  Token numeral(std::u16string_view text) const;
  Token nextDigit(std::u16string_view text, bool afterDigit, bool underscores) const;
  template <class Digit>
  Scanned scanSimple(std::u16string_view text, std::span<Digit> digits, Simd simd) const;

  const Header* header_;
  std::span<const uint32_t> codePoints_;
  std::span<const Edge> edges_;
  std::span<const Cluster> clusters_;
};

}  // namespace radix
