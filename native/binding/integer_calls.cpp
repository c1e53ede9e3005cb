#include "binding/integer_calls.h"

#include <algorithm>
#include <stdexcept>

#include "binding/results.h"
#include "core/direct/integer_product.h"

namespace radix::binding {
namespace {

/// The values are shared with lib/engine/engine.ts.
enum class IntegerOperation : uint8_t {
  multiply,
  divide,
  power,
  gcd,
  root,
  modPow,
  modInverse,
  factorial
};

// No BigInt is longer than this. GMP would end the process over a result that is far longer.
constexpr double kMaxResultBits = 0x1p31;

Integer positive(Arguments& arguments) {
  Integer value = arguments.natural();
  if (value.sign() == 0) throw std::invalid_argument("a divisor or modulus must not be zero");
  return value;
}

uint32_t count(const Integer& value, double bitsEach) {
  if (value.bits() > 32 || mpz_get_d(value) * std::max(1.0, bitsEach) > kMaxResultBits) {
    throw std::length_error("the result is too large for a BigInt");
  }
  return static_cast<uint32_t>(mpz_get_ui(value));
}

Integer compute(IntegerOperation operation, Integer first, Arguments& arguments,
                const Context& context) {
  switch (operation) {
    case IntegerOperation::multiply:
      first = fastestProduct(first, arguments.natural(), context);
      mpz_tdiv_q_2exp(first, first, count(arguments.natural(), 1));
      break;
    case IntegerOperation::divide:
      mpz_tdiv_q(first, first, positive(arguments));
      break;
    case IntegerOperation::power:
      mpz_pow_ui(first, first, count(arguments.natural(), static_cast<double>(first.bits())));
      break;
    case IntegerOperation::gcd:
      mpz_gcd(first, first, arguments.natural());
      break;
    case IntegerOperation::root:
      if (const uint32_t degree = count(positive(arguments), 1); degree == 2) {
        mpz_sqrt(first, first);
      } else {
        mpz_root(first, first, degree);
      }
      break;
    case IntegerOperation::modPow: {
      const Integer exponent = arguments.natural();
      mpz_powm(first, first, exponent, positive(arguments));
      break;
    }
    case IntegerOperation::modInverse:
      if (mpz_invert(first, first, positive(arguments)) == 0) return {};
      break;
    case IntegerOperation::factorial:
      mpz_fac_ui(first, count(first, static_cast<double>(first.bits())));
      break;
  }
  return first;
}

}  // namespace

Napi::Value computeInteger(Arguments& arguments) {
  const Context context = arguments.context();
  const auto operation = static_cast<IntegerOperation>(
      arguments.integer(0, static_cast<int64_t>(IntegerOperation::factorial)));
  return toBigInt(arguments.env(), compute(operation, arguments.natural(), arguments, context));
}

}  // namespace radix::binding
