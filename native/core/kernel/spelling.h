// Between limbs, words and digits of one byte. A lane holds one group of digits: see
// digit_groups.h.
#pragma once

#include "core/kernel/vector.h"

namespace radix {

static_assert(std::endian::native == std::endian::little);

template <class V>
class Spelling {
  using Register = typename V::Register;
  using Groups = typename V::template As<uint64_t>;
  using HalfGroups = typename V::template As<uint32_t>;

 public:
  static void combine(const uint8_t* end, size_t count, const DigitGroups& groups, double* words) {
    assert(count <= kMaxLeafRows);
    const size_t stride = groups.digits;
    const auto base = static_cast<uint32_t>(groups.powers[1].value);
    const V fourth = V::splat(groups.powers[4].value);
    alignas(kCacheLine) std::array<double, kMaxLeafRows> bytes;
    for (size_t word = count; word % V::kWidth != 0; ++word) bytes[word] = 0;

    for (size_t group = 0; group < groups.count; ++group) {
      const size_t below = group * kGroupDigits;
      const uint8_t* const lowest = end - below - kGroupDigits;
#pragma GCC unroll 4
      for (size_t word = 0; word < count; ++word)
        std::memcpy(&bytes[word], lowest - word * stride, kGroupDigits);

      const uint64_t mask = UINT64_MAX
                            << 8 * (kGroupDigits - std::min(kGroupDigits, stride - below));
      const V worth = V::splat(groups.worths[group].value);
      for (size_t at = 0; at < count; at += V::kWidth) {
        const V given = V::load(&bytes[at]);
        const Groups first = joinFours(Groups(given.first) & mask, base);
        const Groups second = joinFours(Groups(given.second) & mask, base);
        const V value = V::fma(toDoubles(first & UINT32_MAX, second & UINT32_MAX), fourth,
                               toDoubles(first >> 32, second >> 32));
        (group == 0 ? value : V::fma(value, worth, V::load(words + at))).store(words + at);
      }
    }
  }

  /// Each limb loses 1 if the limb below it is negative. That misses a borrow only where a zero
  /// limb loses 1. Its word then comes out as −1, which is how the failure is detected.
  static bool settle(std::span<const double> limbs, double radix, bool borrows, double* words) {
    const Divisor divisor{radix};
    V previous = V::splat(borrows ? -1 : 0);
    V negatives{};
    for (size_t at = 0; at < limbs.size(); at += V::kWidth) {
      const V limb = V::load(&limbs[at]);
      const V sign = limb.floorOver(divisor);
      const V word = V::fnma(sign, V::splat(radix), limb) + sign.after(previous);
      word.store(words + at);
      negatives = negatives + word.floorOver(divisor);
      previous = sign;
    }
    return negatives.within(0);
  }

  /// The highest group of each word is written first. If it is short, its 8-byte store spills zeros
  /// into the next word's digits, which the lower groups then overwrite.
  static void spell(double* words, size_t count, const DigitGroups& given, uint8_t* end) {
    assert(count <= kMaxLeafRows && count % V::kWidth == 0);
    // A local copy, so that the compiler knows that writing a digit cannot change it.
    const DigitGroups groups = given;
    alignas(kCacheLine) std::array<double, kMaxLeafRows> bytes;

    for (size_t group = groups.count; group-- > 0;) {
      const bool hasHigh = groups.digits - group * kGroupDigits > kGroupDigits / 2;
      for (size_t at = 0; at < count; at += V::kWidth) {
        V rest = V::load(words + at);
        V value = rest.takeQuotient(groups.worths[group]);
        rest.store(words + at);
        const V high = hasHigh ? spellFour(value.takeQuotient(groups.powers[4]), groups) : V{};
        const V low = spellFour(value, groups);
        V(Register(Groups(high.first) << 32 | (Groups(low.first) & UINT32_MAX)),
          Register(Groups(high.second) << 32 | (Groups(low.second) & UINT32_MAX)))
            .store(&bytes[at]);
      }
      uint8_t* const lowest = end - (group + 1) * kGroupDigits;
#pragma GCC unroll 4
      for (size_t word = 0; word < count; ++word) {
        uint64_t eight = 0;
        std::memcpy(&eight, &bytes[word], kGroupDigits);
        eight = __builtin_bswap64(eight);
        std::memcpy(lowest - word * groups.digits, &eight, kGroupDigits);
      }
    }
  }

 private:
  /// Neighbouring digits merge into 16 bits, and those into 32, by one product each.
  RADIX_INLINE static Groups joinFours(Groups digits, uint32_t base) {
    const auto fours = HalfGroups(digits);
    const HalfGroups pairs = (fours & 0x00FF00FF) * base + (fours >> 8 & 0x00FF00FF);
    return Groups((pairs & 0xFFFF) * (base * base) + (pairs >> 16));
  }

  RADIX_INLINE static V toDoubles(Groups first, Groups second) {
    const V bias = V::splat(V::kBias);
    return V(Register(first | Groups(bias.first)), Register(second | Groups(bias.first))) - bias;
  }

  /// Puts the four digits of v = `value` in a double's low four bytes. In base 256 they are worth
  ///     v + Σ ⌊v ÷ base^k⌋ × (256 − base) × 256^(k − 1),   for k from 1 to 3,
  /// and each partial sum is an integer below 2^32.
  RADIX_INLINE static V spellFour(V value, const DigitGroups& groups) {
    V sum = value + V::splat(V::kBias);
    double weight = kMaxByteBase - groups.powers[1].value;
#pragma GCC unroll 3
    for (size_t place = 1; place < 4; ++place, weight *= kMaxByteBase)
      sum = V::fma(value.floorOver(groups.powers[place]), V::splat(weight), sum);
    return sum;
  }
};

}  // namespace radix
