#include "core/radix/basecase.h"

namespace radix {

size_t digitsToLimbs(DigitView digits, const WordRadix& radix, mp_limb_t* limbs) {
  return digits.visit([&](auto rest) {
    size_t size = 0;
    // The first word takes the digits that do not fill one.
    size_t count = rest.empty() ? 0 : (rest.size() - 1) % radix.digits() + 1;
    for (; !rest.empty(); rest = rest.subspan(count), count = radix.digits()) {
      uint64_t carry = radix.pack(rest.data(), count);
      if (size > 0) {
        const auto used = static_cast<mp_size_t>(size);
        const mp_limb_t overflow = mpn_mul_1(limbs, limbs, used, radix.radix());
        carry = overflow + mpn_add_1(limbs, limbs, used, carry);
      }
      if (carry != 0) limbs[size++] = carry;
    }
    return size;
  });
}

void limbsToDigits(std::span<mp_limb_t> limbs, const WordRadix& radix, DigitSpan digits) {
  digits.visit([&](auto room) {
    while (!limbs.empty() && !room.empty()) {
      const auto size = static_cast<mp_size_t>(limbs.size());
      radix.putLowWord(mpn_divrem_1(limbs.data(), 0, limbs.data(), size, radix.radix()), room);
      if (limbs.back() == 0) limbs = limbs.first(limbs.size() - 1);
    }
    std::fill(room.begin(), room.end(), 0);
  });
}

void rebaseShort(DigitView source, DigitSpan target) {
  const WordRadix from = WordRadix::widest(source.base());
  SmallBuffer<mp_limb_t, 64> limbs(from.wordsFor(source.size()));
  const size_t size = digitsToLimbs(source, from, limbs.data());
  limbsToDigits(limbs.span().first(size), WordRadix::widest(target.base()), target);
}

}  // namespace radix
