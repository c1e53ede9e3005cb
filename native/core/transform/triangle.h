// Joins several pieces of a number at once: piece 0 + piece 1 × factor 1 + piece 2 × factor 2 + …,
// where factor i is as long as i pieces.
//
// The factors are cut to the length of a piece and transformed beforehand, which makes a triangle
// of spectra. Each piece is then transformed once, the products that belong at one place are summed
// point by point, and each sum is transformed back once. Eight pieces take 14 short transforms that
// way, where three levels of halves take the time of 26.
#pragma once

#include <vector>

#include "core/transform/spectrum.h"

namespace radix {

class Triangle {
 public:
  /// The first factor sets the length of a piece, which must be a power of two.
  Triangle(const Kernel& kernel, double radix, const std::vector<Buffer<double>>& factors,
           const Context& context);

  size_t bytes() const { return spectra_.bytes(); }

  /// Doubles of scratch memory that join() needs for `limbs` limbs.
  static constexpr size_t scratchFor(size_t limbs) { return 4 * limbs; }

  /// Joins the pieces into one number, in place. The last piece may be short.
  void join(Limbs pieces, Limbs scratch, const Context& context) const;

 private:
  /// Transforms a piece to its negacyclic and cyclic points.
  void transform(LimbView piece, size_t prime, double scale, double* points,
                 const Context& context) const;

  const Kernel* kernel_;
  double radix_;
  size_t pieceLimbs_;
  size_t pieces_;
  size_t entries_;
  /// The triangle of spectra for each prime, laid out as Kernel::multiplyTriangle() takes it.
  Buffer<double> spectra_;
};

}  // namespace radix
