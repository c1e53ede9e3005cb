#include "core/direct/powers.h"

#include "core/runtime/table_cache.h"

namespace radix {

Powers::Powers(const Kernel& kernel, Base from, const WordRadix& radix)
    : kernel_(&kernel),
      from_(from),
      radix_(radix.radix()),
      leaves_(
          cachedTable<LeafTable>(keyFor(0, 0), [&] { return LeafTable(kernel, from, radix); })) {}

std::array<uint64_t, 4> Powers::keyFor(size_t length, size_t pieces) const {
  return {from_, radix_, length, pieces * kLimbAlignment + kernel_->lanes()};
}

Buffer<double> Powers::product(LimbView left, LimbView right, const Context& context) const {
  const size_t length = left.size() + right.size();
  return multiplyLimbs(*kernel_, static_cast<double>(radix_), left, right, length,
                       context.parallelIf(length >= kDirectParallelLimbs));
}

Buffer<double> Powers::compute(size_t length, const Context& context) const {
  const LimbView leaf = leaves_->power();
  if (length == kLeafLimbs) {
    Buffer<double> copy(length);
    std::copy(leaf.begin(), leaf.end(), copy.data());
    return copy;
  }
  if (length / kLeafLimbs % 2 == 1)
    return product(compute(length - kLeafLimbs, context).span(), leaf, context);
  const Buffer<double> root = compute(length / 2, context);
  return product(root.span(), root.span(), context);
}

std::shared_ptr<const Triangle> Powers::triangle(size_t length, size_t pieces,
                                                 const Context& context) const {
  return cachedTable<Triangle>(keyFor(length, pieces), [&] {
    std::vector<Buffer<double>> factors;
    factors.push_back(compute(length, context));
    for (size_t exponent = 2; exponent < pieces; ++exponent)
      factors.push_back(
          product(factors[exponent / 2 - 1].span(), factors[(exponent - 1) / 2].span(), context));
    return Triangle(*kernel_, static_cast<double>(radix_), factors,
                    context.parallelIf(length * pieces >= kDirectParallelLimbs));
  });
}

/// Sets this level's spectrum. `power()` gives the limbs, and is called only if it is not cached.
template <class Power>
void Factor::load(const Power& power, const Context& context) {
  const auto room = [&](size_t piece) {
    return Spectrum(*powers_.kernel_, static_cast<double>(powers_.radix_), levels_.shapeOf(piece));
  };
  if (levels_.isCached(piece_)) {
    spectrum_ = cachedTable<Spectrum>(powers_.keyFor(piece_, 2), [&] {
      Spectrum spectrum = room(piece_);
      spectrum.assign(power(), levels_.shapeOf(piece_), context);
      return spectrum;
    });
    return;
  }
  if (!own_) own_ = std::make_shared<Spectrum>(room(levels_.topPiece()));
  own_->assign(power(), levels_.shapeOf(piece_), context);
  spectrum_ = own_;
}

Factor::Factor(const Powers& powers, const Levels& levels, const Context& context)
    : powers_(powers), levels_(levels), piece_(levels.wideNode()) {
  Buffer<double> limbs;
  load(
      [&] {
        limbs = powers.compute(piece_, context);
        return limbs.span().subspan(levels.zerosOf(piece_));
      },
      context);
}

void Factor::square(Limbs scratch, const Context& context) {
  piece_ *= 2;
  load(
      [&] {
        // Squaring needs only half of this level's scratch, so the result's limbs go in the rest.
        const Limbs limbs = scratch.subspan(scratchFor(levels_.shapeOf(piece_ / 2)),
                                            piece_ - levels_.zerosOf(piece_));
        spectrum_->square(limbs, scratch, context);
        return limbs;
      },
      context);
}

}  // namespace radix
