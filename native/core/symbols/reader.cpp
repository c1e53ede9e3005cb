#include "core/symbols/reader.h"

#include <bit>
#include <cstring>

#include "core/symbols/table_cursor.h"

namespace radix {
namespace {

constexpr uint32_t kRoot = 1;
constexpr uint32_t kGoldenRatio = 0x9E3779B1;

bool isDecimal(char16_t unit) { return unit >= u'0' && unit <= u'9'; }

uint32_t hashOf(uint32_t parent, char16_t unit) {
  const uint32_t mixed = (parent * 0x10001 + unit) * kGoldenRatio;
  return mixed ^ mixed >> 16;
}

/// Whether the first `length` of eight units are equal, without a branch on the length.
bool startsAlike(const char16_t* left, const char16_t* right, size_t length) {
  static constexpr std::array<int16_t, 16> kMasks{-1, -1, -1, -1, -1, -1, -1, -1};
  const auto difference = [&](size_t start) {
    std::array<uint64_t, 3> words{};
    std::memcpy(words.data(), left + start, 8);
    std::memcpy(&words[1], right + start, 8);
    std::memcpy(&words[2], &kMasks[8 - length + start], 8);
    return (words[0] ^ words[1]) & words[2];
  };
  return (difference(0) | difference(4)) == 0;
}

}  // namespace

Reader::Reader(std::span<const uint8_t> table) {
  TableCursor cursor(table);
  header_ = cursor.take<Header>(1).data();
  codePoints_ = cursor.take<uint32_t>(header_->codePointCount);
  edges_ = cursor.take<Edge>(header_->edgeCount);
  clusters_ = cursor.take<Cluster>(header_->clusterCount);
  TableCursor::require(base() >= 2 && header_->numeralWidth <= kWidestNumeral &&
                       std::has_single_bit(edges_.size()) && header_->bytes.back() == kNotSimple);
}

const Reader::Edge* Reader::follow(uint32_t parent, char16_t unit) const {
  const size_t start = hashOf(parent, unit);
  for (size_t probe = 0; probe < edges_.size(); ++probe) {
    const Edge& edge = edges_[(start + probe) & (edges_.size() - 1)];
    if (edge.parent == parent && edge.unit == unit) return &edge;
    if (edge.parent == 0) break;
  }
  return nullptr;
}

Reader::Token Reader::match(std::u16string_view text) const {
  Token longest;
  uint32_t node = kRoot;
  for (size_t length = 1; node != 0 && length <= text.size(); ++length) {
    const Edge* edge = follow(node, text[length - 1]);
    if (edge == nullptr) break;
    if (edge->kind != Kind::none) longest = {edge->kind, edge->value, length};
    node = edge->child;
  }
  return longest.kind == Kind::numeral ? numeral(text) : longest;
}

/// A digit spelled as its decimal value: `7` or `07` between delimiters, and otherwise `#0007`.
Reader::Token Reader::numeral(std::u16string_view text) const {
  const size_t width = header_->numeralWidth;
  const bool delimited = header_->delimited != 0;
  // Between delimiters, one more figure than the width is read, so that a numeral that is too long
  // is refused.
  const size_t end = std::min(text.size(), width + 1);
  size_t length = delimited ? 0 : 1;
  uint64_t value = 0;
  for (; length < end && isDecimal(text[length]); ++length) {
    value = value * 10 + (text[length] - u'0');
  }
  const bool wellFormed = delimited ? length >= 1 && length <= width : length == width + 1;
  if (!wellFormed || value >= base()) return {};
  return {Kind::digit, static_cast<uint32_t>(value), length};
}

Reader::Token Reader::nextDigit(std::u16string_view text, bool afterDigit, bool underscores) const {
  const Token first = match(text);
  if (!afterDigit) return first;
  if (first.kind == Kind::joiner || (first.kind == Kind::underscore && underscores)) {
    Token second = match(text.substr(first.length));
    second.length += first.length;
    return second;
  }
  return header_->delimited != 0 ? Token{} : first;
}

/// Reads a run of digits that need one look-up each: a byte or a code point that is a whole symbol
/// and begins no other.
template <class Digit>
Scanned Reader::scanSimple(std::u16string_view text, std::span<Digit> digits, Simd simd) const {
  if constexpr (sizeof(Digit) == 1) {
    if (codePoints_.empty()) {
      const size_t count =
          readSimple(text.substr(0, digits.size()), header_->bytes, digits.data(), simd);
      return {count, count};
    }
  }
  const std::span<const uint32_t> codePoints = codePoints_;
  const uint32_t first = header_->firstCodePoint;
  const uint32_t highest = header_->highestDigit;
  Scanned done{0, 0};
  // A surrogate pair may reach one unit ahead, so the last unit is left to the trie.
  while (done.units + 1 < text.size() && done.digits < digits.size()) {
    uint32_t codePoint = text[done.units];
    const uint32_t next = text[done.units + 1];
    size_t length = 1;
    if ((codePoint & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
      codePoint = 0x10000 + ((codePoint - 0xD800) << 10) + (next - 0xDC00);
      length = 2;
    }
    const uint32_t index = codePoint - first;
    if (index >= codePoints.size() || codePoints[index] > highest) break;
    digits[done.digits++] = static_cast<Digit>(codePoints[index]);
    done.units += length;
  }
  return done;
}

/// Reads a run of digits that need one look-up and one comparison each. In the trie, symbols of
/// mixed length would each cost a mispredicted branch.
template <class Digit>
Scanned Reader::scanClusters(std::u16string_view text, std::span<Digit> digits) const {
  const std::span<const Cluster> clusters = clusters_;
  const uint32_t highest = header_->highestDigit;
  Scanned done{0, 0};
  while (done.units + 8 <= text.size() && done.digits < digits.size()) {
    const char16_t* const units = &text[done.units];
    const uint32_t hash = (units[0] + (uint32_t{units[1]} << 16)) * kGoldenRatio >> 20;
    const Cluster& cluster = clusters[hash & (clusters.size() - 1)];
    const size_t length = cluster.length;
    if (length - 1 >= 8 || cluster.value > highest ||
        !startsAlike(units, cluster.units.data(), length))
      break;
    digits[done.digits++] = static_cast<Digit>(cluster.value);
    done.units += length;
  }
  return done;
}

bool Reader::scanPlain(std::string_view latin1, DigitSpan digits, Simd simd) const {
  if (!hasSimpleDigits() || base() > kMaxByteBase || latin1.empty() ||
      latin1.size() > digits.size())
    return false;
  writeSimple({reinterpret_cast<const uint8_t*>(latin1.data()), latin1.size()}, header_->bytes,
              reinterpret_cast<char*>(digits.data()), simd);
  return std::memchr(digits.data(), kNotSimple, latin1.size()) == nullptr;
}

Scanned Reader::scan(std::u16string_view text, DigitSpan digits, const ScanRules& rules,
                     Simd simd) const {
  const std::u16string_view window = text.substr(0, rules.limit);
  return digits.visit([&]<class Digit>(std::span<Digit> target) {
    Scanned done{0, 0};
    while (done.units < window.size()) {
      if (hasSimpleDigits()) {
        const std::u16string_view rest = window.substr(done.units);
        const std::span<Digit> room = target.subspan(done.digits);
        const Scanned run =
            clusters_.empty() ? scanSimple(rest, room, simd) : scanClusters(rest, room);
        done = {done.units + run.units, done.digits + run.digits};
      }
      if (done.units == window.size() || done.digits == target.size()) break;
      const bool afterDigit = rules.afterDigit || done.digits > 0;
      const Token token = nextDigit(text.substr(done.units), afterDigit, rules.underscores);
      if (token.kind != Kind::digit) break;
      target[done.digits++] = static_cast<Digit>(token.value);
      done.units += token.length;
    }
    return done;
  });
}

}  // namespace radix
