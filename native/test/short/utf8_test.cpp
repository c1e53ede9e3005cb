#include "core/short/utf8.h"

#include <doctest/doctest.h>

#include <string_view>
#include <vector>

namespace radix::test {
namespace {

TEST_CASE("UTF-8 and UTF-16 agree with the compiler at the ends of each length") {
  const std::u8string_view bytes =
      u8"\x01\x7F\u0080\u07FF\u0800\uD7FF\uE000\uFFFF\U00010000🌕\U0010FFFF";
  const std::u16string_view units =
      u"\x01\x7F\u0080\u07FF\u0800\uD7FF\uE000\uFFFF\U00010000🌕\U0010FFFF";
  GrowingBuffer<char16_t> decoded;
  CHECK(decodeUtf8(std::vector<uint8_t>(bytes.begin(), bytes.end()), decoded));
  CHECK(std::ranges::equal(decoded.span(), units));
  GrowingBuffer<char> encoded;
  CHECK(encodeUtf8(std::vector(units.begin(), units.end()), encoded));
  CHECK(std::ranges::equal(encoded.span(), std::vector<char>(bytes.begin(), bytes.end())));
}

TEST_CASE("malformed UTF-8 is refused") {
  for (const std::string_view bytes : {
           "\x80", "a\xBF",                                     // a continuation alone
           "\xC2", "\xE2\x82", "\xF0\x9F\x8C",                  // cut off
           "\xC2z", "\xE2\x82\xC2",                             // not continued
           "\xC1\xBF", "\xE0\x9F\xBF", "\xF0\x8F\xBF\xBF",      // longer than it needs to be
           "\xED\xA0\x80", "\xED\xBF\xBF",                      // a surrogate
           "\xF4\x90\x80\x80", "\xF8\x88\x80\x80\x80", "\xFF",  // beyond Unicode
       }) {
    CAPTURE(bytes);
    GrowingBuffer<char16_t> text;
    CHECK_FALSE(decodeUtf8(std::vector<uint8_t>(bytes.begin(), bytes.end()), text));
  }
}

TEST_CASE("text with half a surrogate pair is not encoded, not even its start") {
  for (const std::u16string_view units :
       {u"a\xD800", u"a\xDBFFz", u"a\xDC00", u"a\xDC00\xDC00", u"a\xD800\xD800"}) {
    GrowingBuffer<char> bytes;
    *bytes.extend(1) = '@';
    CHECK_FALSE(encodeUtf8(std::vector(units.begin(), units.end()), bytes));
    CHECK(bytes.size() == 1);
  }
}

}  // namespace
}  // namespace radix::test
