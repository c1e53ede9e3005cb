// The converter's templates are slow to compile, so the tests instantiate them only here.
#include "test/short/conversion.h"

#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <stdexcept>

#include "core/short/batch.h"
#include "test/short/numerals.h"

namespace radix::test {
namespace {

/// Decodes UTF-8 without validating it, so that a test can also spell half a surrogate pair.
std::vector<char16_t> utf16Of(std::string_view text) {
  std::u16string units;
  for (size_t index = 0; index < text.size();) {
    const auto first = static_cast<uint8_t>(text[index++]);
    const int ones = std::countl_one(first);
    uint32_t point = first & 0x7FU >> ones;
    for (int more = ones - 1; more > 0; --more) point = point << 6 | (text[index++] & 0x3F);
    if (point > 0xFFFF) units += static_cast<char16_t>(0xD7C0 + (point >> 10));
    units += static_cast<char16_t>(point > 0xFFFF ? 0xDC00 + point % 1024 : point);
  }
  return {units.begin(), units.end()};
}

/// Encodes Latin-1 or UTF-16 units as UTF-8.
template <class Unit>
std::string textOf(std::span<Unit> units) {
  std::string text;
  for (size_t index = 0; index < units.size(); ++index) {
    uint32_t point = static_cast<std::make_unsigned_t<Unit>>(units[index]);
    if (point >= 0xD800 && point < 0xDC00) point = (point - 0xD7C0) << 10 | units[++index] % 1024;
    appendUtf8(point, text);
  }
  return text;
}

/// Has `write` append to a buffer on the heap that has room for just `room` more units.
template <class Unit, class Write>
std::string written(size_t room, const Write& write) {
  GrowingBuffer<Unit> out;
  const size_t before = out.vacancies() + 1;
  out.reserve(before + room);
  out.extend(before)[before - 1] = '@';
  const bool isDone = write(out);
  if (out.size() < before || out.span()[before - 1] != '@') return "(damaged the text before it)";
  if (isDone) return textOf(out.span().subspan(before));
  return out.size() == before ? kNoResult : "(declined, but wrote something)";
}

/// The results of `write` in UTF-16, and in Latin-1 if the target allows. The room varies with the
/// length, so that a vector's spare bytes fall sometimes within the buffer and sometimes beyond.
template <class Write>
std::vector<std::string> inEachUnit(const ShortConverter& converter, const Write& write) {
  std::vector<std::string> results{written<char16_t>(0, write)};
  const size_t length = results[0].size();
  if (converter.table().target().isLatin1())
    results.push_back(written<char>(length + length % 19, write));
  return results;
}

std::string asColumn(const ShortConverter& converter, std::string_view text, size_t room) {
  const std::vector<uint8_t> data(text.begin(), text.end());
  std::array<int32_t, 2> offsets{0, static_cast<int32_t>(data.size())};
  std::vector<uint8_t> result(room);
  std::array<int32_t, 2> ends{};
  const Outcome outcome = convertColumn(converter, {data, Offsets(offsets), {}},
                                        {result, Offsets(ends)}, converter.target().context());
  if (outcome.bytes > room) return "(too long)";
  if (outcome.bytes == 0 && !outcome.declined.empty()) return kNoResult;
  return {reinterpret_cast<const char*>(result.data()), outcome.bytes};
}

}  // namespace

std::vector<uint8_t> tableOf(std::string_view conversion, std::string_view table) {
  const auto folder = std::filesystem::path(RADIX_TABLES) / "conversions" / conversion;
  if (!std::filesystem::exists(folder))
    throw std::runtime_error("conversions.mjs does not list " + std::string(conversion));
  std::vector<uint8_t> content(std::filesystem::file_size(folder / table));
  std::ifstream(folder / table, std::ios::binary)
      .read(reinterpret_cast<char*>(content.data()), std::ssize(content));
  return content;
}

Conversion::Conversion(std::string_view name)
    : name_(name),
      rules_(tableOf(name, "rules")),
      reading_(tableOf(name, "reading")),
      writing_(tableOf(name, "writing")) {
  for (const Simd simd : simdLevels())
    converters_.push_back(
        std::make_unique<ShortConverter>(ShortTable(rules_), reading_, writing_, Context(1, simd)));
}

/// Checks that all results of `run(converter)` agree, at every vector level, and returns the first.
template <class Run>
std::string Conversion::agreed(std::string_view given, const Run& run) const {
  std::vector<std::string> first;
  for (const auto& converter : converters_) {
    const std::vector<std::string> results = run(*converter);
    if (first.empty()) first = results;
    for (size_t way = 0; way < results.size(); ++way) {
      if (results[way] == first[0]) continue;
      INFO("way ", way, " at level ", nameOf(converter->target().context().simd()));
      check(given, results[way], first[0]);
    }
  }
  return first.at(0);
}

std::string Conversion::convert(std::string_view text) const {
  const std::vector<char16_t> units = utf16Of(text);
  return agreed(text, [&](const ShortConverter& converter) {
    auto results =
        inEachUnit(converter, [&](auto& out) { return converter.convert(std::span(units), out); });
    // A column's limit is on bytes, so it may decline a text that has few enough units.
    if (text.size() <= kMaxShortUnits || text.size() == units.size())
      results.push_back(asColumn(converter, text, results[0].size()));
    return results;
  });
}

std::string Conversion::parse(std::string_view text) const {
  const std::vector<char16_t> units = utf16Of(text);
  return agreed(text, [&](const ShortConverter& converter) {
    std::string result;
    const bool isDone = converter.parse(std::span(units), [&](const ShortNumber& number) {
      result = (number.negative ? "-" : "") + decimal(Integer(number.limbs));
      if (number.places > 0) result += " places=" + std::to_string(number.places);
      if (!number.limbs.empty() && number.limbs.back() == 0) result += " with a high zero limb";
      return true;
    });
    return std::vector{isDone ? result : kNoResult + result};
  });
}

std::string Conversion::format(const Integer& unscaled, size_t places) const {
  return agreed(decimal(unscaled), [&](const ShortConverter& converter) {
    return inEachUnit(converter, [&](auto& out) {
      std::vector<mp_limb_t> limbs(unscaled.limbs().begin(), unscaled.limbs().end());
      return converter.format({unscaled.sign() < 0, limbs, places}, out);
    });
  });
}

std::string Conversion::encode(std::string_view hex) const {
  std::vector<uint8_t> bytes(hex.size() / 2);
  for (size_t index = 0; index < bytes.size(); ++index)
    bytes[index] =
        static_cast<uint8_t>(std::stoi(std::string(hex.substr(2 * index, 2)), nullptr, 16));
  return agreed(hex, [&](const ShortConverter& converter) {
    return inEachUnit(converter, [&](auto& out) { return converter.encode(bytes, out); });
  });
}

std::string Conversion::decode(std::string_view text) const {
  const std::vector<char16_t> units = utf16Of(text);
  return agreed(text, [&](const ShortConverter& converter) {
    std::vector<uint8_t> bytes;
    const bool isDone = converter.decode(std::span(units), [&](size_t count) {
      bytes.assign(count, 0xAA);
      return std::span(bytes);
    });
    std::string result;
    for (const uint8_t byte : bytes) result += {kFigures[byte / 16], kFigures[byte % 16]};
    return std::vector{isDone ? result : kNoResult + result};
  });
}

void Conversion::check(std::string_view given, std::string_view result,
                       std::string_view expected) const {
  INFO(name_, ", given ", given);
  REQUIRE(result == expected);
}

void Conversion::gives(std::string_view text, std::string_view expected) const {
  check(text, convert(text), expected);
}

void Conversion::gives(std::initializer_list<Example> examples) const {
  for (const Example& example : examples) gives(example.given, example.expected);
}

void Conversion::declines(std::initializer_list<std::string_view> texts) const {
  for (const std::string_view text : texts) gives(text, kNoResult);
}

}  // namespace radix::test
