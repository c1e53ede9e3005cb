// The transform of a block that fits the first-level cache, down to single points.
#pragma once

#include "core/kernel/chunk_twiddles.h"
#include "core/kernel/passes.h"

namespace radix {

/// The forward transform reduces only in its outermost and innermost pass. That is enough, because
/// at most two passes lie between them: see modulus.h.
template <class V, Direction Way>
class ChunkTransform {
  using Twiddles = ChunkTwiddles<V>;
  static constexpr bool kForward = Way == Direction::forward;
  static constexpr Step kReducingStep = kForward ? Step::forward : Step::inverse;
  static constexpr Step kStep = kForward ? Step::forwardUnreduced : Step::inverse;
  static constexpr size_t kLanes = V::kLanes;
  static constexpr size_t kSquare = kLanes * kLanes;

 public:
  /// A block smaller than a chunk is one of the first two of its size, so it lies in chunk 0.
  ChunkTransform(const TransformBlock& block, typename Twiddles::Table& scratch)
      : block_(block),
        table_(Twiddles::of(block.prime, Way, block.size == Twiddles::kSize ? block.index : 0,
                            scratch)),
        node_(block.size == Twiddles::kSize ? 1 : Twiddles::kSize / block.size + block.index) {
    assert(block.size == Twiddles::kSize || block.index < 2);
  }

  /// Runs all levels between the whole block and blocks of one register.
  void betweenRegisters() const {
    const size_t second = block_.size / (hasOddLevels<V>(block_.size) ? 2 : 4);
    if constexpr (kForward) {
      outermost();
      for (size_t size = second; size > 4 * kLanes; size /= 4) quarter(size);
      innermost();
    } else {
      innermost();
      for (size_t size = 16 * kLanes; size <= second; size *= 4) quarter(size);
      outermost();
    }
  }

  /// Runs the levels of blocks within one register, on two kLanes × kLanes squares at a time. The
  /// points stay transposed, as a pointwise product ignores their order. Each vector passes through
  /// `adjust(field, points, offset)`: after the forward transform, or before the inverse.
  template <class Adjust>
  void withinRegisters(const Adjust& adjust) const {
    const Field<V> field(block_.prime);
    const double* const table = table_;
    double* const data = block_.data;
    size_t node = node_ * block_.size / kLanes;
    for (size_t offset = 0, end = block_.size; offset < end;
         offset += 2 * kSquare, node += V::kWidth) {
      V rows[kLanes];
#pragma GCC unroll 8
      for (size_t row = 0; row < kLanes; ++row) {
        const size_t at = offset + row * (kForward ? kLanes : V::kWidth);
        rows[row] = kForward ? V::load(data + at, kSquare) : adjust(field, V::load(data + at), at);
      }
      if constexpr (kForward) V::transpose(rows);
      acrossRows<kLanes>(field, rows, table, node);
      if constexpr (!kForward) V::transpose(rows);
#pragma GCC unroll 8
      for (size_t row = 0; row < kLanes; ++row) {
        const size_t at = offset + row * (kForward ? V::kWidth : kLanes);
        if constexpr (kForward) {
          adjust(field, rows[row], at).store(data + at);
        } else {
          rows[row].store(data + at, kSquare);
        }
      }
    }
  }

 private:
  void outermost() const {
    const Field<V> field(block_.prime);
    const double* const source = kForward ? block_.source : block_.data;
    const size_t half = block_.size / 2;
    if (hasOddLevels<V>(block_.size))
      return passOverHalves<kReducingStep>(field, source, block_.data, half, {0, half},
                                           V::splat(table_[node_]));
    passOverQuarters<kReducingStep>(field, source, block_.data, half / 2, {0, half / 2},
                                    twiddlesOf(table_, node_));
  }

  RADIX_INLINE static typename Field<V>::Twiddles twiddlesOf(const double* table, size_t node) {
    return {V::splat(table[node]), V::splat(table[2 * node]), V::splat(table[2 * node + 1])};
  }

  void quarter(size_t size) const {
    const Field<V> field(block_.prime);
    const double* const table = table_;
    double* const end = block_.data + block_.size;
    size_t node = node_ * (block_.size >> std::countr_zero(size));
    for (double* data = block_.data; data != end; data += size, ++node)
      passOverQuarters<kStep>(field, data, data, size / 4, {0, size / 4}, twiddlesOf(table, node));
  }

  /// The radix-4 pass on blocks of four registers. A vector takes a register from each of 2 blocks.
  void innermost() const {
    constexpr size_t kSize = 4 * kLanes;
    const Field<V> field(block_.prime);
    const double* const table = table_;
    double* const end = block_.data + block_.size;
    size_t node = node_ * (block_.size / kSize);
    for (double* data = block_.data; data != end; data += 2 * kSize, node += 2) {
      const double* const halves = table + 2 * node;
      butterflyAt<kReducingStep>(field, data, data, kLanes, kSize,
                                 {V::splat(table[node], table[node + 1]),
                                  V::splat(halves[0], halves[2]), V::splat(halves[1], halves[3])});
    }
  }

  template <size_t Rows>
  RADIX_INLINE static void acrossRows(const Field<V>& field, V* rows, const double* table,
                                      size_t node) {
    const V whole = V::load(table + node);
    if constexpr (Rows == 2) {
      field.template butterfly<kStep>(rows[0], rows[1], whole);
    } else if constexpr (Rows == 4) {
      field.template butterfly<kStep>(
          rows[0], rows[1], rows[2], rows[3],
          {whole, V::load(table + 2 * node), V::load(table + 2 * node + V::kWidth)});
    } else {
      constexpr size_t kHalf = Rows / 2;
      if constexpr (kForward) betweenHalves<kHalf>(field, rows, whole);
      acrossRows<kHalf>(field, rows, table, 2 * node);
      acrossRows<kHalf>(field, rows + kHalf, table, 2 * node + V::kWidth);
      if constexpr (!kForward) betweenHalves<kHalf>(field, rows, whole);
    }
  }

  template <size_t Half>
  RADIX_INLINE static void betweenHalves(const Field<V>& field, V* rows, V twiddle) {
#pragma GCC unroll 4
    for (size_t row = 0; row < Half; ++row)
      field.template butterfly<kStep>(rows[row], rows[row + Half], twiddle);
  }

  TransformBlock block_;
  const double* table_;
  size_t node_;
};

}  // namespace radix
