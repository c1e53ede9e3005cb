// Integers of one width, side by side in memory: a typed array, or a column of Apache Arrow.
#pragma once

#include <algorithm>
#include <cstring>

#include "core/short/limbs.h"

namespace radix {

class IntegerColumn {
 public:
  /// The text of a wider integer would not be a short value in every base.
  static constexpr size_t kMostBytes = 4096;

  IntegerColumn(std::span<uint8_t> data, size_t width, bool isSigned, bool isBigEndian)
      : data_(data), width_(width), isSigned_(isSigned), isBigEndian_(isBigEndian) {}

  size_t size() const { return data_.size() / width_; }
  size_t width() const { return width_; }
  size_t limbs() const { return (width_ + 7) / 8; }

  /// The number that is returned is in `room`, which has limbs() limbs.
  ShortNumber load(size_t item, mp_limb_t* room) const {
    size_t size = limbs();
    for (size_t index = 0; index < size; ++index) room[index] = loadLimb(item, index);
    const bool negative = isSigned_ && room[size - 1] >> (topBits() - 1) != 0;
    if (negative) {
      for (size_t index = 0, carry = 1; index < size; ++index)
        room[index] = negated(room[index], carry);
      room[size - 1] &= UINT64_MAX >> (64 - topBits());
    }
    while (size > 0 && room[size - 1] == 0) --size;
    return {negative, {room, size}};
  }

  /// Returns false, and writes nothing, for a number that is not whole or does not fit.
  bool store(size_t item, const ShortNumber& number) const {
    if (number.places > 0 || !holds(number)) return false;
    for (size_t index = 0, carry = 1; index < limbs(); ++index) {
      const mp_limb_t limb = index < number.limbs.size() ? number.limbs[index] : 0;
      storeLimb(item, index, number.negative ? negated(limb, carry) : limb);
    }
    return true;
  }

 private:
  /// The next limb of a two's complement, from the lowest. `carry` starts as 1.
  static mp_limb_t negated(mp_limb_t limb, size_t& carry) {
    const mp_limb_t result = ~limb + carry;
    carry &= limb == 0 ? 1 : 0;
    return result;
  }

  size_t topBits() const { return 8 * bytesOfLimb(limbs() - 1); }
  size_t bytesOfLimb(size_t index) const { return std::min<size_t>(8, width_ - 8 * index); }

  bool holds(const ShortNumber& number) const {
    const size_t bits = bitLength(number.limbs);
    if (!isSigned_) return bits <= (number.negative ? 0 : 8 * width_);
    if (bits != 8 * width_) return bits < 8 * width_;
    // Only the least value takes all the bits.
    return number.negative && std::has_single_bit(number.limbs.back()) &&
           std::ranges::count(number.limbs, 0) == std::ssize(number.limbs) - 1;
  }

  uint8_t* placeOf(size_t item, size_t index) const {
    const size_t below = 8 * index;
    return &data_[item * width_ + (isBigEndian_ ? width_ - below - bytesOfLimb(index) : below)];
  }

  /// Between a limb and its `bytes` lowest bytes as they stand in the column, in either direction.
  mp_limb_t ordered(mp_limb_t limb, size_t bytes) const {
    return isBigEndian_ ? __builtin_bswap64(limb) >> (64 - 8 * bytes) : limb;
  }

  mp_limb_t loadLimb(size_t item, size_t index) const {
    mp_limb_t limb = 0;
    copy(&limb, placeOf(item, index), bytesOfLimb(index));
    return ordered(limb, bytesOfLimb(index));
  }

  void storeLimb(size_t item, size_t index, mp_limb_t limb) const {
    limb = ordered(limb, bytesOfLimb(index));
    copy(placeOf(item, index), &limb, bytesOfLimb(index));
  }

  /// A size that the compiler knows takes one instruction.
  static void copy(void* to, const void* from, size_t bytes) {
    static_assert(std::endian::native == std::endian::little);
    if (bytes == 8) {
      std::memcpy(to, from, 8);
    } else if (bytes == 4) {
      std::memcpy(to, from, 4);
    } else {
      std::memcpy(to, from, bytes);
    }
  }

  std::span<uint8_t> data_;
  size_t width_;
  bool isSigned_;
  bool isBigEndian_;
};

}  // namespace radix
