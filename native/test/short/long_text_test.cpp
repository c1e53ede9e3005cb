// The converter beyond the length of a short value, as a background task runs it.
#include <doctest/doctest.h>

#include <cstring>
#include <string>

#include "core/short/utf8.h"
#include "test/short/batches.h"

namespace radix::test {
namespace {

std::string convertLong(const char* name, std::string_view text, const Context& context) {
  const std::vector<uint8_t> rules = tableOf(name, "rules");
  const std::vector<uint8_t> reading = tableOf(name, "reading");
  const std::vector<uint8_t> writing = tableOf(name, "writing");
  const ShortConverter converter(ShortTable(rules), reading, writing, context, kMaxTextUnits);
  GrowingBuffer<char> result;
  if (!convertUtf8(converter, bytesOf(text), result)) return kNoResult;
  return {result.span().data(), result.size()};
}

std::string inBase(const Integer& value, int base) {
  std::string text(mpz_sizeinbase(value, std::abs(base)) + 2, '\0');
  text.resize(std::strlen(mpz_get_str(text.data(), base, value)));
  return text;
}

TEST_CASE("a long text is read, converted and spelled on several threads") {
  const Context context(3, widestSimd());
  const Integer value = valueOf(randomNumber(70'000, 10).view());
  const std::string text = decimal(value);
  // A negative base asks GMP for upper case.
  CHECK(convertLong("10 to 36", " -" + text + "\n", context) == "-" + inBase(value, -36));
  CHECK(convertLong("10 to 36", text + "?", context) == kNoResult);

  std::string inMoons;
  for (const char figure : inBase(value, 5)) moons().appendDigit(figure - '0', inMoons);
  CHECK(convertLong("10 to moons", text, context) == inMoons);
  CHECK(convertLong("moons to 10", inMoons, context) == text);
  CHECK(convertLong("moons to 10", inMoons + "\xF0\x9F", context) == kNoResult);
  CHECK(convertLong("10 to 16", text + ".5", context) == inBase(value, -16) + ".8");
}

TEST_CASE("a long text stops when it is cancelled") {
  Control control;
  control.cancelled = true;
  const Context context = Context(2, widestSimd()).controlledBy(control);
  for (const char* ending : {"", ".5"})
    CHECK_THROWS_AS(convertLong("10 to 36", std::string(70'000, '7') + ending, context), Cancelled);
}

TEST_CASE("the last digits of a fraction tell whether it may end") {
  const auto ends = [](Base from, Base to, const Integer& numerator) {
    Number digits(200, from);
    fromInteger(numerator.limbs(), digits.span(), Context(1, Simd::none));
    return mayEnd(digits.view(), WordRadix::widest(from), to);
  };
  Integer threes;
  mpz_ui_pow_ui(threes, 3, 200);
  CHECK(ends(12, 10, threes));
  CHECK_FALSE(ends(12, 10, plus(threes, 3)));
  CHECK(ends(12, 18, plus(threes, 1)));
  CHECK(ends(16, 10, plus(threes, 2)));
}

}  // namespace
}  // namespace radix::test
