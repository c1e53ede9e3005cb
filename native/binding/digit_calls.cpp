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

}  // namespace radix::binding
