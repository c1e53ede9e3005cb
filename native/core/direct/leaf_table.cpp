#include "core/direct/leaf_table.h"

#include <cassert>
#include <cmath>
#include <vector>

#include "core/kernel/limb_radix.h"

namespace radix {
namespace {

/// The radix of the source's words: as large as the leaf's sums allow, but at most 64 times the
/// limb radix, which keeps carries in bounds. The result is above the square root of the smaller
/// limit, so a leaf has at most 256 words.
WordRadix wordRadixFor(Base from, double radix) {
  return {from, static_cast<uint64_t>(std::min(0x1p88 / radix, 64 * radix))};
}

}  // namespace

LeafTable::LeafTable(const Kernel& kernel, Base from, const WordRadix& limbRadix)
    : kernel_(&kernel),
      radix_(static_cast<double>(limbRadix.radix())),
      words_(wordRadixFor(from, radix_)),
      groups_(words_),
      digits_(static_cast<size_t>((kLeafLimbs * std::log2(radix_) - kSpareBits) /
                                  std::log2(static_cast<double>(from)))),
      power_(kLeafLimbs) {
  const size_t rows = words_.wordsFor(digits_);
  assert(rows <= kMaxLeafRows);
  const size_t stripLimbs = kernel.leafStripLimbs();
  std::vector<std::vector<double>> strips(kLeafLimbs / stripLimbs);

  const Limbs power = power_.span();
  std::fill(power.begin(), power.end(), 0.0);
  power[0] = 1;
  for (size_t row = 0; row < rows; ++row) {
    if (row > 0) kernel.multiplySmall(power, static_cast<double>(words_.radix()), radix_);
    for (size_t strip = 0; strip < strips.size(); ++strip) {
      const LimbView limbs = power.subspan(strip * stripLimbs, stripLimbs);
      const bool isZero =
          std::all_of(limbs.begin(), limbs.end(), [](double limb) { return limb == 0; });
      if (!isZero || !strips[strip].empty())
        strips[strip].insert(strips[strip].end(), limbs.begin(), limbs.end());
    }
  }
  for (size_t count = (rows - 1) * words_.digits(); count < digits_; ++count) {
    kernel.multiplySmall(power, static_cast<double>(from), radix_);
  }
  while (power[zeroLimbs_] == 0 && power[zeroLimbs_ + 1] == 0) zeroLimbs_ += 2;

  size_t total = 0;
  for (const auto& strip : strips) total += strip.size();
  matrix_ = Buffer<double>(total);
  double* next = matrix_.data();
  for (const auto& strip : strips) {
    strips_.push_back({next, rows - strip.size() / stripLimbs});
    next = std::copy(strip.begin(), strip.end(), next);
  }
}

size_t LeafTable::limbsFor(size_t count) const {
  const size_t rest = count % digits_;
  // A partial leaf takes its share of a whole leaf's limbs, rounded up, and one more for the spare
  // bits.
  const size_t partial = rest == 0 ? 0 : alignedLimbs(rest * kLeafLimbs / digits_ + 2);
  return count / digits_ * kLeafLimbs + std::min(partial, kLeafLimbs);
}

}  // namespace radix
