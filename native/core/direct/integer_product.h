// Products of binary integers, by the transform where that beats GMP.
#pragma once

#include "core/gmp/integer.h"
#include "core/runtime/context.h"

namespace radix {

/// The transform takes a product from this many words in its shorter factor. It ties with GMP
/// there on AVX2, and takes half the time at 1,000.
inline constexpr size_t kTransformProductWords = 200;

/// Of two natural numbers.
Integer fastestProduct(const Integer& left, const Integer& right, const Context& context);

}  // namespace radix
