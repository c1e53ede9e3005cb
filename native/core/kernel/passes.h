// One level, or two, of the transform over the parts of a block.
#pragma once

#include "core/kernel/field.h"

namespace radix {

/// `stride` is the size of a half.
template <Direction Way, class Isa>
RADIX_INLINE void passOverHalves(const Field<Isa>& field, double* data, size_t stride, Range range, typename Isa::Vector twiddle) {
  using L = Lanes<Isa>;
  for (double* at = data + range.begin; at != data + range.end; at += L::kWidth) {
    auto x0 = L::load(at);
    auto x1 = L::load(at + stride);
    field.template butterfly<Way>(x0, x1, twiddle);
    L::store(at, x0);
    L::store(at + stride, x1);
  }
}

/// `stride` is the size of a quarter.
template <Direction Way, class Isa>
RADIX_INLINE void passOverQuarters(const Field<Isa>& field, double* data, size_t stride, Range range, const typename Field<Isa>::Twiddles& twiddles) {
  using L = Lanes<Isa>;
  for (double* at = data + range.begin; at != data + range.end; at += L::kWidth) {
    auto x0 = L::load(at);
    auto x1 = L::load(at + stride);
    auto x2 = L::load(at + 2 * stride);
    auto x3 = L::load(at + 3 * stride);
    field.template butterfly<Way>(x0, x1, x2, x3, twiddles);
    L::store(at, x0);
    L::store(at + stride, x1);
    L::store(at + 2 * stride, x2);
    L::store(at + 3 * stride, x3);
  }
}

}  // namespace radix
