// The powers of the source's base that join the nodes of a tree, in limbs of the target's radix.
#pragma once

#include <memory>

#include "core/direct/leaf_table.h"
#include "core/transform/triangle.h"

namespace radix {

using SharedLimbs = std::shared_ptr<const Buffer<double>>;

/// A power of the source base, as a level multiplies by it: either its spectrum or its limbs.
struct Factor {
  std::shared_ptr<const Spectrum> spectrum;
  SharedLimbs limbs;

  bool isThere() const { return spectrum || limbs; }
};

/// How long a power's spectrum is kept. If the spectrum is not cached, the power's limbs are.
enum class Keeping : uint8_t { cached, forOneCall, none };

/// The powers of the source base. Each is identified by its length in limbs, a whole number of
/// leaves.
class Powers {
 public:
  Powers(const Kernel& kernel, Base from, const WordRadix& radix);

  const LeafTable& leaves() const { return *leaves_; }

  /// The table for joining up to `pieces` pieces of `length` limbs each.
  std::shared_ptr<const Triangle> triangle(size_t length, size_t pieces,
                                           const Context& context) const;

  /// For products of this shape. `half` is the factor of half the length, if there is one at hand,
  /// and `scratch` is used where it is large enough.
  Factor factor(size_t length, Shape shape, Keeping keeping, const Factor& half, Limbs scratch,
                const Context& context) const;

  void multiplyAdd(const Factor& factor, const ProductSum& sum, const Context& context) const;

 private:
  /// Only the powers that are asked for are cached, and not those on the way to them.
  Buffer<double> compute(size_t length, Limbs scratch, const Context& context) const;
  Buffer<double> product(LimbView left, LimbView right, Limbs scratch,
                         const Context& context) const;
  std::array<uint64_t, 4> keyFor(size_t length, size_t points) const;

  const Kernel* kernel_;
  Base from_;
  uint64_t radix_;
  std::shared_ptr<const LeafTable> leaves_;
};

}  // namespace radix
