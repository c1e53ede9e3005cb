#include "core/symbols/byte_map.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <type_traits>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace radix {
namespace {

#ifdef __x86_64__
#define RADIX_AVX2 __attribute__((target("avx2")))

constexpr size_t kVectorBytes = 32;
// Finding the rows of a map costs about as much as translating this many characters one by one.
constexpr size_t kVectorMinimum = 64;

constexpr ByteMap kIdentityMap = [] {
  ByteMap map{};
  std::iota(map.begin(), map.end(), 0);
  return map;
}();

/// A map as rows of 16 entries, the size of a byte shuffle. Rows that hold only kNotSimple are left
/// out, so a vector takes one shuffle in decimal, and five in base 62.
class Rows {
 public:
  /// Stands in place of a count of rows if each byte maps to itself, as in base 256.
  static constexpr size_t kIdentity = SIZE_MAX;

  RADIX_AVX2 explicit Rows(const ByteMap& map) {
    for (size_t first = 0; first < map.size(); first += 16) {
      const __m128i row = _mm_loadu_si128(reinterpret_cast<const __m128i*>(&map[first]));
      if (_mm_test_all_ones(row) != 0) continue;
      rows_[count_++] = {_mm256_set1_epi8(static_cast<char>(first)),
                         _mm256_broadcastsi128_si256(_mm_xor_si128(row, _mm_set1_epi8(-1)))};
    }
    if (count_ == rows_.size() && map == kIdentityMap) count_ = kIdentity;
  }

  /// Maps 32 bytes. A shuffle gives zero if its index has the top bit set, which the saturating add
  /// ensures for bytes of other rows. The rows are stored inverted, so that zero means kNotSimple.
  template <size_t Count>
  RADIX_AVX2 __m256i translate(__m256i bytes) const {
    if constexpr (Count == kIdentity) return bytes;
    __m256i result = _mm256_set1_epi8(-1);
    for (size_t index = 0; index < (Count > 0 ? Count : count_); ++index) {
      const __m256i offset = _mm256_sub_epi8(bytes, rows_[index].first);
      const __m256i column = _mm256_adds_epu8(offset, _mm256_set1_epi8(0x70));
      result = _mm256_xor_si256(result, _mm256_shuffle_epi8(rows_[index].inverted, column));
    }
    return result;
  }

  /// Calls `use` with the count of rows as a compile-time constant, so that the rows stay in
  /// registers. For an uncommon count the constant is 0, and translate() reads `count_`.
  template <class Use>
  size_t withCount(const Use& use) const {
    if (count_ == kIdentity) return use(std::integral_constant<size_t, kIdentity>());
    if (count_ == 1) return use(std::integral_constant<size_t, 1>());
    if (count_ == 3) return use(std::integral_constant<size_t, 3>());
    return use(std::integral_constant<size_t, 0>());
  }

 private:
  struct Row {
    __m256i first;
    __m256i inverted;
  };
  std::array<Row, 16> rows_;
  size_t count_ = 0;
};

RADIX_AVX2 __m256i loadClamped(const char16_t* units) {
  const __m256i last = _mm256_set1_epi16(0xFF);
  const auto* vectors = reinterpret_cast<const __m256i*>(units);
  const __m256i narrowed =
      _mm256_packus_epi16(_mm256_min_epu16(_mm256_loadu_si256(vectors), last),
                          _mm256_min_epu16(_mm256_loadu_si256(vectors + 1), last));
  return _mm256_permute4x64_epi64(narrowed, 0b11'01'10'00);
}

template <size_t Count>
RADIX_AVX2 size_t readVectors(std::span<const char16_t> text, const Rows& rows,
                              uint8_t* __restrict digits) {
  size_t done = 0;
  for (; done + kVectorBytes <= text.size(); done += kVectorBytes) {
    const __m256i values = rows.translate<Count>(loadClamped(&text[done]));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(digits + done), values);
    const __m256i stops = _mm256_cmpeq_epi8(values, _mm256_set1_epi8(-1));
    const auto mask = static_cast<uint32_t>(_mm256_movemask_epi8(stops));
    if (mask != 0) return done + static_cast<size_t>(std::countr_zero(mask));
  }
  return done;
}

template <size_t Count>
RADIX_AVX2 size_t writeVectors(std::span<const uint8_t> digits, const Rows& rows,
                               char* __restrict text) {
  size_t done = 0;
  for (; done + kVectorBytes <= digits.size(); done += kVectorBytes) {
    const __m256i values = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(&digits[done]));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(text + done), rows.translate<Count>(values));
  }
  return done;
}
#endif

}  // namespace

size_t readSimple(std::span<const char16_t> text, const ByteMap& map, uint8_t* digits,
                  [[maybe_unused]] Simd simd) {
  size_t done = 0;
#ifdef __x86_64__
  if (simd >= Simd::avx2 && text.size() >= kVectorMinimum) {
    const Rows rows(map);
    done = rows.withCount([&](auto count) { return readVectors<count>(text, rows, digits); });
  }
#endif
  for (; done < text.size(); ++done) {
    const uint8_t value = map[std::min<char16_t>(text[done], 0xFF)];
    if (value == kNotSimple) break;
    digits[done] = value;
  }
  return done;
}

void writeSimple(std::span<const uint8_t> digits, const ByteMap& map, char* text,
                 [[maybe_unused]] Simd simd) {
  size_t done = 0;
#ifdef __x86_64__
  if (simd >= Simd::avx2 && digits.size() >= kVectorMinimum) {
    const Rows rows(map);
    done = rows.withCount([&](auto count) { return writeVectors<count>(digits, rows, text); });
  }
#endif
  for (; done < digits.size(); ++done) text[done] = static_cast<char>(map[digits[done]]);
}

}  // namespace radix
