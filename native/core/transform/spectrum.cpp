#include "core/transform/spectrum.h"

#include <bit>
#include <cassert>

#include "core/transform/descent.h"

namespace radix {
namespace {

// A shorter cyclic part would save little, and make too many limbs fold on one point.
constexpr size_t kMostFolds = 16;
// From this many points on, the primes are done in turn. A block of 4 MiB does not fit a thread's
// own cache anyway.
constexpr size_t kLeastInTurn = size_t{1} << 19;

double scaleOf(const TransformBlock& block, Shape shape) {
  return kModuli[block.prime].inverseOfLength(2 * shape.negacyclic);
}

void transform(const Kernel& kernel, const TransformBlock& block, Shape shape,
               const Context& context) {
  descend<Passes::forward>(kernel, block, context, [&](const TransformBlock& chunk) {
    kernel.transformChunk(chunk, scaleOf(block, shape));
  });
}

void convolve(const Kernel& kernel, const TransformBlock& block, const double* spectrum,
              const Context& context) {
  descend<Passes::both>(kernel, block, context, [&](const TransformBlock& chunk) {
    kernel.convolveChunk(chunk, spectrum + (chunk.data - block.data));
  });
}

void square(const Kernel& kernel, const TransformBlock& block, Shape shape,
            const Context& context) {
  descend<Passes::both>(kernel, block, context, [&](const TransformBlock& chunk) {
    alignas(kCacheLine) std::array<double, kMaxChunkSize> spectrum;
    kernel.transformChunk({chunk.prime, spectrum.data(), chunk.size, chunk.index, chunk.source},
                          scaleOf(block, shape));
    kernel.convolveChunk(chunk, spectrum.data());
  });
}

/// Side by side, each prime stays with one thread, and so in its cache. In turn, all threads work
/// on one prime and then on the other, which takes less memory.
enum class Primes : uint8_t { sideBySide, inTurn };

/// Hands `task` the two blocks of each prime.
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

/// From the residues in the scratch memory to the result.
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

/// `multiply(blocks, context)` turns the two blocks of a prime into those of the product.
template <class Multiply>
void multiplyBy(const Kernel& kernel, double radix, const ProductSum& sum, Primes order,
                const Context& context, const Multiply& multiply) {
  const Shape shape = shapeFor(sum.result.size());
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

void multiplyAdd(const Kernel& kernel, double radix, LimbView factor, const ProductSum& sum,
                 const Context& context) {
  const Shape shape = shapeFor(sum.result.size());
  const bool isSquare = factor.data() == sum.other.data() && factor.size() == sum.other.size();
  const Primes order =
      isSquare || shape.negacyclic < kLeastInTurn ? Primes::sideBySide : Primes::inTurn;
  const size_t copies = isSquare                                            ? 0
                        : order == Primes::inTurn || context.threads() == 1 ? 1
                                                                            : kPrimeCount;
  const Limbs spare = sum.scratch.subspan(scratchFor(shape));
  Buffer<double> own(spare.size() < copies * shape.negacyclic ? copies * shape.negacyclic : 0);
  double* const spectra = own.size() > 0 ? own.data() : spare.data();
  multiplyBy(kernel, radix, sum, order, context, [&](const auto& blocks, const Context& shared) {
    for (const TransformBlock& block : blocks) {
      if (isSquare) {
        square(kernel, loaded(kernel, factor, block, shared), shape, shared);
        continue;
      }
      double* const spectrum = spectra + block.prime % copies * shape.negacyclic;
      const TransformBlock twin{block.prime, spectrum, block.size, block.index};
      transform(kernel, loaded(kernel, factor, twin, shared), shape, shared);
      convolve(kernel, loaded(kernel, sum.other, block, shared), spectrum, shared);
    }
  });
}

Buffer<double> multiplyLimbs(const Kernel& kernel, double radix, LimbView left, LimbView right,
                             size_t length, const Context& context) {
  Buffer<double> scratch(scratchFor(shapeFor(length)));
  Buffer<double> result(length);
  multiplyAdd(kernel, radix, left, {right, {}, result.span(), scratch.span()}, context);
  return result;
}

Spectrum::Spectrum(const Kernel& kernel, double radix, LimbView factor, Shape shape,
                   const Context& context)
    : kernel_(&kernel), radix_(radix), shape_(shape), points_(scratchFor(shape)) {
  forEachPrime(points_.data(), shape, Primes::sideBySide, context,
               [&](const auto& blocks, const Context& shared) {
                 for (const TransformBlock& block : blocks)
                   transform(kernel, loaded(kernel, factor, block, shared), shape, shared);
               });
}

void Spectrum::multiplyAdd(const ProductSum& sum, const Context& context) const {
  multiplyBy(*kernel_, radix_, sum, Primes::sideBySide, context,
             [&](const auto& blocks, const Context& shared) {
               assert(blocks[0].size == shape_.negacyclic && blocks[1].size <= shape_.cyclic);
               const double* points = points_.data() + blocks[0].prime * shape_.size();
               for (const TransformBlock& block : blocks) {
                 convolve(*kernel_, loaded(*kernel_, sum.other, block, shared), points, shared);
                 points += block.size;
               }
             });
}

}  // namespace radix
