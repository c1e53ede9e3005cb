#include "core/transform/spectrum.h"

#include <bit>
#include <cassert>

namespace radix {
namespace {

// Elements that a thread takes at a time in a linear pass. They stay in the first-level cache.
constexpr size_t kGrainPoints = 1024;
// A shorter cyclic part would save little, and make too many limbs fold on one point.
constexpr size_t kMostFolds = 16;

template <class Task>
void overRanges(size_t count, const Context& context, const Task& task) {
  context.forRanges(count, kGrainPoints, [&](size_t begin, size_t end) {
    task(Range{begin, end});
  });
}

/// Depth first, so that a block is finished while it is in the cache. `onChunk` gets each chunk;
/// if `AndBack`, the blocks are then joined again.
template <bool AndBack, class OnChunk>
void descend(const Kernel& kernel, const TransformBlock& block, const Context& context,
             const OnChunk& onChunk) {
  if (block.size <= kernel.chunkSize()) return onChunk(block);
  const size_t parts = kernel.partsOf(block.size);
  const auto pass = [&](Direction direction) {
    overRanges(block.size / parts, context,
               [&](Range range) { kernel.butterflies(block, direction, range); });
  };
  pass(Direction::forward);
  const Context shared = context.share(parts);
  context.forEach(parts, [&](size_t part) {
    descend<AndBack>(kernel, block.part(part, parts), shared, onChunk);
  });
  if constexpr (AndBack) pass(Direction::inverse);
}

/// Folds `limbs` into the four blocks of a shape, two for each prime, and hands each to `task`.
template <class Task>
void forEachBlock(const Kernel& kernel, LimbView limbs, double* points, Shape shape,
                  const Context& context, const Task& task) {
  const Context shared = context.share(2 * kPrimeCount);
  // The larger blocks go first.
  context.forEach(2 * kPrimeCount, [&](size_t number) {
    const size_t prime = number % kPrimeCount;
    double* const start = points + prime * shape.size();
    const TransformBlock block =
        number < kPrimeCount ? TransformBlock{prime, start, shape.negacyclic, 1}
                             : TransformBlock{prime, start + shape.negacyclic, shape.cyclic, 0};
    overRanges(block.size, shared, [&](Range range) { kernel.fold(limbs, block, range); });
    task(block, shared);
  });
}

}  // namespace

Shape shapeFor(size_t negacyclic, size_t length) {
  assert(std::has_single_bit(negacyclic) && negacyclic >= kMinBlockSize &&
         length <= 2 * negacyclic);
  const size_t excess = length - std::min(length, negacyclic);
  return {negacyclic, std::max({std::bit_ceil(excess), negacyclic / kMostFolds, kMinBlockSize})};
}

Spectrum::Spectrum(const Kernel& kernel, double radix, LimbView factor, Shape shape,
                   const Context& context)
    : kernel_(&kernel), radix_(radix), shape_(shape), points_(scratchFor(shape)) {
  forEachBlock(kernel, factor, points_.data(), shape, context,
               [&](const TransformBlock& block, const Context& shared) {
                 const double scale = kModuli[block.prime].inverseOfLength(2 * shape.negacyclic);
                 descend<false>(kernel, block, shared, [&](const TransformBlock& chunk) {
                   kernel.transformChunk(chunk, scale);
                 });
               });
}

void Spectrum::multiplyAdd(LimbView other, LimbView addend, Limbs result, Limbs scratch,
                           const Context& context) const {
  const Kernel& kernel = *kernel_;
  const Shape shape = shapeFor(shape_.negacyclic, result.size());
  assert(shape.cyclic <= shape_.cyclic && scratch.size() >= scratchFor(shape));
  double* const first = scratch.data();
  double* const second = first + shape.size();

  forEachBlock(kernel, other, first, shape, context,
               [&](const TransformBlock& block, const Context& shared) {
                 const double* const residues = block.prime == 0 ? first : second;
                 const double* const points = points_.data() + block.prime * shape_.size();
                 descend<true>(kernel, block, shared, [&](const TransformBlock& chunk) {
                   kernel.convolveChunk(chunk, points + (chunk.data - residues));
                 });
               });
  overRanges(shape.cyclic, context, [&](Range range) {
    kernel.merge(0, first, shape, range);
    kernel.merge(1, second, shape, range);
    for (size_t start = 0; start < result.size(); start += shape.cyclic) {
      kernel.recover(first, second, addend, radix_,
                     {start + range.begin, std::min(start + range.end, result.size())});
    }
  });
  overRanges(result.size(), context,
             [&](Range range) { kernel.carry(first, second, radix_, result.data(), range); });
}

}  // namespace radix
