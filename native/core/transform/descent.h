// The way of a transform from a whole block down to its chunks, and back.
#pragma once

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

/// Depth first, so that a block is finished while it is in the cache. `onChunk` gets each chunk.
template <Passes Which, class OnChunk>
void descend(const Kernel& kernel, const TransformBlock& block, const Context& context,
             const OnChunk& onChunk) {
  if (block.size <= kernel.chunkSize()) return onChunk(block);
  const size_t parts = kernel.partsOf(block.size);
  const auto pass = [&](Direction direction) {
    overRanges(block.size / parts, context,
               [&](Range range) { kernel.butterflies(block, direction, range); });
  };
  if constexpr (Which != Passes::inverse) pass(Direction::forward);
  const Context shared = context.share(parts);
  context.forEach(parts, [&](size_t part) {
    descend<Which>(kernel, block.part(part, parts), shared, onChunk);
  });
  if constexpr (Which != Passes::forward) pass(Direction::inverse);
}

/// A block that is to hold the residue of `limbs`. If they fill it exactly, they are read in place.
inline TransformBlock loaded(const Kernel& kernel, std::span<const double> limbs,
                             TransformBlock block, const Context& context) {
  if (limbs.size() == block.size) {
    block.source = limbs.data();
  } else {
    overRanges(block.size, context, [&](Range range) { kernel.fold(limbs, block, range); });
  }
  return block;
}

}  // namespace radix
