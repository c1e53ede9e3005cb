// GMP integers as digits of base 256. (mpz_import and mpz_export move one byte at a time.)
#pragma once

#include <bit>
#include <cstring>

#include "core/digits.h"
#include "core/gmp/integer.h"

namespace radix {

inline mp_limb_t swappedIfLittleEndian(mp_limb_t limb) {
  return std::endian::native == std::endian::little ? __builtin_bswap64(limb) : limb;
}

/// Fills `limbs` with the number in `bytes`, padded with high zeros. The number must fit.
inline void bytesToLimbs(DigitView bytes, std::span<mp_limb_t> limbs) {
  const size_t whole = bytes.size() / 8;
  const uint8_t* const end = bytes.data() + bytes.size();
  for (size_t index = 0; index < whole; ++index) {
    mp_limb_t limb = 0;
    std::memcpy(&limb, end - 8 * (index + 1), 8);
    limbs[index] = swappedIfLittleEndian(limb);
  }
  std::fill(limbs.begin() + static_cast<ptrdiff_t>(whole), limbs.end(), 0);
  for (size_t index = 0; index < bytes.size() % 8; ++index)
    limbs[whole] = limbs[whole] << 8 | bytes.data()[index];
}

/// Fills `bytes` with the number in `limbs`, padded with leading zeros. The number must fit.
inline void limbsToBytes(std::span<const mp_limb_t> limbs, DigitSpan bytes) {
  size_t room = bytes.size();
  for (; room >= 8 && !limbs.empty(); limbs = limbs.subspan(1)) {
    const mp_limb_t swapped = swappedIfLittleEndian(limbs.front());
    room -= 8;
    std::memcpy(bytes.data() + room, &swapped, 8);
  }
  for (mp_limb_t rest = limbs.empty() ? 0 : limbs.front(); room > 0; rest >>= 8) {
    bytes.data()[--room] = static_cast<uint8_t>(rest);
  }
}

}  // namespace radix
