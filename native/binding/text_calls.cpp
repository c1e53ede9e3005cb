#include "binding/text_calls.h"

#include <stdexcept>

#include "binding/results.h"
#include "core/radix/rebase.h"
#include "core/symbols/reader.h"
#include "core/symbols/writer.h"

namespace radix::binding {
namespace {

constexpr int64_t kMaxCount = int64_t{1} << 53;
// Two counts up to this travel back in one number.
constexpr int64_t kMaxWindow = (int64_t{1} << 26) - 1;

}  // namespace

Napi::Value scanText(Arguments& arguments) {
  const Reader reader(arguments.table());
  TextBuffer text = arguments.text();
  const DigitSpan digits = arguments.digitArray(reader.base());
  const ScanRules rules{.limit = static_cast<size_t>(arguments.integer(0, kMaxWindow)),
                        .afterDigit = arguments.flag(),
                        .underscores = arguments.flag()};
  const Scanned scanned =
      reader.scan({text.data(), text.size()}, digits, rules, arguments.instance().simd);
  const size_t both = scanned.units * (kMaxWindow + 1) + scanned.digits;
  return Napi::Number::New(arguments.env(), static_cast<double>(both));
}

Napi::Value writeText(Arguments& arguments) {
  const Writer writer(arguments.table());
  const DigitView digits = arguments.digits(writer.base());
  Placement placement{static_cast<Opening>(arguments.integer(0, 2)), std::nullopt};
  if (const int64_t after = arguments.integer(-1, kMaxCount); after >= 0) {
    placement.integerDigitsAfter = after;
  }
  return toText(arguments.env(), writer, digits, placement, arguments.context());
}

Napi::Value convertPlain(Arguments& arguments) {
  const Reader reader(arguments.table());
  const Writer writer(arguments.table());
  TextBuffer text = arguments.text();
  const Context context = arguments.context();

  DigitBuffer source(text.size(), reader.base());
  const Scanned scanned = reader.scan({text.data(), text.size()}, source.span(),
                                      {.limit = text.size()}, context.simd());
  if (scanned.digits == 0 || scanned.units != text.size()) return arguments.env().Undefined();
  const DigitView digits = source.span().first(scanned.digits);
  if (!allInRange(digits)) throw std::invalid_argument("the symbol table is malformed");

  DigitBuffer target(digitsToHold(digits.size(), reader.base(), writer.base()), writer.base());
  rebase(digits, target.span(), context);
  const size_t length = std::max<size_t>(1, withoutLeadingZeros(target.span()).size());
  return toText(arguments.env(), writer, target.span().last(length), {}, context);
}

}  // namespace radix::binding
