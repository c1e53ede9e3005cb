// The powers of the source's base that join the nodes of a tree, in limbs of the target's radix.
#pragma once

#include <memory>

#include "core/direct/leaf_table.h"
#include "core/direct/levels.h"
#include "core/transform/triangle.h"

namespace radix {

/// Computes the powers. Each is identified by its length in limbs, a multiple of kLeafLimbs.
class Powers {
 public:
  Powers(const Kernel& kernel, Base from, const WordRadix& radix);

  const LeafTable& leaves() const { return *leaves_; }

  /// The table for joining up to `pieces` pieces of `length` limbs each.
  std::shared_ptr<const Triangle> triangle(size_t length, size_t pieces,
                                           const Context& context) const;

 private:
  friend class Factor;

  Buffer<double> compute(size_t length, const Context& context) const;
  Buffer<double> product(LimbView left, LimbView right, const Context& context) const;
  std::array<uint64_t, 4> keyFor(size_t length, size_t pieces) const;

  const Kernel* kernel_;
  Base from_;
  uint64_t radix_;
  std::shared_ptr<const LeafTable> leaves_;
};

/// The transformed power that joins a pair of pieces at the current level. It starts at the first
/// level above the wide ones, and square() moves it up.
class Factor {
 public:
  Factor(const Powers& powers, const Levels& levels, const Context& context);

  size_t piece() const { return piece_; }
  /// The transform of the power, without its low zero limbs: see Levels::zerosOf().
  const Spectrum& spectrum() const { return *spectrum_; }

  /// Squares the power, for the next level. `scratch` must be enough for a product at that level.
  void square(Limbs scratch, const Context& context);

 private:
  template <class Power>
  void load(const Power& power, const Context& context);

  const Powers& powers_;
  const Levels& levels_;
  size_t piece_;
  std::shared_ptr<const Spectrum> spectrum_;
  /// One buffer, reused by every level whose spectrum is too long to cache.
  std::shared_ptr<Spectrum> own_;
};

}  // namespace radix
