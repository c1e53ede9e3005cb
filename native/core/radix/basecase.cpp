#include "core/radix/basecase.h"

#include "core/gmp/bytes.h"

namespace radix {

size_t digitsToLimbs(DigitView digits, const WordRadix& radix, mp_limb_t* limbs) {
  return digits.visit([&](auto all) { return digitsToLimbs(all, radix, limbs); });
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
