#include "core/gmp/product.h"

#include <array>

#include "core/radix/thresholds.h"

namespace radix {

Integer product(const Integer& left, const Integer& right, const Context& context) {
  if (left.bytes() < right.bytes()) return product(right, left, context);
  requireCapacity(8 * static_cast<double>(left.bytes() + right.bytes()));
  std::array<Integer, 2> halves;
  if (context.threads() == 1 || right.limbs().size() < kParallelProductWords) {
    mpz_mul(halves[0], left, right);
    return std::move(halves[0]);
  }
  const mp_bitcnt_t lowBits = gmpCount(left.limbs().size() / 2 * GMP_NUMB_BITS);
  context.forEach(2, [&](size_t half) {
    (half == 0 ? mpz_tdiv_r_2exp : mpz_tdiv_q_2exp)(halves[half], left, lowBits);
    mpz_mul(halves[half], halves[half], right);
  });
  mpz_mul_2exp(halves[1], halves[1], lowBits);
  mpz_add(halves[1], halves[1], halves[0]);
  return std::move(halves[1]);
}

}  // namespace radix
