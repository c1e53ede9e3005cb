#include "core/direct/powers.h"

#include "core/radix/thresholds.h"
#include "core/runtime/table_cache.h"

namespace radix {

Powers::Powers(const Kernel& kernel, Base from, const WordRadix& radix)
    : kernel_(&kernel),
      from_(from),
      radix_(radix.radix()),
      leaves_(
          cachedTable<LeafTable>(keyFor(0, 0), [&] { return LeafTable(kernel, from, radix); })) {}

std::array<uint64_t, 4> Powers::keyFor(size_t length, size_t points) const {
  // The points are a multiple of the widest vector.
  return {from_, radix_, length, points + kernel_->lanes()};
}

Buffer<double> Powers::product(LimbView left, LimbView right, Limbs scratch,
                               const Context& context) const {
  Buffer<double> result(left.size() + right.size());
  const size_t needed = scratchFor(shapeFor(result.size()));
  Buffer<double> own(scratch.size() < needed ? needed : 0);
  radix::multiplyAdd(*kernel_, static_cast<double>(radix_), left,
                     {right, {}, result.span(), scratch.size() < needed ? own.span() : scratch},
                     context.parallelIf(result.size() >= kDirectParallelLimbs));
  return result;
}

Buffer<double> Powers::compute(size_t length, Limbs scratch, const Context& context) const {
  const LimbView leaf = leaves_->power();
  if (length == kLeafLimbs) {
    Buffer<double> copy(length);
    std::copy(leaf.begin(), leaf.end(), copy.data());
    return copy;
  }
  if (length / kLeafLimbs % 2 == 1)
    return product(compute(length - kLeafLimbs, scratch, context).span(), leaf, scratch, context);
  const Buffer<double> root = compute(length / 2, scratch, context);
  return product(root.span(), root.span(), scratch, context);
}

std::shared_ptr<const Triangle> Powers::triangle(size_t length, size_t pieces,
                                                 const Context& context) const {
  return cachedTable<Triangle>(keyFor(length, pieces * kLimbAlignment), [&] {
    std::vector<Buffer<double>> factors;
    factors.push_back(compute(length, {}, context));
    for (size_t exponent = 2; exponent < pieces; ++exponent)
      factors.push_back(product(factors[exponent / 2 - 1].span(),
                                factors[(exponent - 1) / 2].span(), {}, context));
    return Triangle(*kernel_, static_cast<double>(radix_), factors,
                    context.parallelIf(length * pieces >= kDirectParallelLimbs));
  });
}

Factor Powers::factor(size_t length, Shape shape, Keeping keeping, const Factor& half,
                      Limbs scratch, const Context& context) const {
  Factor factor;
  const auto power = [&] {
    if (!half.limbs) return compute(length, scratch, context);
    return product(half.limbs->span(), half.limbs->span(), scratch, context);
  };
  const auto spectrum = [&] {
    return Spectrum(*kernel_, static_cast<double>(radix_), factor.limbs->span(), shape,
                    context.parallelIf(shape.size() >= kDirectParallelLimbs));
  };
  if (keeping == Keeping::cached) {
    factor.spectrum = cachedTable<Spectrum>(keyFor(length, shape.size()), [&] {
      factor.limbs = std::make_shared<const Buffer<double>>(power());
      return spectrum();
    });
  } else {
    factor.limbs = cachedTable<Buffer<double>>(keyFor(length, 0), power);
    if (keeping == Keeping::forOneCall)
      factor.spectrum = std::make_shared<const Spectrum>(spectrum());
  }
  return factor;
}

void Powers::multiplyAdd(const Factor& factor, const ProductSum& sum,
                         const Context& context) const {
  if (factor.spectrum) return factor.spectrum->multiplyAdd(sum, context);
  radix::multiplyAdd(*kernel_, static_cast<double>(radix_), factor.limbs->span(), sum, context);
}

}  // namespace radix
