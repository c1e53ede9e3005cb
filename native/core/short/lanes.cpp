#include "core/short/lanes.h"

#include <bit>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace radix {

#ifdef __x86_64__
#define RADIX_LANES __attribute__((target("avx2,fma")))

namespace {

/// Three rounds bring every carry down to 0 or 1. Each further round moves a carry on by one limb.
constexpr size_t kMostRounds = 4 * kLaneVectors + 4;

/// The limbs of a result, most significant first.
template <size_t Vectors>
class Sum {
 public:
  RADIX_LANES Sum() {
    for (__m256d& vector : limbs_) vector = _mm256_setzero_pd();
  }

  /// Adds four groups of 32 bits, the least significant first, each times its power.
  RADIX_LANES void add(__m128i fourGroups, const LanePowers& table, size_t first) {
    const __m256d groups = _mm256_cvtepi32_pd(fourGroups);
    add(_mm256_permute4x64_pd(groups, 0x00), table, first, 0);
    add(_mm256_permute4x64_pd(groups, 0x55), table, first, 1);
    add(_mm256_permute4x64_pd(groups, 0xAA), table, first, 2);
    add(_mm256_permute4x64_pd(groups, 0xFF), table, first, 3);
  }

  RADIX_LANES uint8_t* spell(const LaneRules& rules, uint8_t* end) {
    for (size_t round = 0; round < kMostRounds && carry(rules);) ++round;
    uint8_t* start = end;
    for (size_t index = Vectors; index-- > 0;) {
      const __m128i digits = digitsOf(limbs_[index], rules);
      _mm_storeu_si128(reinterpret_cast<__m128i*>(end -= 16), digits);
      const auto used =
          static_cast<unsigned>(_mm_movemask_epi8(_mm_cmpgt_epi8(digits, _mm_setzero_si128())));
      if (used != 0) start = end + std::countr_zero(used);
    }
    return start;
  }

 private:
  RADIX_LANES void add(__m256d group, const LanePowers& table, size_t first, size_t offset) {
    const double* power = &table.powers[first + offset][4 * (kLaneVectors - Vectors)];
    for (size_t index = 0; index < Vectors; ++index)
      limbs_[index] = _mm256_fmadd_pd(group, _mm256_loadu_pd(power + 4 * index), limbs_[index]);
  }

  /// Estimates the quotient from slightly above, so that its floor is exact. For values below 2^50,
  /// the added half keeps it further from an integer than three roundings can move it.
  RADIX_LANES static __m256d quotientOf(__m256d values, double reciprocal) {
    return _mm256_mul_pd(_mm256_add_pd(values, _mm256_set1_pd(0.5)), _mm256_set1_pd(reciprocal));
  }

  /// Carries each limb's excess to the next. Returns whether any limb is still too large.
  RADIX_LANES bool carry(const LaneRules& rules) {
    const __m256d radix = _mm256_set1_pd(rules.radix);
    __m256d below = _mm256_setzero_pd();
    __m256d largest = _mm256_setzero_pd();
    for (size_t index = Vectors; index-- > 0;) {
      const __m256d carries = _mm256_floor_pd(quotientOf(limbs_[index], rules.reciprocal));
      const __m256d arriving =
          _mm256_permute4x64_pd(_mm256_blend_pd(carries, below, 1), 0b00'11'10'01);
      limbs_[index] = _mm256_add_pd(_mm256_fnmadd_pd(carries, radix, limbs_[index]), arriving);
      largest = _mm256_max_pd(largest, limbs_[index]);
      below = carries;
    }
    return _mm256_movemask_pd(_mm256_cmp_pd(largest, radix, _CMP_GE_OQ)) != 0;
  }

  /// Each limb splits into two pairs of 16 bits, and each pair into two digits. A pair is below
  /// 2^12 and the reciprocal's error below 2^6, so pair × reciprocal ÷ 2^18 is off by less than
  /// 1 ÷ base, and its floor is the exact quotient.
  RADIX_LANES static __m128i digitsOf(__m256d limbs, const LaneRules& rules) {
    const __m128i highPairs = _mm256_cvttpd_epi32(quotientOf(limbs, rules.pairReciprocal));
    const __m128i lowPairs = _mm_sub_epi16(_mm256_cvttpd_epi32(limbs),
                                           _mm_mullo_epi16(highPairs, broadcast(rules.toSquared)));
    const __m128i pairs = _mm_or_si128(highPairs, _mm_slli_epi32(lowPairs, 16));
    const __m128i highs =
        _mm_srli_epi16(_mm_mulhi_epu16(pairs, broadcast(rules.digitReciprocal)), 2);
    const __m128i lows = _mm_sub_epi16(pairs, _mm_mullo_epi16(highs, broadcast(rules.to)));
    return _mm_or_si128(highs, _mm_slli_epi16(lows, 8));
  }

  RADIX_LANES static __m128i broadcast(uint32_t value) {
    return _mm_set1_epi16(static_cast<int16_t>(value));
  }

  __m256d limbs_[Vectors];
};

template <size_t Vectors>
[[gnu::flatten]] RADIX_LANES uint8_t* spellFrom(const LaneRules& rules, std::span<uint8_t> digits,
                                                uint8_t* end) {
  _mm_storeu_si128(reinterpret_cast<__m128i*>(digits.data() - 16), _mm_setzero_si128());
  const __m128i fromPairs = _mm_set1_epi32(static_cast<int32_t>(rules.fromPairs));
  const __m128i fromFours = _mm_set1_epi32(static_cast<int32_t>(rules.fromFours));
  Sum<Vectors> sum;
  for (size_t done = 0; done < digits.size(); done += 16) {
    const auto* sixteen =
        reinterpret_cast<const __m128i*>(digits.data() + digits.size() - done - 16);
    const __m128i groups =
        _mm_madd_epi16(_mm_maddubs_epi16(_mm_loadu_si128(sixteen), fromPairs), fromFours);
    sum.add(_mm_shuffle_epi32(groups, 0b00'01'10'11), rules.ofDigits, done / 4);
  }
  return sum.spell(rules, end);
}

template <size_t Vectors>
[[gnu::flatten]] RADIX_LANES uint8_t* spellFrom(const LaneRules& rules,
                                                std::span<const mp_limb_t> limbs, uint8_t* end) {
  Sum<Vectors> sum;
  for (size_t index = 0; index < limbs.size(); ++index)
    sum.add(_mm_cvtepu16_epi32(_mm_cvtsi64_si128(static_cast<int64_t>(limbs[index]))),
            rules.ofBytes, 4 * index);
  return sum.spell(rules, end);
}

template <class Source>
uint8_t* spellAny(const LaneRules& rules, Source source, size_t vectors, uint8_t* end) {
  using Spell = uint8_t* (*)(const LaneRules&, Source, uint8_t*);
  static constexpr std::array<Spell, kLaneVectors> kByVectors{
      spellFrom<1>, spellFrom<2>, spellFrom<3>, spellFrom<4>, spellFrom<5>};
  return kByVectors[vectors - 1](rules, source, end);
}

}  // namespace

uint8_t* spellInLanes(const LaneRules& rules, std::span<uint8_t> digits, size_t vectors,
                      uint8_t* end) {
  return spellAny(rules, digits, vectors, end);
}

uint8_t* spellInLanes(const LaneRules& rules, std::span<const mp_limb_t> limbs, size_t vectors,
                      uint8_t* end) {
  return spellAny(rules, limbs, vectors, end);
}
#endif

}  // namespace radix
