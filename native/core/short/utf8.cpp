#include "core/short/utf8.h"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <numeric>

namespace radix {
namespace {

/// The least code points that take one, two, three and four bytes.
constexpr std::array<uint32_t, 4> kLeast = {0, 0x80, 0x800, 0x10000};

bool isSurrogate(uint32_t codePoint) { return codePoint >> 11 == 0xD800 >> 11; }

}  // namespace

bool decodeUtf8(Bytes bytes, GrowingBuffer<char16_t>& text) {
  for (size_t index = 0; index < bytes.size();) {
    const uint8_t first = bytes[index++];
    if (first < 0x80) {
      *text.extend(1) = first;
      continue;
    }
    const auto more = static_cast<size_t>(std::countl_one(first) - 1);
    if (more == 0 || more > 3 || more > bytes.size() - index) return false;
    uint32_t codePoint = first & 0x3FU >> more;
    for (const size_t end = index + more; index < end; ++index) {
      if (bytes[index] >> 6 != 2) return false;
      codePoint = codePoint << 6 | (bytes[index] & 0x3FU);
    }
    if (codePoint < kLeast[more] || codePoint > 0x10FFFF || isSurrogate(codePoint)) return false;
    if (more == 3) *text.extend(1) = static_cast<char16_t>(0xD800 + ((codePoint - 0x10000) >> 10));
    *text.extend(1) = static_cast<char16_t>(more == 3 ? 0xDC00 | (codePoint & 0x3FF) : codePoint);
  }
  return true;
}

bool decodeLatin1(Bytes bytes, GrowingBuffer<char16_t>& text) {
  std::copy(bytes.begin(), bytes.end(), text.extend(bytes.size()));
  return true;
}

bool isAscii(Bytes bytes) {
  return std::accumulate(bytes.begin(), bytes.end(), uint8_t{0}, std::bit_or<uint8_t>()) < 0x80;
}

bool encodeUtf8(std::span<const char16_t> text, GrowingBuffer<char>& bytes) {
  const size_t before = bytes.size();
  for (size_t index = 0; index < text.size(); ++index) {
    uint32_t codePoint = text[index];
    if (isSurrogate(codePoint)) {
      if (codePoint >= 0xDC00 || ++index == text.size() || text[index] >> 10 != 0xDC00 >> 10) {
        bytes.truncate(before);
        return false;
      }
      codePoint = 0x10000 + ((codePoint & 0x3FF) << 10) + (text[index] & 0x3FFU);
    }
    size_t more = 0;
    while (more < 3 && codePoint >= kLeast[more + 1]) ++more;
    char* const next = bytes.extend(more + 1);
    for (size_t place = more; place > 0; --place, codePoint >>= 6)
      next[place] = static_cast<char>(0x80 | (codePoint & 0x3F));
    next[0] = static_cast<char>(more == 0 ? codePoint : 0xFF80U >> more | codePoint);
  }
  return true;
}

}  // namespace radix
