#include "core/direct/limbs.h"

#include <cmath>

#include "core/kernel/limb_radix.h"

namespace radix {
namespace {

// Limbs that a thread takes at a time: some 10 µs of work.
constexpr size_t kGrainLimbs = 512;

/// Whether these limbs, with all below them, are negative: their highest non-zero one says.
bool borrows(LimbView limbs, bool lowerBorrows) {
  const auto highest =
      std::find_if(limbs.rbegin(), limbs.rend(), [](double limb) { return limb != 0; });
  return highest == limbs.rend() ? lowerBorrows : *highest < 0;
}

}  // namespace

size_t limbsForBits(double bits, const WordRadix& radix) {
  const double count = (bits + kSpareBits) / std::log2(static_cast<double>(radix.radix()));
  return alignedLimbs(static_cast<size_t>(count) + 1);
}

Buffer<double> limbsFromDigits(DigitView digits, const WordRadix& radix, const Context& context) {
  Buffer<double> limbs(alignedLimbs(radix.wordsFor(digits.size()) + 1));
  const auto whole = static_cast<int64_t>(radix.radix());
  // A word of the upper half lends one to the next, whatever it gets itself: nothing ripples.
  context.forRanges(limbs.size(), kGrainLimbs, [&](size_t begin, size_t end) {
    const size_t start = begin == 0 ? 0 : begin - 1;
    digits.above(start * radix.digits()).visit([&](auto rest) {
      int64_t carry = 0;
      for (size_t index = start; index < end; ++index) {
        const auto word = static_cast<int64_t>(radix.takeLowWord(rest));
        const int64_t lent = 2 * word >= whole ? 1 : 0;
        if (index >= begin) limbs.data()[index] = static_cast<double>(word - lent * whole + carry);
        carry = lent;
      }
    });
  });
  return limbs;
}

void digitsFromLimbs(LimbView limbs, const WordRadix& radix, DigitSpan digits,
                     const Context& context) {
  limbs = limbs.first(std::min(limbs.size(), radix.wordsFor(digits.size())));
  fillWithZeros(digits.above(limbs.size() * radix.digits()));

  InlineBuffer<bool, 64> borrowAt(limbs.size() / kGrainLimbs + 1);
  borrowAt.data()[0] = false;
  for (size_t range = 1; range < borrowAt.size(); ++range) {
    borrowAt.data()[range] =
        borrows(limbs.subspan((range - 1) * kGrainLimbs, kGrainLimbs), borrowAt.data()[range - 1]);
  }

  context.forRanges(limbs.size(), kGrainLimbs, [&](size_t begin, size_t end) {
    digits.above(begin * radix.digits()).visit([&](auto room) {
      // A copy, which no store to the digits can alias.
      const WordRadix local = radix;
      int64_t borrow = borrowAt.data()[begin / kGrainLimbs] ? -1 : 0;
      for (const double limb : limbs.subspan(begin, end - begin)) {
        const int64_t word = static_cast<int64_t>(limb) + borrow;
        borrow = word >> 63;
        local.putLowWord(
            static_cast<uint64_t>(word) + (local.radix() & static_cast<uint64_t>(borrow)), room);
      }
    });
  });
}

}  // namespace radix
