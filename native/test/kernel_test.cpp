// Each kernel against GMP, on the inputs that push its bounds. The assertions of a debug build
// check those bounds on the way. RADIX_LONG_TESTS=1 goes on to the transforms of 100M digits.
#include <doctest/doctest.h>

#include <bit>
#include <cstdlib>

#include "core/direct/direct.h"
#include "core/direct/leaf_table.h"
#include "core/kernel/limb_radix.h"
#include "test/kernels.h"
#include "test/reference.h"

namespace radix::test {
namespace {

// NOLINTNEXTLINE(concurrency-mt-unsafe): read before any thread starts
const bool kLong = std::getenv("RADIX_LONG_TESTS") != nullptr;

Integer valueOfLimbs(LimbView limbs, uint64_t radix) {
  std::vector<Integer> parts(limbs.size());
  for (size_t index = 0; index < limbs.size(); ++index) mpz_set_d(parts[index], limbs[index]);
  Integer weight(radix);
  for (size_t step = 1; step < parts.size(); step *= 2) {
    if (step > 1) mpz_mul(weight, weight, weight);
    for (size_t index = 0; index + step < parts.size(); index += 2 * step) {
      const Integer high = std::move(parts[index + step]);
      mpz_addmul(parts[index], high, weight);
    }
  }
  return parts.empty() ? Integer() : std::move(parts[0]);
}

enum class Pattern : uint8_t { highest, lowest, alternating, pairs, randomSigns };

/// Limbs of the largest size that is allowed, but for a last one that leaves the spare bits.
Buffer<double> extremeLimbs(size_t size, uint64_t radix, Pattern pattern) {
  const double largest = std::floor(kLimbExcess * static_cast<double>(radix) / 2);
  std::mt19937_64 random(size);
  Buffer<double> limbs(size);
  for (size_t index = 0; index < size; ++index) {
    const std::array<uint64_t, 5> negative{0, 1, index % 2, index / 2 % 2, random() % 2};
    limbs.data()[index] = negative.at(static_cast<size_t>(pattern)) != 0 ? -largest : largest;
  }
  limbs.data()[size - 1] = std::floor(largest / 4);
  return limbs;
}

void checkProduct(const Kernel& kernel, size_t half, size_t otherSize, uint64_t radix,
                  Pattern first, Pattern second) {
  INFO(kernel.lanes(), " lanes, ", half, " × ", otherSize, " limbs of radix ", radix);
  const Context context(3, Simd::none);
  const Buffer<double> factor = extremeLimbs(half, radix, first);
  const Buffer<double> other = extremeLimbs(otherSize, radix, second);
  Buffer<double> result(half + otherSize);
  Buffer<double> scratch(scratchFor(shapeFor(half, result.size())));
  const Spectrum spectrum(kernel, static_cast<double>(radix), factor.span(), {half, half}, context);
  spectrum.multiplyAdd(other.span(), factor.span(), result.span(), scratch.span(), context);

  Integer expected = valueOfLimbs(factor.span(), radix);
  mpz_addmul(expected, expected, valueOfLimbs(other.span(), radix));
  CHECK(mpz_cmp(valueOfLimbs(result.span(), radix), expected) == 0);
}

#ifdef __aarch64__
TEST_CASE("NEON is in use") { CHECK(kernelFor(widestSimd()) == &neonKernel()); }
#endif

TEST_CASE("the primes are as the bounds assume") {
  for (const Modulus& modulus : kModuli) {
    CHECK(mpz_probab_prime_p(Integer(modulus.prime), 40) > 0);
    CHECK(modulus.power(modulus.nonResidue, (modulus.prime - 1) / 2) == modulus.prime - 1);
    CHECK(std::abs(std::fma(modulus.reciprocal(), modulus.value(), -1)) < 0x1p-53 / 8);
  }
}

TEST_CASE("products of the largest limbs, at every length and shape of transform") {
  for (const Kernel* kernel : allKernels()) {
    const bool isReal = kernel == kernelFor(widestSimd());
    const size_t longest = size_t{1} << (!kLong ? 14 : isReal ? 23 : 19);
    for (size_t half = kMinBlockSize; half <= longest; half *= 2) {
      const uint64_t radix = maxLimbRadix(half);
      checkProduct(*kernel, half, half, radix, Pattern::highest, Pattern::lowest);
      if (half > size_t{1} << 19) continue;
      for (const Pattern pattern :
           {Pattern::highest, Pattern::alternating, Pattern::pairs, Pattern::randomSigns}) {
        checkProduct(*kernel, half, half, radix, pattern, pattern);
      }
      checkProduct(*kernel, half, half, (1 << 18) + 1, Pattern::highest, Pattern::highest);
      for (size_t size = half / 2; size >= std::max(half / 32, kLimbAlignment); size /= 2) {
        for (const size_t other : {size, size + kLimbAlignment}) {
          checkProduct(*kernel, half, other, maxLimbRadix(other), Pattern::alternating,
                       Pattern::alternating);
        }
      }
    }
  }
}

void checkDirect(const Kernel& kernel, const Number& source, Base to) {
  const DigitView digits = source.view();
  INFO(kernel.lanes(), " lanes, ", digits.size(), " digits from ", digits.base(), " to ", to);
  Number target(digitsToHold(digits.size(), digits.base(), to), to);
  rebaseDirectly(kernel, digits, target.span(), Context(2, Simd::none));
  CHECK(spells(target.view(), valueOf(digits)));
}

TEST_CASE("conversions on both sides of each step in the tree") {
  // Among them the widest and narrowest limbs, and the widest and narrowest source words.
  const std::initializer_list<std::pair<Base, Base>> pairs{{10, 36},
                                                           {256, 10},
                                                           {7, 62},
                                                           {3, 2},
                                                           {kMaxBase, (1 << 22) + 1},
                                                           {(1 << 22) + 1, 2},
                                                           {(1 << 14) + 1, (1 << 22) + 1},
                                                           {10, kMaxBase - 1}};
  for (const Kernel* kernel : allKernels()) {
    for (const auto& pair : pairs) {
      const Base from = pair.first;
      const size_t leaf = LeafTable(*kernel, from, limbRadixFor(pair.second, kLeafLimbs)).digits();
      for (const size_t leaves : {1U, 2U, 3U, 4U, 5U, 8U, 17U, 33U}) {
        for (const size_t size : {leaves * leaf - 1, leaves * leaf, leaves * leaf + 1}) {
          checkDirect(*kernel, {size, from, [&](size_t) { return from - 1; }}, pair.second);
        }
        checkDirect(*kernel, randomNumber(leaves * leaf - leaf / 3, from), pair.second);
      }
    }
  }
}

TEST_CASE("conversions on both sides of a change to narrower limbs") {
  // 2^44 is the widest limb of all, and holds to about 4,200 terms; 2^43 to about 16,800.
  const Kernel* kernel = kernelFor(widestSimd());
  if (kernel == nullptr) return;
  for (size_t size = 150'000; size < 180'000; size += 1700) {
    checkDirect(*kernel, {size, 10, [](size_t) { return 9; }}, 2);
  }
}

}  // namespace
}  // namespace radix::test
