// A reference for the text of numbers, as docs/systems.md describes it, by one division per digit.
#pragma once

#include <cstring>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "test/reference.h"

namespace radix::test {

inline constexpr std::string_view kFigures =
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

inline void appendUtf8(uint32_t point, std::string& text) {
  const int more = (point >= 0x80) + (point >= 0x800) + (point >= 0x10000);
  text += static_cast<char>("\x00\xC0\xE0\xF0"[more] | point >> 6 * more);
  for (int place = more - 1; place >= 0; --place)
    text += static_cast<char>(0x80 | (point >> 6 * place & 0x3F));
}

inline std::string decimal(const Integer& value) {
  std::string text(mpz_sizeinbase(value, 10) + 2, '\0');
  text.resize(std::strlen(mpz_get_str(text.data(), 10, value)));
  return text;
}

inline Integer plus(const Integer& value, int64_t addend) {
  Integer sum;
  mpz_set_si(sum, addend);
  mpz_add(sum, sum, value);
  return sum;
}

inline Integer negated(const Integer& value) {
  Integer result;
  mpz_neg(result, value);
  return result;
}

/// A random number of exactly `size` digits.
inline Integer randomInteger(size_t size, Base base, std::mt19937_64& random) {
  Integer value(1 + random() % (base - 1));
  for (size_t count = 1; count < size; ++count) {
    mpz_mul_ui(value, value, base);
    mpz_add_ui(value, value, random() % base);
  }
  return value;
}

/// A system's digits, under the name that conversions.mjs knows it by.
struct Numerals {
  /// The standard digits of a base.
  Numerals(Base standardBase) : name(std::to_string(standardBase)), base(standardBase) {}
  /// The digits are the code points of `digits`.
  Numerals(std::string_view systemName, std::u32string_view digits)
      : name(systemName), base(digits.size()), points(digits) {}

  void appendDigit(size_t digit, std::string& text) const {
    if (!points.empty()) return appendUtf8(points[digit], text);
    if (base <= kFigures.size()) return text.push_back(kFigures[digit]);
    if (base == 64)
      return text.push_back(digit < 62 ? kFigures[(digit + 10) % 62] : "+/"[digit % 2]);
    if (base <= 256) return appendUtf8(digit, text);
    const std::string figures = std::to_string(digit);
    text += '#' + std::string(std::to_string(base - 1).size() - figures.size(), '0') + figures;
  }

  /// value × base^-places, with at least `width` digits before the point.
  std::string spell(const Integer& value, size_t places = 0, size_t width = 1) const {
    std::vector<size_t> digits;
    for (Integer rest = plus(value, 0); rest.sign() != 0 || digits.size() < places + width;)
      digits.push_back(mpz_tdiv_q_ui(rest, rest, base));
    std::string text = value.sign() < 0 ? "-" : "";
    for (size_t place = digits.size(); place-- > 0;) {
      if (place + 1 == places) text += '.';
      appendDigit(digits[place], text);
    }
    return text;
  }

  std::string name;
  Base base;
  std::u32string_view points;
};

inline std::string nameOfPair(const Numerals& from, const Numerals& to) {
  return from.name + " to " + to.name;
}

inline Numerals moons() { return {"moons", U"🌑🌒🌓🌔🌕"}; }
inline Numerals base58() {
  return {"base58", U"123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz"};
}

}  // namespace radix::test
