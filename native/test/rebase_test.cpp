#include "core/radix/rebase.h"

#include <doctest/doctest.h>

#include "core/radix/thresholds.h"
#include "core/radix/word_radix.h"
#include "test/reference.h"

namespace radix::test {
namespace {

const std::initializer_list<std::pair<Base, Base>> kPairs{{10, 36},
                                                          {16, 10},
                                                          {10, 58},
                                                          {7, 62},
                                                          {256, 10},
                                                          {58, 256},
                                                          {3, 2},
                                                          {16, 2},
                                                          {2, 32},
                                                          {27, 9},
                                                          {10, 10},
                                                          {255, 257},
                                                          {10, kMaxBase},
                                                          {kMaxBase, 3},
                                                          {kMaxBase - 1, kMaxBase - 5},
                                                          {1162261467, 3486784401}};

void checkAllRoutes(const Number& source, Base to, const Context& context) {
  const DigitView digits = source.view();
  INFO(digits.size(), " digits from ", digits.base(), " to ", to, " at ", nameOf(context.simd()));
  const Integer expected = valueOf(digits);
  Number direct(digitsToHold(digits.size(), digits.base(), to), to);
  Number viaInteger = direct;

  rebase(digits, direct.span(), context);
  CHECK(spells(direct.view(), expected));
  const Integer integer = toInteger(digits, context);
  CHECK(mpz_cmp(integer, expected) == 0);
  fromInteger(integer.limbs(), viaInteger.span(), context);
  CHECK(spells(viaInteger.view(), expected));
}

TEST_CASE(
    "a word separates into its digits, which combine to it again, in every small base and some "
    "large") {
  std::vector<Base> bases{65535, 65536, 2'642'245, 3'326'867'000, kMaxBase - 1, kMaxBase};
  for (Base base = 2; base <= 300; ++base) bases.push_back(base);
  std::mt19937_64 random(1);
  for (const Base base : bases) {
    const WordRadix radix = WordRadix::widest(base);
    std::vector<uint64_t> words{0, 1, radix.radix() - 1, radix.radix() / base,
                                radix.radix() - base};
    for (int count = 0; count < 50; ++count) words.push_back(random() % radix.radix());
    for (const uint64_t word : words) {
      Number digits(radix.digits(), base);
      digits.span().visit([&](auto all) {
        radix.separate(word, all.data());
        REQUIRE(radix.combine(all.data(), all.size()) == word);
      });
      REQUIRE(spells(digits.view(), Integer(word)));

      const DoubleWord dividend = DoubleWord{word} << 64 | (word % 2 == 0 ? random() : UINT64_MAX);
      uint64_t remainder = word;
      const uint64_t quotient = radix.divide(remainder, static_cast<uint64_t>(dividend));
      REQUIRE((quotient == dividend / radix.radix() && remainder == dividend % radix.radix()));
    }
  }
}

TEST_CASE("whole numbers on both sides of each threshold") {
  for (const Simd simd : simdLevels()) {
    for (const auto& pair : kPairs) {
      const Base from = pair.first;
      const size_t word = WordRadix::widest(from).digits();
      for (const size_t words :
           {size_t{1}, size_t{2}, kDirectWords, kDirectToBinaryWords, size_t{8}, size_t{9},
            kTreeLeafWords, 2 * kTreeLeafWords, 2 * kTreeParallelWords}) {
        for (const size_t size : {words * word - 1, words * word, words * word + 1}) {
          const Context context(2, simd);
          checkAllRoutes(randomNumber(size, from), pair.second, context);
          checkAllRoutes({size, from, [&](size_t) { return from - 1; }}, pair.second, context);
          checkAllRoutes({size, from, [](size_t index) { return index == 0; }}, pair.second,
                         context);
          checkAllRoutes({size, from, [](size_t) { return 0; }}, pair.second, context);
        }
      }
    }
  }
}

TEST_CASE("long numbers on any number of threads") {
  for (const Simd simd : simdLevels()) {
    for (const unsigned threads : {1U, 3U, 8U}) {
      checkAllRoutes(randomNumber(150'001, 10), 36, Context(threads, simd));
      checkAllRoutes(randomNumber(300'001, 16), 8, Context(threads, simd));
    }
  }
}

}  // namespace
}  // namespace radix::test
