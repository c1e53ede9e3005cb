// The recursion of a transform, from a whole block down to its chunks and back up.
#pragma once

#include <cassert>
#include <span>

#include "core/kernel/kernel.h"
#include "core/runtime/context.h"

namespace radix {

/// Elements that a thread takes at a time in a linear pass: some microseconds of work.
inline constexpr size_t kGrainPoints = 4096;

template <class Task>
void overRanges(size_t count, const Context& context, const Task& task) {
  context.forRanges(count, kGrainPoints, [&](size_t begin, size_t end) {
    task(Range{begin, end});
  });
}

enum class Passes : uint8_t { forward, inverse, both };

/// Loads the polynomial `limbs` into `range` of each part of a block, for the first forward pass.
/// If the limbs cover those points and none wraps onto them, they are read in place and not copied.
inline TransformBlock loaded(const Kernel& kernel, std::span<const double> limbs,
                             TransformBlock block, size_t parts, Range range) {
  const size_t stride = block.size / parts;
  if (limbs.size() >= block.size - stride + range.end && limbs.size() <= block.size + range.begin) {
    block.source = limbs.data();
  } else {
    for (size_t at = 0; at < block.size; at += stride)
      kernel.fold(limbs, block, {at + range.begin, at + range.end});
  }
  return block;
}

/// Transforms a block depth first, so that each part is finished while it is in the cache, and
/// calls `onChunk` on each chunk. A forward transform starts from the residue of `limbs`.
template <Passes Which, class OnChunk>
void descend(const Kernel& kernel, std::span<const double> limbs, const TransformBlock& block,
             const Context& context, const OnChunk& onChunk) {
  constexpr bool kGoesForward = Which != Passes::inverse;
  if (block.size <= kernel.chunkSize())
    return onChunk(kGoesForward ? loaded(kernel, limbs, block, 1, {0, block.size}) : block);
  const size_t parts = kernel.partsOf(block.size);
  assert(parts == 2 || parts == 4);
  const size_t stride = block.size / parts;
  if constexpr (kGoesForward) {
    overRanges(stride, context, [&](Range range) {
      kernel.butterflies(loaded(kernel, limbs, block, parts, range), Direction::forward, range);
    });
  }
  const Context shared = context.share(parts);
  context.forEach(parts, [&](size_t index) {
    const TransformBlock part = block.part(index, parts);
    descend<Which>(kernel, {part.data, part.size}, part, shared, onChunk);
  });
  if constexpr (Which != Passes::forward) {
    overRanges(stride, context,
               [&](Range range) { kernel.butterflies(block, Direction::inverse, range); });
  }
}

}  // namespace radix
