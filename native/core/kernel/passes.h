// One level, or two, of the transform over the parts of a block.
#pragma once

#include "core/kernel/field.h"

namespace radix {

/// Whether a block takes a radix-2 pass, after which radix 4 brings it down to single registers.
template <class V>
constexpr bool hasOddLevels(size_t size) {
  return std::countr_zero(size / V::kLanes) % 2 == 1;
}

/// `stride` is the size of a half.
template <Step Kind, class V>
RADIX_INLINE void passOverHalves(const Field<V>& field, double* data, size_t stride, Range range,
                                 V twiddle) {
  for (double* at = data + range.begin; at != data + range.end; at += V::kWidth) {
    V x0 = V::load(at);
    V x1 = V::load(at + stride);
    field.template butterfly<Kind>(x0, x1, twiddle);
    x0.store(at);
    x1.store(at + stride);
  }
}

/// One vector from each quarter. `stride` is the size of a quarter.
template <Step Kind, class V>
RADIX_INLINE void butterflyAt(const Field<V>& field, double* at, size_t stride, size_t gap,
                              const typename Field<V>::Twiddles& twiddles) {
  V x0 = V::load(at, gap);
  V x1 = V::load(at + stride, gap);
  V x2 = V::load(at + 2 * stride, gap);
  V x3 = V::load(at + 3 * stride, gap);
  field.template butterfly<Kind>(x0, x1, x2, x3, twiddles);
  x0.store(at, gap);
  x1.store(at + stride, gap);
  x2.store(at + 2 * stride, gap);
  x3.store(at + 3 * stride, gap);
}

template <Step Kind, class V>
RADIX_INLINE void passOverQuarters(const Field<V>& field, double* data, size_t stride, Range range,
                                   const typename Field<V>::Twiddles& twiddles) {
  for (double* at = data + range.begin; at != data + range.end; at += V::kWidth) {
    butterflyAt<Kind>(field, at, stride, V::kLanes, twiddles);
  }
}

}  // namespace radix
