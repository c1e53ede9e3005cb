// Sums of several products, taken between the transform and its inverse.
#pragma once

#include "core/kernel/field.h"

namespace radix {

/// A product of reduced values is at most 0.55, so the sum of kMaxOperands is a residue.
template <class V>
void multiplyByTriangle(Operands operands, const double* triangle, size_t entries) {
  static_assert(0.55 * kMaxOperands * kModuli[0].value() <= kMaxResidue);
  const auto [prime, data, points, count] = operands;
  assert(count <= kMaxOperands && count * (count + 1) / 2 <= entries);
  const Field<V> field(prime);
  for (size_t at = 0; at < points; at += V::kWidth) {
    const double* diagonal = triangle + (at - at % kLimbAlignment) * entries + at % kLimbAlignment;
    for (size_t column = 0; column < count; diagonal += (++column + 1) * kLimbAlignment) {
      V sum = field.multiply(V::load(data + column * points + at), V::load(diagonal));
      const double* entry = diagonal;
      for (size_t row = column + 1; row < count; ++row) {
        entry += row * kLimbAlignment;
        sum = sum + field.multiply(V::load(data + row * points + at), V::load(entry));
      }
      field.reduce(sum).store(data + column * points + at);
    }
  }
}

/// The parts hold half the difference of a product's two halves, and half their sum. Four of them
/// come to at most 7.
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
