// The transform of a block that fits the first-level cache, down to single points.
#pragma once

#include "core/kernel/chunk_twiddles.h"
#include "core/kernel/passes.h"

namespace radix {

/// Whether a block takes a radix-2 pass, after which radix 4 brings it down to single vectors.
template <class Isa>
constexpr bool hasOddLevels(size_t size) {
  return std::countr_zero(size / Lanes<Isa>::kWidth) % 2 == 1;
}

template <class Isa, Direction Way>
class ChunkTransform {
  using L = Lanes<Isa>;
  using Vector = typename L::Vector;
  using Twiddles = ChunkTwiddles<Isa>;
  static constexpr size_t kWidth = L::kWidth;

 public:
  /// A block smaller than a chunk is one of the first two of its size, so it lies in chunk 0.
  explicit ChunkTransform(const TransformBlock& block)
      : block_(block),
        table_(Twiddles::of(block.prime, Way, block.size == Twiddles::kSize ? block.index : 0, scratch_)),
        node_(block.size == Twiddles::kSize ? 1 : Twiddles::kSize / block.size + block.index) {
    assert(block.size == Twiddles::kSize || block.index < 2);
  }

  /// All levels between the whole block and blocks of one vector.
  void betweenVectors() const {
    const bool odd = hasOddLevels<Isa>(block_.size);
    const size_t largest = odd ? block_.size / 2 : block_.size;
    if constexpr (Way == Direction::forward) {
      if (odd) halve();
      for (size_t size = largest; size > kWidth; size /= 4) quarter(size);
    } else {
      for (size_t size = 4 * kWidth; size <= largest; size *= 4) quarter(size);
      if (odd) halve();
    }
  }

  /// The remaining levels, on the square of vectors at `offset`. The points stay transposed, since
  /// their order does not matter to a pointwise product.
  RADIX_INLINE void withinVectors(const Field<Isa>& field, Vector* square, size_t offset) const {
    const size_t node = (node_ * block_.size + offset) / kWidth;
    if constexpr (Way == Direction::forward) L::transpose(square);
    acrossRows<kWidth>(field, square, node);
    if constexpr (Way == Direction::inverse) L::transpose(square);
  }

 private:
  void halve() const {
    const size_t half = block_.size / 2;
    passOverHalves<Way>(Field<Isa>(block_.prime), block_.data, half, {0, half}, L::splat(table_[node_]));
  }

  void quarter(size_t size) const {
    const Field<Isa> field(block_.prime);
    const double* const table = table_;
    double* const end = block_.data + block_.size;
    size_t node = node_ * (block_.size / size);
    for (double* data = block_.data; data != end; data += size, ++node) {
      passOverQuarters<Way>(field, data, size / 4, {0, size / 4},
                            {L::splat(table[node]), L::splat(table[2 * node]), L::splat(table[2 * node + 1])});
    }
  }

  template <size_t Rows>
  RADIX_INLINE void acrossRows(const Field<Isa>& field, Vector* rows, size_t node) const {
    const Vector whole = L::load(table_ + node);
    if constexpr (Rows == 2) {
      field.template butterfly<Way>(rows[0], rows[1], whole);
    } else if constexpr (Rows == 4) {
      field.template butterfly<Way>(rows[0], rows[1], rows[2], rows[3],
                                    {whole, L::load(table_ + 2 * node), L::load(table_ + 2 * node + kWidth)});
    } else {
      constexpr size_t kHalf = Rows / 2;
      if constexpr (Way == Direction::forward) betweenHalves<kHalf>(field, rows, whole);
      acrossRows<kHalf>(field, rows, 2 * node);
      acrossRows<kHalf>(field, rows + kHalf, 2 * node + kWidth);
      if constexpr (Way == Direction::inverse) betweenHalves<kHalf>(field, rows, whole);
    }
  }

  template <size_t Half>
  RADIX_INLINE static void betweenHalves(const Field<Isa>& field, Vector* rows, Vector twiddle) {
#pragma GCC unroll 4
    for (size_t row = 0; row < Half; ++row) field.template butterfly<Way>(rows[row], rows[row + Half], twiddle);
  }

  alignas(kCacheLine) typename Twiddles::Table scratch_;
  TransformBlock block_;
  const double* table_;
  size_t node_;
};

}  // namespace radix
