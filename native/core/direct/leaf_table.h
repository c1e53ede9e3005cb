// The table that turns a leaf of digits (about 1,600 in decimal) into target limbs in one step.
#pragma once

#include <vector>

#include "core/digits.h"
#include "core/radix/word_radix.h"
#include "core/transform/spectrum.h"

namespace radix {

class LeafTable {
 public:
  LeafTable(const Kernel& kernel, Base from, const WordRadix& limbRadix);

  size_t bytes() const { return matrix_.bytes() + power_.bytes(); }

  const Kernel& kernel() const { return *kernel_; }
  /// The radix of the words into which the source's digits are combined.
  const WordRadix& words() const { return words_; }
  const DigitGroups& groups() const { return groups_; }

  /// The source digits in a full leaf: the most that always fit kLeafLimbs limbs.
  size_t digits() const { return digits_; }
  /// from^digits(), in kLeafLimbs limbs.
  LimbView power() const { return power_.span(); }
  /// How many low limbs of power() are zero, rounded down to even. From decimal to binary they are
  /// 30% of its limbs, since 10^k is 5^k × 2^k.
  size_t zeroLimbs() const { return zeroLimbs_; }

  /// The limbs that a number of `count` digits takes: kLeafLimbs for each whole leaf.
  size_t limbsFor(size_t count) const;

  /// Converts one leaf, of up to digits() digits, from words (lowest first) to limbsFor() limbs.
  void convert(LimbView words, Limbs limbs) const {
    kernel_->leaf(words, strips_.data(), radix_, limbs);
  }

 private:
  const Kernel* kernel_;
  double radix_;
  WordRadix words_;
  DigitGroups groups_;
  size_t digits_;
  Buffer<double> matrix_;
  std::vector<LeafStrip> strips_;
  Buffer<double> power_;
  size_t zeroLimbs_ = 0;
};

}  // namespace radix
