// Sums of several products, taken between the transform and its inverse.
#pragma once

#include "core/kernel/field.h"

namespace radix {

/// Kernel::multiplyTriangle(). A product of reduced values is at most 0.53 times the prime, so a
/// sum of kMaxOperands products stays within kMaxResidue.
template <class V>
void multiplyByTriangle(Operands operands, const double* triangle) {
  static_assert(0.53 * kMaxOperands * kModuli[0].value() <= kMaxResidue);
  const auto [prime, data, points, count] = operands;
  assert(count <= kMaxOperands);
  const Field<V> field(prime);
  for (size_t at = 0; at < points; at += V::kWidth) {
    const size_t lane = at % kLimbAlignment;
    V sums[kMaxOperands];
    const double* start = triangle;
    for (size_t row = 0; row < count; start += ++row * points) {
      const V operand = V::load(data + row * points + at);
      const double* entry = start + (at - lane) * (row + 1) + lane;
      for (size_t column = 0; column < row; ++column, entry += kLimbAlignment)
        sums[column] = sums[column] + field.multiply(V::load(entry), operand);
      sums[row] = field.multiply(V::load(entry), operand);
    }
    for (size_t column = 0; column < count; ++column)
      field.reduce(sums[column]).store(data + column * points + at);
  }
}

/// Kernel::overlap(). A product's parts hold (low − high) ÷ 2 and (low + high) ÷ 2, where low and
/// high are its halves. A coefficient sums four such values: at most 5.12 times the prime.
template <class V>
void overlapProducts(Operands operands) {
  const auto [prime, data, points, count] = operands;
  const size_t half = points / 2;
  const Field<V> field(prime);
  for (size_t at = 0; at < half; at += V::kWidth) {
    V high{};
    for (size_t index = 0; index < count; ++index) {
      const V negacyclic = V::load(data + index * points + at);
      const V cyclic = V::load(data + index * points + half + at);
      field.reduce(cyclic + negacyclic + high).store(data + index * half + at);
      high = cyclic - negacyclic;
    }
    high.store(data + count * half + at);
  }
}

}  // namespace radix
