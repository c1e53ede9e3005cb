// How large an integer GMP can take. GMP counts bits in a `long`, which is 32 bits wide on Windows,
// and it ends the process or gives a wrong result when a count does not fit.
#pragma once

#include <gmp.h>

#include <cstdint>
#include <stdexcept>

namespace radix {

/// The longest integer that GMP handles, in bits. Where `long` has 32 bits, its multiplication
/// holds a little over half of a product's bits in a signed count. Elsewhere the limit is the `int`
/// that counts limbs.
inline constexpr double kMostIntegerBits = sizeof(mp_bitcnt_t) < 8 ? 0x3p30 : 0x3p35;

/// Throws if GMP cannot hold `bits` bits. Call it before any GMP function that may make that many.
inline void requireCapacity(double bits) {
  if (bits > kMostIntegerBits)
    throw std::length_error("on this system, GMP holds no integer of that size");
}

/// Converts a bit count or an exponent to the type that GMP takes. Throws if it is too large.
inline mp_bitcnt_t gmpCount(uint64_t count) {
  requireCapacity(static_cast<double>(count));
  return static_cast<mp_bitcnt_t>(count);
}

}  // namespace radix
