// Many short integers that are converted side by side, one in each vector lane: the data that
// block_kernel.h works on.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "core/kernel/digit_groups.h"
#include "core/runtime/buffer.h"
#include "core/symbols/byte_map.h"

namespace radix {

inline constexpr size_t kBlockValues = 64;
/// Digits are loaded and stored this many bytes at a time. A slice holds four groups of digits.
inline constexpr size_t kSliceBytes = 16;
/// The most groups in a value. The place of each of its digits then fits a byte.
inline constexpr size_t kBlockGroups = 64;
/// The most limbs in a result. In base 2, that is enough for all the digits that 256 bits take in
/// any other base.
inline constexpr size_t kBlockLimbs = 68;
inline constexpr size_t kBlockDigits = 4 * kBlockLimbs;

using Slice = std::array<uint8_t, kSliceBytes>;

/// The digits in a group or a limb: as many as fit both four bytes and 24 bits.
constexpr size_t groupDigitsOf(size_t base) { return base <= 64 ? 4 : 3; }

/// How the digits of a value or of a result lie in memory.
struct BlockDigits {
  /// The digits of base 256. With `isSigned`, a negative value is in two's complement.
  static BlockDigits ofBytes(bool isLittle, bool isSigned);
  /// Text to read. Only the first `units` entries of the map count, a multiple of kSliceBytes.
  static BlockDigits toRead(size_t base, const ByteMap& digits, size_t units);
  static BlockDigits toWrite(size_t base, const ByteMap& symbols);

  /// Where a slice starts, from a value's anchor. Slice 0 has the lowest digits.
  ptrdiff_t offsetOf(size_t slice) const {
    const auto below = static_cast<ptrdiff_t>(4 * groupDigitsOf(base) * slice);
    return isLittle ? below : -below - ptrdiff_t{kSliceBytes};
  }

  /// The groups or limbs that this many digits take.
  size_t groupsFor(size_t digits) const {
    return groupDigitsOf(base) == 4 ? (digits + 3) / 4 : (digits + 2) / 3;
  }

  /// A map of bytes, cut into rows. Rows that map nothing are left out.
  struct MapRow {
    uint8_t first;
    Slice entries;
  };

  size_t base = 256;
  bool isLittle = false;
  bool isSigned = false;
  /// Without rows, each byte is its own digit. In a map for reading, each entry is the digit with
  /// its bits inverted, so that 0 means that the unit is no digit.
  size_t rowCount = 0;
  std::array<MapRow, 256 / kSliceBytes> rows;
};

/// Divides a number p below base² by the base, as (p + addend) × factor >> (16 + shift).
struct PairDivisor {
  explicit PairDivisor(size_t base);

  uint16_t addend;
  uint16_t factor;
  uint16_t shift;
};

/// The powers of G = from^(a group's digits), as limbs in the radix R = to^(a limb's digits).
struct BlockPowers {
  /// Both bases are from 2 to 256. Every power is multiplied by 2^shift, which is below `to`.
  static std::shared_ptr<const BlockPowers> of(size_t from, size_t to, size_t shift = 0);

  size_t bytes() const { return sizeof *this; }

  /// These divide by R, by to² and by `to`.
  Divisor radix;
  Divisor square;
  PairDivisor digit;
  /// The most digits that a value may have.
  size_t mostDigits = 0;
  /// By a count of digits, the limbs that every value of that length fits.
  std::array<uint8_t, 4 * kBlockGroups + 1> limbsFor{};
  /// By limb, how many of the lowest powers are 0 there.
  std::array<uint8_t, kBlockLimbs> zeroPowers{};
  /// By limb and then by exponent. Each is from −R ÷ 2 to R ÷ 2.
  std::array<std::array<double, kBlockGroups>, kBlockLimbs> limbs{};
};

struct BlockPlan {
  BlockDigits source;
  BlockDigits target;
  /// By ValueBlock::shift. Only those that are used need to be there.
  std::array<std::shared_ptr<const BlockPowers>, 8> powers;
};

/// The values, and then their results. Nothing in it is initialised.
struct ValueBlock {
  /// The kernel's length for a value that it skips, or that has a byte that is no digit.
  static constexpr uint32_t kNoResult = 0xFFFF;
  /// A longer text is skipped, whatever it holds.
  static constexpr size_t kMostUnits = 1024;
  /// The room for a result: its digits, and a slice on either side.
  static constexpr size_t kStride = kBlockDigits + 2 * kSliceBytes;

  /// For text, and for big-endian bytes.
  void set(size_t value, std::span<const uint8_t> digits) {
    anchors[value] = std::to_address(digits.end());
    sizes[value] = static_cast<uint32_t>(digits.size() <= kMostUnits ? digits.size() : 0);
  }
  std::span<const uint8_t> valueAt(size_t value) const {
    return {anchors[value] - sizes[value], sizes[value]};
  }

  /// The anchor of a result's digits. A value may also be put there, to be converted in place.
  uint8_t* placeOf(size_t value, bool isLittle = false) {
    return &results[kStride * value + kSliceBytes + (isLittle ? 0 : kBlockDigits)];
  }
  /// For a result that is text.
  std::span<const uint8_t> resultAt(size_t value) {
    return {placeOf(value) + resultEnd - lengths[value], lengths[value]};
  }

  size_t count;
  /// Where the values lie. The kernel reads nothing outside it.
  std::span<const uint8_t> memory;
  /// A longer value is skipped, and so is one beyond BlockPowers::mostDigits.
  size_t mostDigits;
  /// Each result is multiplied by 2^shift. It must be 0 for two's complement.
  size_t shift;
  /// Each result is written with zeros in front, up to at least this many digits. It is at most
  /// kBlockLimbs limbs' worth.
  size_t width;
  /// No result is longer than this.
  size_t longestResult;
  /// Where each result ends, from its place.
  ptrdiff_t resultEnd;

  /// Where each value ends, or if it is little-endian, where it starts.
  alignas(kCacheLine) std::array<const uint8_t*, kBlockValues> anchors;
  /// The digits of each value, or 0 to skip it. The kernel clears those of the values that it
  /// skips.
  std::array<uint32_t, kBlockValues> sizes;
  /// 1 for a negative value, and else 0. The kernel clears it for zero.
  std::array<uint32_t, kBlockValues> signs;
  /// The kernel counts the digits of each result without the zeros in front. In two's complement,
  /// it leaves out the bytes 0xFF in front of a negative result.
  std::array<uint32_t, kBlockValues> lengths;
  /// It has two spare strides, so that every result can be copied as if it were the longest.
  std::array<uint8_t, (kBlockValues + 2) * kStride> results;
};

}  // namespace radix
