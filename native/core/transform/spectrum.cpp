#include "core/transform/spectrum.h"

#include <bit>
#include <cassert>

#include "core/runtime/populate.h"
#include "core/transform/descent.h"

namespace radix {
namespace {

// Caps negacyclic ÷ cyclic. A shorter cyclic part saves little, and folds too many limbs together.
constexpr size_t kMostFolds = 16;
// From this many points on, the primes are done one after the other. A block of 4 MiB does not fit
// a thread's own cache anyway.
constexpr size_t kLeastInTurn = size_t{1} << 19;

double scaleOf(const TransformBlock& block, Shape shape) {
  return kModuli[block.prime].inverseOfLength(2 * shape.negacyclic);
}

void transform(const Kernel& kernel, LimbView limbs, const TransformBlock& block, Shape shape,
               const Context& context) {
  descend<Passes::forward>(kernel, limbs, block, context, [&](const TransformBlock& chunk) {
    kernel.transformChunk(chunk, scaleOf(block, shape));
  });
}

void convolve(const Kernel& kernel, LimbView limbs, const TransformBlock& block,
              const double* spectrum, const Context& context) {
  descend<Passes::both>(kernel, limbs, block, context, [&](const TransformBlock& chunk) {
    kernel.convolveChunk(chunk, spectrum + (chunk.data - block.data));
  });
}

void square(const Kernel& kernel, LimbView limbs, const TransformBlock& block, Shape shape,
            const Context& context) {
  descend<Passes::both>(kernel, limbs, block, context, [&](const TransformBlock& chunk) {
    kernel.transformChunk(chunk, 1);
    kernel.squareChunk(chunk, chunk.data, scaleOf(block, shape));
  });
}

/// How threads divide the two primes. `sideBySide` keeps each prime with one thread, and so in its
/// cache. With `inTurn`, all threads work on one prime and then the other, which takes less memory.
enum class Primes : uint8_t { sideBySide, inTurn };

/// Calls `task(blocks, context)` for each prime, with its negacyclic and its cyclic block.
template <class Task>
void forEachPrime(double* points, Shape shape, Primes order, const Context& context,
                  const Task& task) {
  const Context shared = order == Primes::inTurn ? context : context.share(kPrimeCount);
  context.parallelIf(order == Primes::sideBySide).forEach(kPrimeCount, [&](size_t prime) {
    double* const start = points + prime * shape.size();
    task(std::array<TransformBlock, 2>{{{prime, start, shape.negacyclic, 1},
                                        {prime, start + shape.negacyclic, shape.cyclic, 0}}},
         shared);
  });
}

/// Turns the residues in `sum.scratch` into the limbs of `sum.result`, and adds `sum.addend`.
void recover(const Kernel& kernel, double radix, Shape shape, const ProductSum& sum,
             const Context& context) {
  const size_t half = shape.cyclic == shape.negacyclic ? shape.cyclic : 0;
  const Residues product{{sum.scratch.data(), sum.scratch.data() + shape.size()}, half};
  const size_t size = sum.result.size();
  if (size <= 2 * kGrainPoints)
    return kernel.recover(product, {sum.addend, nullptr}, radix, sum.result.data(), {0, size});

  Buffer<double> borders((sum.addend.size() / kGrainPoints + 1) * kLimbAlignment);
  const auto borderAt = [&](size_t start) {
    return borders.data() + start / kGrainPoints * kLimbAlignment;
  };
  for (size_t start = kGrainPoints; start <= sum.addend.size(); start += kGrainPoints)
    std::copy_n(&sum.addend[start - kLimbAlignment], kLimbAlignment, borderAt(start));

  // Both halves of the product come from the same residues.
  overRanges(shape.negacyclic, context, [&](Range range) {
    for (size_t start = range.begin; start < size; start += shape.negacyclic) {
      const Addend addend{sum.addend, start <= sum.addend.size() ? borderAt(start) : nullptr};
      kernel.recover(product, addend, radix, sum.result.data(),
                     {start, std::min(start + kGrainPoints, size)});
    }
  });
}

/// Computes `sum`. `multiply(blocks, context)` fills a prime's two blocks with the product's parts.
template <class Multiply>
void multiplyIn(const Kernel& kernel, double radix, Shape shape, const ProductSum& sum,
                Primes order, const Context& context, const Multiply& multiply) {
  assert(sum.scratch.size() >= scratchFor(shape));
  forEachPrime(sum.scratch.data(), shape, order, context,
               [&](const auto& blocks, const Context& shared) {
                 multiply(blocks, shared);
                 if (shape.cyclic == shape.negacyclic) return;
                 overRanges(shape.cyclic, shared, [&](Range range) {
                   kernel.merge(blocks[0].prime, blocks[0].data, shape, range);
                 });
               });
  recover(kernel, radix, shape, sum, context);
}

}  // namespace

Shape shapeFor(size_t length) {
  const size_t negacyclic = std::max(kMinBlockSize, std::bit_floor(length - 1));
  const size_t excess = length - std::min(length, negacyclic);
  return {negacyclic, std::max({std::bit_ceil(excess), negacyclic / kMostFolds, kMinBlockSize})};
}

Buffer<double> multiplyLimbs(const Kernel& kernel, double radix, LimbView left, LimbView right,
                             size_t length, const Context& context) {
  const Shape shape = shapeFor(length);
  const bool isSquare = left.data() == right.data() && left.size() == right.size();
  const Primes order =
      isSquare || shape.negacyclic < kLeastInTurn ? Primes::sideBySide : Primes::inTurn;
  // The left factor is transformed a block at a time, so its whole spectrum is never held.
  const size_t copies = order == Primes::inTurn || context.threads() == 1 ? 1 : kPrimeCount;
  Buffer<double> spectra(isSquare ? 0 : copies * shape.negacyclic);
  Buffer<double> scratch(scratchFor(shape));
  Buffer<double> result(length);
  const auto multiply = [&](const auto& blocks, const Context& shared) {
    for (const TransformBlock& block : blocks) {
      if (isSquare) {
        square(kernel, left, block, shape, shared);
        continue;
      }
      double* const spectrum = spectra.data() + block.prime % copies * shape.negacyclic;
      transform(kernel, left, {block.prime, spectrum, block.size, block.index}, shape, shared);
      convolve(kernel, right, block, spectrum, shared);
    }
  };
  multiplyIn(kernel, radix, shape, {right, {}, result.span(), scratch.span()}, order, context,
             multiply);
  return result;
}

void Spectrum::assign(LimbView factor, Shape shape, const Context& context) {
  assert(scratchFor(shape) <= points_.size());
  shape_ = shape;
  populate(points_.span().first(scratchFor(shape)), context);
  const Kernel& kernel = *kernel_;
  forEachPrime(points_.data(), shape, Primes::sideBySide, context,
               [&](const auto& blocks, const Context& shared) {
                 for (const TransformBlock& block : blocks)
                   transform(kernel, factor, block, shape, shared);
               });
}

/// Computes `sum`. `multiply(block, points, context)` fills a block, from the spectrum's `points`.
template <class Multiply>
void Spectrum::multiplyBy(const ProductSum& sum, const Context& context,
                          const Multiply& multiply) const {
  const Shape shape = shapeFor(std::max(sum.result.size(), shape_.negacyclic + 1));
  assert(shape.negacyclic == shape_.negacyclic && shape.cyclic <= shape_.cyclic);
  multiplyIn(*kernel_, radix_, shape, sum, Primes::sideBySide, context,
             [&](const auto& blocks, const Context& shared) {
               const double* points = points_.data() + blocks[0].prime * shape_.size();
               for (const TransformBlock& block : blocks) {
                 multiply(block, points, shared);
                 points += block.size;
               }
             });
}

void Spectrum::multiplyAdd(const ProductSum& sum, const Context& context) const {
  multiplyBy(sum, context, [&](TransformBlock block, const double* points, const Context& shared) {
    convolve(*kernel_, sum.other, block, points, shared);
  });
}

void Spectrum::square(Limbs result, Limbs scratch, const Context& context) const {
  // The points are already scaled, so their square has the scale twice. `unscale` undoes one.
  const auto unscale = static_cast<double>(2 * shape_.negacyclic);
  multiplyBy({{}, {}, result, scratch}, context,
             [&](TransformBlock block, const double* points, const Context& shared) {
               descend<Passes::inverse>(
                   *kernel_, {}, block, shared, [&](const TransformBlock& chunk) {
                     kernel_->squareChunk(chunk, points + (chunk.data - block.data), unscale);
                   });
             });
}

}  // namespace radix
