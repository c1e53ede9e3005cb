// The kernel, for any instruction set. vector.h and block_kernel.h list what an instruction set
// must provide.
#pragma once

#include "core/kernel/block_kernel.h"
#include "core/kernel/carry.h"
#include "core/kernel/chunk.h"
#include "core/kernel/leaf.h"
#include "core/kernel/recovery.h"
#include "core/kernel/spelling.h"
#include "core/kernel/triangle.h"

namespace radix {

template <class Isa>
class VectorKernel final : public Kernel {
  using V = Vector<Isa>;
  using Forward = ChunkTransform<V, Direction::forward>;
  using Inverse = ChunkTransform<V, Direction::inverse>;
  static constexpr size_t kWidth = V::kWidth;
  using Table = typename ChunkTwiddles<V>::Table;

 public:
  size_t lanes() const override { return V::kLanes; }
  size_t chunkSize() const override { return ChunkTwiddles<V>::kSize; }
  size_t leafStripLimbs() const override { return kStripVectors * kWidth; }
  size_t partsOf(size_t blockSize) const override { return hasOddLevels<V>(blockSize) ? 2 : 4; }

  /// At most 32 limbs fold on one point, so their sum is below half a prime.
  void fold(std::span<const double> limbs, const TransformBlock& block,
            Range range) const override {
    assert(block.index < 2 && limbs.size() <= 32 * block.size);
    const size_t filled = std::clamp(limbs.size(), range.begin, range.end);
    if (filled > range.begin)
      std::copy(&limbs[range.begin], limbs.data() + filled, block.data + range.begin);
    std::fill(block.data + filled, block.data + range.end, 0.0);

    const V wrap = V::splat(block.index == 0 ? 1 : -1);
    V sign = wrap;
    for (size_t start = block.size; start < limbs.size(); start += block.size, sign = sign * wrap) {
      const size_t end = std::min(range.end, limbs.size() - start);
      for (size_t at = range.begin; at < end; at += kWidth) {
        V::fma(V::load(&limbs[start + at]), sign, V::load(block.data + at)).store(block.data + at);
      }
    }
  }

  void butterflies(const TransformBlock& block, Direction direction, Range range) const override {
    const Roots& roots = Roots::of(block.prime, direction);
    if (direction == Direction::forward) return pass<Step::forward>(block, roots, range);
    pass<Step::inverse>(block, roots, range);
  }

  void transformChunk(const TransformBlock& chunk, double scale) const override {
    alignas(kCacheLine) Table scratch;
    const Forward forward(chunk, scratch);
    forward.betweenRegisters();
    if (scale == 1) return forward.withinRegisters(Reduced{});
    forward.withinRegisters(Scaled{scale});
  }

  void restoreChunk(const TransformBlock& chunk) const override { restore(chunk, Unchanged{}); }

  void squareChunk(const TransformBlock& chunk, const double* spectrum,
                   double scale) const override {
    restore(chunk, Squared{spectrum, scale});
  }

  void multiplyTriangle(Operands operands, const double* triangle) const override {
    multiplyByTriangle<V>(operands, triangle);
  }

  void overlap(Operands operands) const override { overlapProducts<V>(operands); }

  void convolveChunk(const TransformBlock& chunk, const double* spectrum) const override {
    alignas(kCacheLine) Table scratch;
    const Forward forward(chunk, scratch);
    // A long spectrum is not in the cache. It is prefetched here, and arrives during the forward
    // transform.
    for (size_t at = 0; at < chunk.size; at += kCacheLine / sizeof(double))
      __builtin_prefetch(spectrum + at, 0, 2);
    forward.betweenRegisters();
    forward.withinRegisters(Unchanged{});
    const Inverse inverse(chunk, scratch);
    inverse.withinRegisters(Multiplied{spectrum});
    inverse.betweenRegisters();
  }

  /// With n = negacyclic and c = cyclic, the product is f = A + (x^n + 1) Q, where Q has c terms.
  /// The parts hold A/2 and (c/2n) × (f mod x^c − 1), and f ≡ A + 2Q modulo x^c − 1.
  void merge(size_t prime, double* residues, Shape shape, Range range) const override {
    double* const upper = residues + shape.negacyclic;
    const Field<V> field(prime);
    const V folds =
        V::splat(static_cast<double>(shape.negacyclic) / static_cast<double>(shape.cyclic));
    for (size_t at = range.begin; at < range.end; at += kWidth) {
      const V first = V::load(residues + at);
      V quotient = field.multiply(V::load(upper + at), folds) - first;
      for (size_t other = at + shape.cyclic; other < shape.negacyclic; other += shape.cyclic) {
        const V half = V::load(residues + other);
        quotient = field.reduce(quotient - half);
        (half + half).store(residues + other);
      }
      quotient.store(upper + at);
      field.reduce(first + first + quotient).store(residues + at);
    }
  }

  void recover(Residues product, Addend addend, double radix, double* limbs,
               Range range) const override {
    const auto from = [&](size_t index) {
      return addend.limbs.subspan(std::min(index, addend.limbs.size()));
    };
    Recovery<V> recovery(product, radix);
    if (range.begin > 0) {
      alignas(kCacheLine) std::array<double, kLimbAlignment> unused;
      const size_t start = range.begin - kLimbAlignment;
      recovery.take(start, kLimbAlignment,
                    {addend.before, from(start).empty() ? 0 : kLimbAlignment}, unused.data());
    }
    recovery.take(range.begin, range.end - range.begin, from(range.begin), limbs + range.begin);
  }

  void multiplySmall(std::span<double> limbs, double factor, double radix) const override {
    assert(factor * radix <= 0x1p88);
    Carrier<V> carrier(radix);
    for (size_t at = 0; at < limbs.size(); at += kWidth) {
      const V limb = V::load(&limbs[at]);
      const V high = limb * V::splat(factor);
      carrier.next(carrier.split(high, V::fms(limb, V::splat(factor), high))).store(&limbs[at]);
    }
  }

  void leaf(std::span<const double> words, const LeafStrip* strips, double radix,
            std::span<double> limbs) const override {
    multiplyLeaf<V>(words, strips, radix, limbs);
  }

  void combine(const uint8_t* end, size_t count, const DigitGroups& groups,
               double* words) const override {
    Spelling<V>::combine(end, count, groups, words);
  }

  bool settle(std::span<const double> limbs, double radix, bool borrows,
              double* words) const override {
    return Spelling<V>::settle(limbs, radix, borrows, words);
  }

  void spell(double* words, size_t count, const DigitGroups& groups, uint8_t* end) const override {
    Spelling<V>::spell(words, count, groups, end);
  }

  void convertBlock(const BlockPlan& plan, ValueBlock& block) const override {
    BlockKernel<Isa>::convert(plan, block);
  }

 private:
  // The `adjust` functions for ChunkTransform::withinRegisters(), applied to transformed points.
  struct Unchanged {
    RADIX_INLINE V operator()(const Field<V>& /*field*/, V points, size_t /*offset*/) const {
      return points;
    }
  };
  struct Reduced {
    RADIX_INLINE V operator()(const Field<V>& field, V points, size_t /*offset*/) const {
      return field.reduce(points);
    }
  };
  struct Scaled {
    double scale;
    RADIX_INLINE V operator()(const Field<V>& field, V points, size_t /*offset*/) const {
      return field.reduce(field.multiply(points, V::splat(scale)));
    }
  };
  struct Multiplied {
    const double* spectrum;
    RADIX_INLINE V operator()(const Field<V>& field, V points, size_t offset) const {
      return field.multiply(points, V::load(spectrum + offset));
    }
  };

  struct Squared {
    const double* spectrum;
    double scale;
    RADIX_INLINE V operator()(const Field<V>& field, V /*points*/, size_t offset) const {
      const V points = V::load(spectrum + offset);
      return field.multiply(field.multiply(points, V::splat(scale)), points);
    }
  };

  template <class Adjust>
  static void restore(const TransformBlock& chunk, const Adjust& adjust) {
    alignas(kCacheLine) Table scratch;
    const Inverse inverse(chunk, scratch);
    inverse.withinRegisters(adjust);
    inverse.betweenRegisters();
  }

  template <Step Kind>
  static void pass(const TransformBlock& block, const Roots& roots, Range range) {
    const Field<V> field(block.prime);
    const V whole = field.twiddle(roots, block.index);
    const double* const source = Kind == Step::inverse ? block.data : block.source;
    if (hasOddLevels<V>(block.size))
      return passOverHalves<Kind>(field, source, block.data, block.size / 2, range, whole);
    passOverQuarters<Kind>(
        field, source, block.data, block.size / 4, range,
        {whole, field.twiddle(roots, 2 * block.index), field.twiddle(roots, 2 * block.index + 1)});
  }
};

}  // namespace radix
