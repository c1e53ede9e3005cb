#include "binding/text_calls.h"

#include "binding/results.h"
#include "core/symbols/reader.h"
#include "core/tables/find_bytes.h"
#include "core/tables/json_items.h"

namespace radix::binding {

Napi::Value scanText(Arguments& arguments) {
  const Reader reader(arguments.table());
  napi_value text = arguments.next();
  const size_t length = arguments.lengthOf(text);
  const DigitSpan digits = arguments.digitArray(reader.base());
  const ScanRules rules{.limit = static_cast<size_t>(arguments.integer(0, kCountRadix - 1)),
                        .afterDigit = arguments.flag(),
                        .underscores = arguments.flag()};
  const bool isLatin1 = arguments.flag();
  const Simd simd = arguments.instance().simd;
  // Node-API writes a terminator after each copy.
  const auto scan = [&]() -> Scanned {
    if (isLatin1) {
      const size_t count = std::min(length, rules.limit);
      Buffer<char> bytes(count + 1);
      napi_get_value_string_latin1(arguments.env(), text, bytes.data(), count + 1, nullptr);
      if (reader.scanPlain({bytes.data(), count}, digits, simd)) return {count, count};
    }
    InlineBuffer<char16_t, 2048> units(length + 1);
    napi_get_value_string_utf16(arguments.env(), text, units.data(), length + 1, nullptr);
    return reader.scan({units.data(), length}, digits, rules, simd);
  };
  const Scanned scanned = scan();
  const size_t both = scanned.units * kCountRadix + scanned.digits;
  return Napi::Number::New(arguments.env(), static_cast<double>(both));
}

Napi::Value writeText(Arguments& arguments) {
  const Writer writer(arguments.table());
  const DigitSpan digits = arguments.digitArray(writer.base());
  Placement placement{static_cast<Opening>(arguments.integer(0, 2)), std::nullopt};
  if (const int64_t after = arguments.integer(-1, kMaxCount); after >= 0) {
    placement.integerDigitsAfter = after;
  }
  const Context context = arguments.context();
  const bool isSpent = arguments.flag();
  const SharedBytes loan = isSpent ? arguments.instance().loans.holding(digits.data()) : nullptr;
  if (loan && canBecomeText(writer, digits))
    return becomeText(arguments.env(), writer, digits, loan, context);
  return toText(arguments.env(), writer, digits, placement, context);
}

Napi::Value findBytesCall(Arguments& arguments) {
  const std::span<const uint8_t> bytes = arguments.bytes();
  const auto wanted = static_cast<uint32_t>(arguments.integer(0, UINT32_MAX));
  const auto below = static_cast<uint8_t>(arguments.integer(0, INT8_MAX));
  const std::span<int32_t> positions = arguments.offsets();
  arguments.require(positions.size() > bytes.size(), "longer than the bytes");
  return Napi::Number::New(arguments.env(),
                           static_cast<double>(findBytes(bytes, wanted, below, positions.data())));
}

Napi::Value findJsonItemsCall(Arguments& arguments) {
  const std::span<const uint8_t> bytes = arguments.bytes();
  const auto start = static_cast<size_t>(arguments.count());
  const bool areLines = arguments.flag();
  const std::span<int32_t> words = arguments.offsets();
  const JsonPaths paths{
      {reinterpret_cast<PathStep*>(words.data()), words.size_bytes() / sizeof(PathStep)},
      arguments.bytes()};
  const auto step = static_cast<size_t>(arguments.count());
  const std::span<int32_t> cells = arguments.offsets();
  const std::span<int32_t> counts = arguments.offsets();
  arguments.require(counts.size() == 2, "room for two counts");
  const JsonItems items = findJsonItems(bytes, start, areLines, paths, step, cells);
  counts[0] = static_cast<int32_t>(items.words / 3);
  counts[1] = static_cast<int32_t>(items.lines);
  return Napi::Number::New(arguments.env(), static_cast<double>(items.end));
}

}  // namespace radix::binding
