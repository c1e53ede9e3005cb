// A libFuzzer target: the symbol reader against a naive one, and the conversion against GMP.
// scripts/fuzz.sh builds and runs it, and write-tables.mjs writes the tables of its alphabets.
#include <fuzzer/FuzzedDataProvider.h>

#include <string>
#include <unordered_map>

#include "core/fraction/scale.h"
#include "core/symbols/reader.h"
#include "core/symbols/writer.h"
#include "fuzz/support.h"
#include "test/reference.h"

namespace radix::test {
namespace {

struct Alphabet {
  explicit Alphabet(const std::filesystem::path& folder) : table(contentOf(folder / "reading")) {
    const std::vector<uint8_t> writing = contentOf(folder / "writing");
    const Writer writer(writing);
    for (Base value = 0; value < writer.base(); ++value) {
      const Number digit(1, writer.base(), [&](size_t) { return value; });
      std::u16string& symbol = symbols.emplace_back(writer.measure(digit.view(), {}), u'\0');
      writer.write(digit.view(), {}, symbol.data(), Context(1, Simd::none));
      values[symbol] = value;
      longest = std::max(longest, symbol.size());
    }
  }

  /// Consumes digits from `text`, always by the longest symbol that matches, until none matches.
  std::vector<size_t> readNaively(std::u16string_view& text) const {
    for (std::vector<size_t> digits;;) {
      std::u16string symbol(text.substr(0, longest));
      while (!symbol.empty() && !values.contains(symbol)) symbol.pop_back();
      if (symbol.empty()) return digits;
      digits.push_back(values.at(symbol));
      text.remove_prefix(symbol.size());
    }
  }

  std::vector<uint8_t> table;
  std::vector<std::u16string> symbols;
  std::unordered_map<std::u16string, size_t> values;
  size_t longest = 0;
};

const Alphabet& anyAlphabet(FuzzedDataProvider& input) {
  static const auto all = loadAll<Alphabet>("tables/alphabets");
  return all[input.ConsumeIntegralInRange<size_t>(0, all.size() - 1)];
}

/// Random text: mostly digits, some in long runs, and now and then any UTF-16 unit at all.
std::u16string anyText(FuzzedDataProvider& input, const Alphabet& alphabet) {
  std::u16string text;
  while (input.remaining_bytes() > 0 && text.size() < 20'000) {
    const auto kind = input.ConsumeIntegral<uint8_t>();
    const std::u16string& symbol =
        alphabet.symbols[input.ConsumeIntegralInRange<size_t>(0, alphabet.symbols.size() - 1)];
    if (kind == 0) text += input.ConsumeIntegral<uint16_t>();
    const size_t repeats = kind > 250 ? input.ConsumeIntegralInRange<size_t>(1, 3000) : 1;
    for (size_t count = 0; count < repeats; ++count)
      text += kind == 1 ? symbol.substr(0, 1) : symbol;
  }
  return text;
}

void fuzz(FuzzedDataProvider input) {
  const Alphabet& alphabet = anyAlphabet(input);
  const Base to =
      input.ConsumeIntegralInRange<Base>(2, input.PickValueInArray<Base>({64, 70'000, kMaxBase}));
  const bool isWhole = input.ConsumeBool();
  const int64_t exponent = isWhole ? 0 : input.ConsumeIntegralInRange(-20'000, 500);
  const int64_t places = isWhole ? 0 : input.ConsumeIntegralInRange(-200, 2000);
  const Context context(input.ConsumeIntegralInRange(1U, 3U),
                        input.ConsumeBool() ? widestSimd() : Simd::none);
  const std::u16string text = anyText(input, alphabet);

  // The text is copied to a buffer of exactly its size, so that a read past the end is caught.
  const std::vector<char16_t> units(text.begin(), text.end());
  const Reader reader(alphabet.table);
  Number digits(text.size(), reader.base());
  const Scanned scanned = reader.scan({units.data(), units.size()}, digits.span(),
                                      {.limit = units.size()}, context.simd());
  std::u16string_view rest = text;
  const std::vector<size_t> expected = alphabet.readNaively(rest);
  require(scanned.digits == expected.size() && scanned.units == text.size() - rest.size());
  for (size_t index = 0; index < expected.size(); ++index)
    require(digits.view()[index] == expected[index]);

  const Positional value{digits.view().first(scanned.digits), exponent};
  const auto [quotient, remainder] = scaledByGmp(value, to, places);
  Number target(digitsToHold(quotient.bits(), 2, to), to);
  require(scale(value, places, target.span(), context) == remainder &&
          spells(target.view(), quotient));
}

}  // namespace
}  // namespace radix::test

extern "C" __attribute__((visibility("default"))) int LLVMFuzzerTestOneInput(const uint8_t* data,
                                                                             size_t size) {
  radix::test::fuzz({data, size});
  return 0;
}
