// GMP's multiplication, shared between two threads.
#pragma once

#include "core/gmp/integer.h"
#include "core/runtime/context.h"

namespace radix {

/// The product of two natural numbers.
Integer product(const Integer& left, const Integer& right, const Context& context);

}  // namespace radix
