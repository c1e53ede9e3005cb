// Products of binary integers, by the transform where that beats GMP.
#pragma once

#include "core/gmp/integer.h"
#include "core/runtime/context.h"

namespace radix {

/// The product of two natural numbers.
Integer fastestProduct(const Integer& left, const Integer& right, const Context& context);

}  // namespace radix
