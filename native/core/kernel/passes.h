// One level, or two, of the transform over the parts of a block.
#pragma once

#include "core/kernel/field.h"

namespace radix {

/// Whether a block takes a radix-2 pass, after which radix 4 brings it down to single registers.
template <class V>
constexpr bool hasOddLevels(size_t size) {
  return std::countr_zero(size / V::kLanes) % 2 == 1;
}

/// A radix-2 pass over `range` of each half of a block. `stride` is the size of a half. It reads
/// `source`, which may be `data`, and writes `data`.
template <Step Kind, class V>
RADIX_INLINE void passOverHalves(const Field<V>& field, const double* source, double* data,
                                 size_t stride, Range range, V twiddle) {
  for (size_t at = range.begin; at != range.end; at += V::kWidth) {
    V x0 = V::load(source + at);
    V x1 = V::load(source + at + stride);
    field.template butterfly<Kind>(x0, x1, twiddle);
    x0.store(data + at);
    x1.store(data + at + stride);
  }
}

/// A radix-4 butterfly on one vector from each quarter of a block. `stride` is a quarter's size.
template <Step Kind, class V>
RADIX_INLINE void butterflyAt(const Field<V>& field, const double* from, double* to, size_t stride,
                              size_t gap, const typename Field<V>::Twiddles& twiddles) {
  V x0 = V::load(from, gap);
  V x1 = V::load(from + stride, gap);
  V x2 = V::load(from + 2 * stride, gap);
  V x3 = V::load(from + 3 * stride, gap);
  field.template butterfly<Kind>(x0, x1, x2, x3, twiddles);
  x0.store(to, gap);
  x1.store(to + stride, gap);
  x2.store(to + 2 * stride, gap);
  x3.store(to + 3 * stride, gap);
}

template <Step Kind, class V>
RADIX_INLINE void passOverQuarters(const Field<V>& field, const double* source, double* data,
                                   size_t stride, Range range,
                                   const typename Field<V>::Twiddles& twiddles) {
  for (size_t at = range.begin; at != range.end; at += V::kWidth)
    butterflyAt<Kind>(field, source + at, data + at, stride, V::kLanes, twiddles);
}

}  // namespace radix
