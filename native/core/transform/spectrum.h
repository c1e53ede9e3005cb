// Multiplication of long numbers by a number-theoretic transform modulo two primes.
#pragma once

#include <span>

#include "core/kernel/kernel.h"
#include "core/runtime/buffer.h"
#include "core/runtime/context.h"

namespace radix {

using Limbs = std::span<double>;
using LimbView = std::span<const double>;

constexpr size_t alignedLimbs(size_t count) {
  return (count + kLimbAlignment - 1) / kLimbAlignment * kLimbAlignment;
}

/// The smallest shape with this negacyclic part that holds `length` coefficients.
Shape shapeFor(size_t negacyclic, size_t length);

/// Doubles of scratch memory that a product of this shape needs.
constexpr size_t scratchFor(Shape shape) { return kPrimeCount * shape.size(); }

/// A factor, transformed once so that each product by it costs two transforms and not three.
/// The first points of a cyclic transform are those of a shorter one, so it also serves every shape
/// with a smaller cyclic part.
class Spectrum {
 public:
  Spectrum(const Kernel& kernel, double radix, LimbView factor, Shape shape,
           const Context& context);

  size_t bytes() const { return points_.bytes(); }

  /// Sets `result` to other × factor + addend. It may overlap both, must hold all the coefficients
  /// of the product, and is no longer than the shape.
  void multiplyAdd(LimbView other, LimbView addend, Limbs result, Limbs scratch,
                   const Context& context) const;

 private:
  const Kernel* kernel_;
  double radix_;
  Shape shape_;
  Buffer<double> points_;
};

}  // namespace radix
