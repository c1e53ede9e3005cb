// The quadratic methods, which are the fastest for a few dozen words.
#pragma once

#include <gmp.h>

#include <span>

#include "core/digits.h"
#include "core/radix/word_radix.h"

namespace radix {

static_assert(GMP_NUMB_BITS == 64, "the core needs 64-bit limbs without nails");

// Up to this many limbs, an inlined loop is faster than a call into GMP.
inline constexpr size_t kInlineLimbs = 8;

/// Sets `limbs` to limbs × factor + carry, and returns the carry out.
inline uint64_t multiplyAdd(std::span<mp_limb_t> limbs, uint64_t factor, uint64_t carry) {
  if (limbs.size() > kInlineLimbs) {
    const auto size = static_cast<mp_size_t>(limbs.size());
    const mp_limb_t overflow = mpn_mul_1(limbs.data(), limbs.data(), size, factor);
    return overflow + mpn_add_1(limbs.data(), limbs.data(), size, carry);
  }
  for (mp_limb_t& limb : limbs) {
    const DoubleWord product = DoubleWord{limb} * factor + carry;
    limb = static_cast<mp_limb_t>(product);
    carry = highWord(product);
  }
  return carry;
}

/// Divides `limbs` by the radix in place, and returns the remainder.
inline uint64_t divide(std::span<mp_limb_t> limbs, const WordRadix& radix) {
  if (limbs.size() > kInlineLimbs) {
    return mpn_divrem_1(limbs.data(), 0, limbs.data(), static_cast<mp_size_t>(limbs.size()),
                        radix.radix());
  }
  uint64_t remainder = 0;
  for (size_t index = limbs.size(); index-- > 0;)
    limbs[index] = radix.divide(remainder, limbs[index]);
  return remainder;
}

/// Writes the value of `digits` to `limbs`, which must have room for it.
/// Returns the limbs used, without high zeros.
size_t digitsToLimbs(DigitView digits, const WordRadix& radix, mp_limb_t* limbs);

template <class Digit>
size_t digitsToLimbs(std::span<const Digit> rest, const WordRadix& radix, mp_limb_t* limbs) {
  size_t size = 0;
  // The first word takes the digits that are left over, so that every later word is full.
  size_t count = rest.size();
  while (count > radix.digits()) count -= radix.digits();
  for (; !rest.empty(); rest = rest.subspan(count), count = radix.digits()) {
    const uint64_t carry =
        multiplyAdd({limbs, size}, radix.radix(), radix.combine(rest.data(), count));
    if (carry != 0) limbs[size++] = carry;
  }
  return size;
}

/// Fills `digits` with the value of `limbs`. The limbs are overwritten.
void limbsToDigits(std::span<mp_limb_t> limbs, const WordRadix& radix, DigitSpan digits);

/// Fills `target` with the number in `source`.
void rebaseByBasecase(DigitView source, DigitSpan target);

}  // namespace radix
