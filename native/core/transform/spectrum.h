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

/// The smallest shape that holds `length` coefficients.
Shape shapeFor(size_t length);

/// Doubles of scratch memory that a product of this shape needs.
constexpr size_t scratchFor(Shape shape) { return kPrimeCount * shape.size(); }

/// Returns left × right in `length` limbs, which must be at least their two lengths together.
/// Passing one span as both factors saves a transform.
Buffer<double> multiplyLimbs(const Kernel& kernel, double radix, LimbView left, LimbView right,
                             size_t length, const Context& context);

/// result = factor × other + addend. The result may overlap `other`, and may start where the addend
/// does. It is as long as the factor and `other` together.
struct ProductSum {
  LimbView other;
  LimbView addend;
  Limbs result;
  Limbs scratch;
};

/// A factor, transformed once so that each product by it costs two transforms and not three. It
/// also serves every shape with a smaller cyclic part, because the first points of a cyclic
/// transform are those of a shorter one.
class Spectrum {
 public:
  /// Allocates room for shapes up to `largest`. There is no factor until assign() is called.
  Spectrum(const Kernel& kernel, double radix, Shape largest)
      : kernel_(&kernel), radix_(radix), points_(scratchFor(largest)) {}

  size_t bytes() const { return points_.bytes(); }

  void assign(LimbView factor, Shape shape, const Context& context);

  /// Computes `sum`. Its scratch must hold scratchFor() of the shape that was given to assign().
  void multiplyAdd(const ProductSum& sum, const Context& context) const;

  /// Sets `result` to the factor's square, for the cost of one transform.
  void square(Limbs result, Limbs scratch, const Context& context) const;

 private:
  template <class Multiply>
  void multiplyBy(const ProductSum& sum, const Context& context, const Multiply& multiply) const;

  const Kernel* kernel_;
  double radix_;
  Shape shape_{};
  Buffer<double> points_;
};

}  // namespace radix
