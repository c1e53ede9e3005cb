#include "binding/digit_calls.h"

namespace radix::binding {

Napi::Value countRun(Arguments& arguments) {
  const DigitView digits = arguments.digitArray(arguments.base());
  const auto value = static_cast<uint32_t>(arguments.integer(0, UINT32_MAX));
  const size_t run = arguments.flag() ? trailingRun(digits, value) : leadingRun(digits, value);
  return Napi::Number::New(arguments.env(), static_cast<double>(run));
}

Napi::Value sumDigits(Arguments& arguments) {
  return Napi::BigInt::New(arguments.env(), digitSum(arguments.digitArray(arguments.base())));
}

Napi::Value countEqualDigits(Arguments& arguments) {
  const DigitView digits = arguments.digitArray(arguments.base());
  const auto value = static_cast<uint32_t>(arguments.integer(0, UINT32_MAX));
  return Napi::Number::New(arguments.env(), static_cast<double>(countDigit(digits, value)));
}

Napi::Value findLongestRun(Arguments& arguments) {
  const DigitView digits = arguments.digitArray(arguments.base());
  return Napi::Number::New(arguments.env(), static_cast<double>(longestRun(digits)));
}

Napi::Value recodeDigits(Arguments& arguments) {
  const DigitSpan digits = arguments.digitArray(arguments.base());
  const auto base = static_cast<int64_t>(digits.base());
  const PlaceRule even{arguments.integer(-1, 1), arguments.integer(-base, base)};
  const PlaceRule odd{arguments.integer(-1, 1), arguments.integer(-base, base)};
  return Napi::Number::New(
      arguments.env(), static_cast<double>(recode(digits, even, odd, arguments.integer(-1, 1))));
}

}  // namespace radix::binding
