// The kernel, for any instruction set: see lanes.h for what one has to give.
#pragma once

#include "core/kernel/carry.h"
#include "core/kernel/chunk.h"
#include "core/kernel/leaf.h"

namespace radix {

template <class Isa>
class VectorKernel final : public Kernel {
  using L = Lanes<Isa>;
  using Vector = typename L::Vector;
  using Forward = ChunkTransform<Isa, Direction::forward>;
  using Inverse = ChunkTransform<Isa, Direction::inverse>;
  static constexpr size_t kWidth = L::kWidth;
  static constexpr size_t kSquare = kWidth * kWidth;

 public:
  size_t lanes() const override { return kWidth; }
  size_t chunkSize() const override { return ChunkTwiddles<Isa>::kSize; }
  size_t leafStripLimbs() const override { return kStripVectors * kWidth; }
  size_t partsOf(size_t blockSize) const override { return hasOddLevels<Isa>(blockSize) ? 2 : 4; }

  /// At most 32 limbs fold on one point, so their sum is below half a prime.
  void fold(std::span<const double> limbs, const TransformBlock& block, Range range) const override {
    assert(block.index < 2 && limbs.size() <= 32 * block.size);
    const size_t filled = std::clamp(limbs.size(), range.begin, range.end);
    if (filled > range.begin) std::copy(&limbs[range.begin], limbs.data() + filled, block.data + range.begin);
    std::fill(block.data + filled, block.data + range.end, 0.0);

    const Vector wrap = L::splat(block.index == 0 ? 1 : -1);
    Vector sign = wrap;
    for (size_t start = block.size; start < limbs.size(); start += block.size, sign *= wrap) {
      const size_t end = std::min(range.end, limbs.size() - start);
      for (size_t at = range.begin; at < end; at += kWidth) {
        L::store(block.data + at, L::fma(L::load(&limbs[start + at]), sign, L::load(block.data + at)));
      }
    }
  }

  void butterflies(const TransformBlock& block, Direction direction, Range range) const override {
    if (direction == Direction::forward) return pass<Direction::forward>(block, range);
    pass<Direction::inverse>(block, range);
  }

  void transformChunk(const TransformBlock& chunk, double scale) const override {
    const Forward forward(chunk);
    forward.betweenVectors();
    const Field<Isa> field(chunk.prime);
    const Vector factor = L::splat(scale);
    for (size_t offset = 0; offset < chunk.size; offset += kSquare) {
      Vector square[kWidth];
      loadSquare(chunk.data + offset, square);
      forward.withinVectors(field, square, offset);
#pragma GCC unroll 8
      for (Vector& row : square) row = field.reduce(field.multiply(row, factor));
      storeSquare(chunk.data + offset, square);
    }
  }

  void convolveChunk(const TransformBlock& chunk, const double* spectrum) const override {
    const Field<Isa> field(chunk.prime);
    double* const data = chunk.data;
    const size_t size = chunk.size;
    const Forward forward(chunk);
    forward.betweenVectors();
    for (size_t offset = 0; offset < size; offset += kSquare) {
      Vector square[kWidth];
      loadSquare(data + offset, square);
      forward.withinVectors(field, square, offset);
      storeSquare(data + offset, square);
    }
    const Inverse inverse(chunk);
    for (size_t offset = 0; offset < size; offset += kSquare) {
      Vector square[kWidth];
      loadSquare(data + offset, square);
#pragma GCC unroll 8
      for (size_t row = 0; row < kWidth; ++row) {
        square[row] = field.multiply(square[row], L::load(spectrum + offset + row * kWidth));
      }
      inverse.withinVectors(field, square, offset);
      storeSquare(data + offset, square);
    }
    inverse.betweenVectors();
  }

  /// With n = negacyclic and c = cyclic, the product is f = A + (x^n + 1) Q, where Q has c
  /// coefficients. The parts hold A/2 and (c/2n) × (f mod x^c − 1), and f ≡ A + 2Q there.
  void merge(size_t prime, double* residues, Shape shape, std::span<const double> addend, Range range) const override {
    assert(addend.size() <= shape.negacyclic);
    double* const upper = residues + shape.negacyclic;
    const Field<Isa> field(prime);
    const size_t folds = shape.negacyclic / shape.cyclic;
    for (size_t at = range.begin; at < range.end; at += kWidth) {
      const Vector first = L::load(residues + at);
      if (folds == 1) {
        const Vector cyclic = L::load(upper + at);
        L::store(upper + at, cyclic - first);
        L::store(residues + at, cyclic + first + loadOrZero(addend, at));
        continue;
      }
      Vector quotient = field.multiply(L::load(upper + at), L::splat(static_cast<double>(folds))) - first;
      for (size_t other = at + shape.cyclic; other < shape.negacyclic; other += shape.cyclic) {
        const Vector half = L::load(residues + other);
        quotient = field.reduce(quotient - half);
        L::store(residues + other, half + half + loadOrZero(addend, other));
      }
      L::store(upper + at, quotient);
      L::store(residues + at, field.reduce(first + first + quotient) + loadOrZero(addend, at));
    }
  }

  /// Garner's formula: a coefficient is r₁ + p₁ × ((r₂ − r₁) ÷ p₁ mod p₂).
  void carry(const double* first, const double* second, double radix, double* limbs, Range range) const override {
    constexpr double kInverse = kModuli[1].centred(kModuli[1].inverse(kModuli[0].prime));
    const Field<Isa> field(1);
    const Vector prime = L::splat(kModuli[0].value());
    Carrier<Isa> carrier(radix);
    for (size_t at = range.begin - std::min(range.begin, kLimbAlignment); at < range.end; at += kWidth) {
      const Vector residue = L::load(first + at);
      const Vector multiple = field.reduce(field.multiply(L::load(second + at) - residue, L::splat(kInverse)));
      const Vector high = multiple * prime;
      assert(L::within(high, kMaxCoefficient * 1.0001));
      const Vector carried = carrier.next(high, L::fms(multiple, prime, high) + residue);
      if (at >= range.begin) L::store(limbs + at, carried);
    }
  }

  void multiplySmall(std::span<double> limbs, double factor, double radix) const override {
    assert(factor * radix <= 0x1p88);
    Carrier<Isa> carrier(radix);
    for (size_t at = 0; at < limbs.size(); at += kWidth) {
      const Vector limb = L::load(&limbs[at]);
      const Vector high = limb * L::splat(factor);
      L::store(&limbs[at], carrier.next(high, L::fms(limb, L::splat(factor), high)));
    }
  }

  void leaf(std::span<const double> words, const LeafStrip* strips, double radix, std::span<double> limbs) const override {
    multiplyLeaf<Isa>(words, strips, radix, limbs);
  }

 private:
  template <Direction Way>
  static void pass(const TransformBlock& block, Range range) {
    const Field<Isa> field(block.prime);
    const Roots& roots = Roots::of(block.prime, Way);
    const Vector whole = field.twiddle(roots, block.index);
    if (hasOddLevels<Isa>(block.size)) return passOverHalves<Way>(field, block.data, block.size / 2, range, whole);
    passOverQuarters<Way>(field, block.data, block.size / 4, range,
                          {whole, field.twiddle(roots, 2 * block.index), field.twiddle(roots, 2 * block.index + 1)});
  }

  RADIX_INLINE static Vector loadOrZero(std::span<const double> limbs, size_t at) {
    return at < limbs.size() ? L::load(&limbs[at]) : Vector{};
  }

  RADIX_INLINE static void loadSquare(const double* data, Vector* square) {
#pragma GCC unroll 8
    for (size_t row = 0; row < kWidth; ++row) square[row] = L::load(data + row * kWidth);
  }

  RADIX_INLINE static void storeSquare(double* data, const Vector* square) {
#pragma GCC unroll 8
    for (size_t row = 0; row < kWidth; ++row) L::store(data + row * kWidth, square[row]);
  }
};

}  // namespace radix
