#include "core/radix/basecase.h"

#include "core/gmp/bytes.h"

namespace radix {
namespace {

// Up to this many limbs, a loop here is done before a call into GMP has got going.
constexpr size_t kInlineLimbs = 8;

/// Returns the carry.
uint64_t multiplyAdd(std::span<mp_limb_t> limbs, uint64_t factor, uint64_t carry) {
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

/// Returns the remainder.
uint64_t divide(std::span<mp_limb_t> limbs, const WordRadix& radix) {
  if (limbs.size() > kInlineLimbs) {
    return mpn_divrem_1(limbs.data(), 0, limbs.data(), static_cast<mp_size_t>(limbs.size()),
                        radix.radix());
  }
  uint64_t remainder = 0;
  for (size_t index = limbs.size(); index-- > 0;)
    limbs[index] = radix.divide(remainder, limbs[index]);
  return remainder;
}

}  // namespace

size_t digitsToLimbs(DigitView digits, const WordRadix& radix, mp_limb_t* limbs) {
  return digits.visit([&](auto rest) {
    size_t size = 0;
    // The first word takes the digits that do not fill one.
    size_t count = rest.size();
    while (count > radix.digits()) count -= radix.digits();
    for (; !rest.empty(); rest = rest.subspan(count), count = radix.digits()) {
      const uint64_t carry =
          multiplyAdd({limbs, size}, radix.radix(), radix.pack(rest.data(), count));
      if (carry != 0) limbs[size++] = carry;
    }
    return size;
  });
}

void limbsToDigits(std::span<mp_limb_t> limbs, const WordRadix& radix, DigitSpan digits) {
  digits.visit([&](auto room) {
    while (!limbs.empty() && !room.empty()) {
      radix.putLowWord(divide(limbs, radix), room);
      if (limbs.back() == 0) limbs = limbs.first(limbs.size() - 1);
    }
    std::fill(room.begin(), room.end(), 0);
  });
}

void rebaseByBasecase(DigitView source, DigitSpan target) {
  const WordRadix from = WordRadix::widest(source.base());
  InlineBuffer<mp_limb_t, 64> limbs(source.size() * digitBytes(source.base()) / 8 + 1);
  const size_t size = digitsToLimbs(source, from, limbs.data());
  if (target.base() == kMaxByteBase) return limbsToBytes(limbs.span().first(size), target);
  limbsToDigits(limbs.span().first(size), WordRadix::widest(target.base()), target);
}

}  // namespace radix
