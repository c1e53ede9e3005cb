// How large an integer GMP can take. It counts bits in a `long`, which has 32 of them on Windows,
// and it ends the process or errs when a count does not fit.
#pragma once

#include <gmp.h>

#include <cstdint>
#include <stdexcept>

namespace radix {

/// The longest integer that GMP handles, in bits. Where `long` has 32 bits, its multiplication
/// holds a little over half of a product's bits in a signed count. Elsewhere the limit is the `int`
/// that counts limbs.
inline constexpr double kMostIntegerBits = sizeof(mp_bitcnt_t) < 8 ? 0x3p30 : 0x3p35;

/// Throws if GMP cannot hold so many bits. Call it before any function of GMP that may make them.
inline void requireCapacity(double bits) {
  if (bits > kMostIntegerBits)
    throw std::length_error("on this system, GMP holds no integer of that size");
}

/// A count of bits or of factors, as GMP takes it.
inline mp_bitcnt_t gmpCount(uint64_t count) {
  requireCapacity(static_cast<double>(count));
  return static_cast<mp_bitcnt_t>(count);
}

}  // namespace radix
