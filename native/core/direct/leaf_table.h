// What turns a few hundred source digits into limbs of the target radix in one step.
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

  /// The most digits whose every value fits kLeafLimbs limbs.
  size_t digits() const { return digits_; }
  /// from^digits(), in kLeafLimbs limbs.
  LimbView power() const { return power_.span(); }

  /// The limbs that a number of `count` digits takes: kLeafLimbs for each whole leaf.
  size_t limbsFor(size_t count) const;

  /// Converts up to digits() digits to limbsFor() limbs.
  void convert(DigitView source, Limbs limbs) const;

 private:
  const Kernel* kernel_;
  double radix_;
  WordRadix words_;
  size_t digits_;
  Buffer<double> matrix_;
  std::vector<LeafStrip> strips_;
  Buffer<double> power_;
};

}  // namespace radix
