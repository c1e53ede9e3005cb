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
  bool isSigned() const { return isSigned_; }
  bool isBigEndian() const { return isBigEndian_; }
  std::span<uint8_t> bytes() const { return data_; }
  std::span<uint8_t> bytesOf(size_t item) const { return data_.subspan(item * width_, width_); }
  size_t limbs() const { return (width_ + 7) / 8; }

  /// Reads one integer. Its limbs are stored in `room`, which must hold limbs() limbs.
  ShortNumber load(size_t item, mp_limb_t* room) const {
    // The constant 1 lets the compiler specialise for one limb, which saves a tenth of the time.
    return width_ <= 8 ? load(item, room, 1) : load(item, room, limbs());
  }

  /// Returns false, and writes nothing, for a number that is not whole or does not fit.
  bool store(size_t item, const ShortNumber& number) const {
    if (number.places > 0 || !holds(number)) return false;
    Negation negation(number.negative);
    for (size_t index = 0; index < limbs(); ++index)
      storeLimb(item, index, negation.next(index < number.limbs.size() ? number.limbs[index] : 0));
    return true;
  }

 private:
  /// Optionally takes the two's complement, limb by limb from the lowest, without a branch.
  struct Negation {
    explicit Negation(bool negates) : carry(negates ? 1 : 0), mask(0 - carry) {}

    mp_limb_t next(mp_limb_t limb) {
      const mp_limb_t result = (limb ^ mask) + carry;
      carry &= limb == 0 ? 1 : 0;
      return result;
    }

    mp_limb_t carry;
    mp_limb_t mask;
  };

  ShortNumber load(size_t item, mp_limb_t* room, size_t size) const {
    const bool negative = isSigned_ && loadLimb(item, size - 1) >> (topBits() - 1) != 0;
    Negation negation(negative);
    for (size_t index = 0; index < size; ++index)
      room[index] =
          negation.next(loadLimb(item, index)) & UINT64_MAX >> (64 - 8 * bytesOfLimb(index));
    while (size > 0 && room[size - 1] == 0) --size;
    return {negative, {room, size}};
  }

  size_t topBits() const { return 8 * bytesOfLimb(limbs() - 1); }
  size_t bytesOfLimb(size_t index) const { return std::min<size_t>(8, width_ - 8 * index); }

  bool holds(const ShortNumber& number) const {
    const size_t bits = bitLength(number.limbs);
    if (!isSigned_) return bits <= (number.negative ? 0 : 8 * width_);
    if (bits != 8 * width_) return bits < 8 * width_;
    // The only magnitude that needs every bit is that of the minimum, such as −128 in one byte.
    return number.negative && std::has_single_bit(number.limbs.back()) &&
           std::ranges::count(number.limbs, 0) == std::ssize(number.limbs) - 1;
  }

  uint8_t* placeOf(size_t item, size_t index) const {
    const size_t below = 8 * index;
    return &data_[item * width_ + (isBigEndian_ ? width_ - below - bytesOfLimb(index) : below)];
  }

  /// Converts the lowest `bytes` bytes of a limb to or from the column's byte order.
  mp_limb_t ordered(mp_limb_t limb, size_t bytes) const {
    return isBigEndian_ ? __builtin_bswap64(limb) >> (64 - 8 * bytes) : limb;
  }

  /// Calls `use(word, bytes)` with a temporary to copy a limb through, and the limb's size. For 4
  /// or 8 bytes the size is a constant, so the copy is one instruction.
  template <class Use>
  void withWord(size_t index, const Use& use) const {
    static_assert(std::endian::native == std::endian::little);
    const size_t bytes = bytesOfLimb(index);
    if (bytes == 8) return use(uint64_t{}, 8);
    if (bytes == 4) return use(uint32_t{}, 4);
    use(uint64_t{}, bytes);
  }

  mp_limb_t loadLimb(size_t item, size_t index) const {
    mp_limb_t limb = 0;
    withWord(index, [&](auto word, size_t bytes) {
      std::memcpy(&word, placeOf(item, index), bytes);
      limb = ordered(word, bytes);
    });
    return limb;
  }

  void storeLimb(size_t item, size_t index, mp_limb_t limb) const {
    withWord(index, [&](auto word, size_t bytes) {
      word = static_cast<decltype(word)>(ordered(limb, bytes));
      std::memcpy(placeOf(item, index), &word, bytes);
    });
  }

  std::span<uint8_t> data_;
  size_t width_;
  bool isSigned_;
  bool isBigEndian_;
};

}  // namespace radix
