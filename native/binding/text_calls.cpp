#include "binding/text_calls.h"

#include "binding/results.h"
#include "core/plain/plain_converter.h"

namespace radix::binding {
namespace {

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
  const DigitView digits = arguments.digitArray(writer.base());
  Placement placement{static_cast<Opening>(arguments.integer(0, 2)), std::nullopt};
  if (const int64_t after = arguments.integer(-1, kMaxCount); after >= 0) {
    placement.integerDigitsAfter = after;
  }
  return toText(arguments.env(), writer, digits, placement, arguments.context());
}

Napi::Value convertPlain(Arguments& arguments) {
  const PlainConverter converter{Reader(arguments.table()), Writer(arguments.table())};
  TextBuffer text = arguments.text();
  const Context context = arguments.context();
  // An empty value reaches JavaScript as undefined.
  Napi::Value result;
  converter.convert({text.data(), text.size()}, context, [&](DigitView digits) {
    result = toText(arguments.env(), converter.writer(), digits, {}, context);
  });
  return result;
}

Napi::Value convertLines(Arguments& arguments) {
  const PlainConverter converter{Reader(arguments.table()), Writer(arguments.table())};
  TextBuffer buffer = arguments.text();
  const std::u16string_view text(buffer.data(), buffer.size());
  const Context context = arguments.context();
  return converter.writer().isNarrow()
             ? toText(arguments.env(), converter.convertLines<char>(text, context))
             : toText(arguments.env(), converter.convertLines<char16_t>(text, context));
}

Napi::Value writeBytes(Arguments& arguments) {
  const Writer writer(arguments.table());
  const DigitView all = arguments.digitArray(kMaxByteBase);
  const DigitView bytes =
      all.first(static_cast<size_t>(arguments.integer(0, static_cast<int64_t>(all.size()))));
  const Context context(1, arguments.instance().simd);
  Napi::Value result;
  withRebased(bytes, writer.base(), context, [&](DigitView digits) {
    result = toText(arguments.env(), writer, digits, {}, context);
  });
  return result;
}

Napi::Value readBytes(Arguments& arguments) {
  const Reader reader(arguments.table());
  TextBuffer text = arguments.text();
  const DigitSpan target = arguments.digitArray(kMaxByteBase);
  const Context context(1, arguments.instance().simd);
  double both = -1;
  withPlainDigits(reader, {text.data(), text.size()}, context.simd(), [&](DigitView digits) {
    withRebased(digits, kMaxByteBase, context, [&](DigitView rebased) {
      const DigitView bytes = withoutLeadingZeros(rebased);
      if (bytes.size() > target.size()) return;
      copyAligned(bytes, target.first(bytes.size()));
      both = static_cast<double>(leadingRun(digits, 0) * (kMaxWindow + 1) + bytes.size());
    });
  });
  return Napi::Number::New(arguments.env(), both);
}

}  // namespace radix::binding
