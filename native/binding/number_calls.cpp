#include "binding/number_calls.h"

#include <stdexcept>

#include "binding/results.h"
#include "core/fraction/scale.h"
#include "core/radix/rebase.h"

namespace radix::binding {
namespace {

Napi::Value toNumber(Napi::Env env, Remainder remainder) {
  return Napi::Number::New(env, static_cast<double>(remainder));
}

}  // namespace

Napi::Value scaleDigits(Arguments& arguments) {
  const DigitView digits = arguments.digits(arguments.base());
  const Positional value{digits, arguments.exponent(digits.base())};
  const DigitSpan target = arguments.digitArray(arguments.base());
  const int64_t places = arguments.exponent(target.base());
  return toNumber(arguments.env(), scale(value, places, target, arguments.context()));
}

Napi::Value scaleQuotient(Arguments& arguments) {
  Integer numerator = arguments.natural();
  Integer denominator = arguments.natural();
  if (denominator.sign() == 0) throw std::invalid_argument("the denominator must not be zero");
  const DigitSpan target = arguments.digitArray(arguments.base());
  const int64_t places = arguments.exponent(target.base());
  return toNumber(arguments.env(), scaleRatio(std::move(numerator), std::move(denominator), places,
                                              target, arguments.context()));
}

Napi::Value digitsToBigInt(Arguments& arguments) {
  const DigitView digits = arguments.digits(arguments.base());
  return toBigInt(arguments.env(), toInteger(digits, arguments.context()));
}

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
