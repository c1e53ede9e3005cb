#include "core/direct/limbs.h"

#include <cmath>
#include <utility>

#include "core/kernel/limb_radix.h"

namespace radix {
namespace {

// Limbs that a thread takes at a time: some 10 µs of work.
constexpr size_t kGrainLimbs = 4096;

/// Whether the number made of `limbs` and all lower limbs is negative. The highest non-zero limb
/// decides, or `lowerBorrows` if these limbs are all zero.
bool borrows(LimbView limbs, bool lowerBorrows) {
  const auto highest =
      std::find_if(limbs.rbegin(), limbs.rend(), [](double limb) { return limb != 0; });
  return highest == limbs.rend() ? lowerBorrows : *highest < 0;
}

/// Turns limbs, which may be negative, into ordinary digits of the same radix, from a given limb
/// upward.
class Words {
 public:
  Words(const double* limbs, uint64_t radix, bool borrows)
      : limbs_(limbs), radix_(radix), borrow_(borrows ? -1 : 0) {}

  uint64_t next() {
    const int64_t word = static_cast<int64_t>(*limbs_++) + borrow_;
    borrow_ = word >> 63;
    return static_cast<uint64_t>(word) + (radix_ & static_cast<uint64_t>(borrow_));
  }

  /// Fills `words` with the next digits. Its length is a whole number of vectors.
  void take(const Kernel& kernel, std::span<double> words) {
    if (kernel.settle({limbs_, words.size()}, static_cast<double>(radix_), borrow_ < 0,
                      words.data())) {
      limbs_ += words.size();
      borrow_ = limbs_[-1] < 0 ? -1 : 0;
      return;
    }
    for (double& word : words) word = static_cast<double>(static_cast<int64_t>(next()));
  }

 private:
  const double* limbs_;
  uint64_t radix_;
  int64_t borrow_;
};

/// Calls `task(words, begin, end)` on ranges that cover the limbs.
template <class Task>
void forRangesOfWords(LimbView limbs, uint64_t radix, const Context& context, const Task& task) {
  InlineBuffer<bool, 64> borrowAt(limbs.size() / kGrainLimbs + 1);
  borrowAt.data()[0] = false;
  for (size_t range = 1; range < borrowAt.size(); ++range) {
    borrowAt.data()[range] =
        borrows(limbs.subspan((range - 1) * kGrainLimbs, kGrainLimbs), borrowAt.data()[range - 1]);
  }
  context.forRanges(limbs.size(), kGrainLimbs, [&](size_t begin, size_t end) {
    task(Words(limbs.data() + begin, radix, borrowAt.data()[begin / kGrainLimbs]), begin, end);
  });
}

/// Writes the digits of whole vectors of words at the low end of `room`. Returns the word count.
size_t spellByKernel(const Kernel& kernel, Words& words, const DigitGroups& groups,
                     DigitSpan room) {
  const size_t fitting = (room.size() - std::min(room.size(), kGroupDigits)) / groups.digits;
  const size_t total = fitting / kLimbAlignment * kLimbAlignment;
  alignas(kCacheLine) std::array<double, kMaxLeafRows> tile;
  for (size_t done = 0; done < total; done += tile.size()) {
    const size_t count = std::min(tile.size(), total - done);
    words.take(kernel, {tile.data(), count});
    kernel.spell(tile.data(), count, groups, room.data() + (room.size() - done * groups.digits));
  }
  return total;
}

}  // namespace

size_t limbsForBits(double bits, const WordRadix& radix) {
  const double count = (bits + kSpareBits) / std::log2(static_cast<double>(radix.radix()));
  return alignedLimbs(static_cast<size_t>(count) + 1);
}

Buffer<double> limbsFromDigits(DigitView digits, const WordRadix& radix, const Context& context) {
  Buffer<double> limbs(alignedLimbs(radix.wordsFor(digits.size()) + 1));
  const auto whole = static_cast<int64_t>(radix.radix());
  // A word in the upper half of its range turns negative and carries 1 to the next. That choice
  // ignores the carry that the word receives, so no carry ripples and ranges are independent.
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

void digitsFromLimbs(const Kernel& kernel, LimbView limbs, const WordRadix& radix, DigitSpan digits,
                     const Context& context) {
  limbs = limbs.first(std::min(limbs.size(), radix.wordsFor(digits.size())));
  fillWithZeros(digits.above(limbs.size() * radix.digits()));
  const bool usesKernel = radix.base() <= kMaxByteBase && limbs.size() > 2 * kLimbAlignment;

  forRangesOfWords(limbs, radix.radix(), context, [&](Words words, size_t begin, size_t end) {
    const DigitSpan own = digits.above(begin * radix.digits()).last((end - begin) * radix.digits());
    const size_t spelled = usesKernel ? spellByKernel(kernel, words, DigitGroups(radix), own) : 0;
    own.above(spelled * radix.digits()).visit([&](auto room) {
      // A local copy, so that the compiler knows that writing a digit cannot change it.
      const WordRadix local = radix;
      while (!room.empty()) local.putLowWord(words.next(), room);
    });
  });
}

void integerFromLimbs(LimbView limbs, size_t bits, std::span<mp_limb_t> integer,
                      const Context& context) {
  static_assert(kGrainLimbs % 64 == 0, "each range starts at a whole limb of the integer");
  limbs = limbs.first(std::min(limbs.size(), (64 * integer.size() + bits - 1) / bits));
  forRangesOfWords(limbs, uint64_t{1} << bits, context,
                   [&, bits](Words words, size_t begin, size_t end) {
                     size_t index = begin * bits / 64;
                     uint64_t pending = 0;
                     size_t filled = 0;
                     // This loop has no branch, because the processor could not predict one.
                     for (size_t count = end - begin; count > 0; --count) {
                       const uint64_t word = words.next();
                       pending |= word << filled;
                       integer[index] = pending;
                       const size_t isFull = (filled + bits) / 64;
                       pending = (pending & (isFull - 1)) | (word >> 1 >> (63 - filled));
                       filled = (filled + bits) % 64;
                       index += isFull;
                     }
                     if (end < limbs.size()) return;
                     for (mp_limb_t& limb : integer.subspan(index))
                       limb = std::exchange(pending, 0);
                   });
}

}  // namespace radix
