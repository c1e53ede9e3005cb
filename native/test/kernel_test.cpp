// Each kernel against GMP, on the inputs that push its bounds. The assertions of a debug build
// check those bounds on the way. RADIX_LONG_TESTS=1 goes on to the transforms of 100M digits.
#include <doctest/doctest.h>

#include <bit>

#include "core/direct/direct.h"
#include "core/direct/limbs.h"
#include "core/kernel/limb_radix.h"
#include "core/radix/thresholds.h"
#include "core/transform/triangle.h"
#include "test/kernels.h"
#include "test/reference.h"

namespace radix::test {
namespace {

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

/// Limbs of the largest magnitude allowed, except that the highest leaves kSpareBits free.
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
  Buffer<double> scratch(scratchFor({half, half}));
  const auto limbRadix = static_cast<double>(radix);
  const Integer left = valueOfLimbs(factor.span(), radix);
  const Integer right = valueOfLimbs(other.span(), radix);
  const auto isProduct = [&](LimbView limbs, const Integer& one, const Integer& another) {
    Integer expected;
    mpz_mul(expected, one, another);
    return mpz_cmp(valueOfLimbs(limbs, radix), expected) == 0;
  };

  Spectrum spectrum(kernel, limbRadix, {half, half});
  spectrum.assign(factor.span(), {half, half}, context);
  spectrum.multiplyAdd({other.span(), factor.span(), result.span(), scratch.span()}, context);
  Integer oneMore;
  mpz_add_ui(oneMore, right, 1);
  CHECK(isProduct(result.span(), left, oneMore));
  if (otherSize < half) return;
  spectrum.square(result.span(), scratch.span(), context);
  CHECK(isProduct(result.span(), left, left));
  if (first == second) return;
  const auto times = [&](LimbView limbs) {
    return multiplyLimbs(kernel, limbRadix, limbs, other.span(), 2 * half, context);
  };
  CHECK(isProduct(times(factor.span()).span(), left, right));
  CHECK(isProduct(times(other.span()).span(), right, right));
}

/// Checks Triangle::join() with pieces and factors whose limbs have the largest magnitude allowed.
void checkTriangle(const Kernel& kernel, WideLevel level, size_t size, Pattern pattern) {
  INFO(kernel.lanes(), " lanes, ", size, " limbs in pieces of ", level.pieceLimbs);
  const uint64_t radix = maxLimbRadix(size);
  const Context context(pattern == Pattern::alternating ? 2 : 1, Simd::none);
  Buffer<double> limbs = extremeLimbs(size, radix, pattern);
  Integer expected = valueOfLimbs(limbs.span().first(level.pieceLimbs), radix);
  std::vector<Buffer<double>> factors;
  for (size_t start = level.pieceLimbs; start < size; start += level.pieceLimbs) {
    factors.push_back(extremeLimbs(start, radix, pattern));
    const LimbView piece = limbs.span().subspan(start, std::min(level.pieceLimbs, size - start));
    mpz_addmul(expected, valueOfLimbs(piece, radix), valueOfLimbs(factors.back().span(), radix));
  }
  Buffer<double> scratch(Triangle::scratchFor(size));
  Triangle(kernel, static_cast<double>(radix), factors, context)
      .join(limbs.span(), scratch.span(), context);
  CHECK(mpz_cmp(valueOfLimbs(limbs.span(), radix), expected) == 0);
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

TEST_CASE("wide joins of the largest limbs, with any count of pieces") {
  for (const Kernel* kernel : allKernels()) {
    for (const WideLevel level : kWideLevels) {
      const size_t piece = level.pieceLimbs;
      if (piece > kWideLevels[1].pieceLimbs && !kLong && kernel != kernelFor(widestSimd()))
        continue;
      for (const size_t size : {piece + kLimbAlignment, 2 * piece, 8 * piece - kLimbAlignment,
                                level.mostPieces * piece}) {
        for (const Pattern pattern : {Pattern::highest, Pattern::alternating, Pattern::randomSigns})
          checkTriangle(*kernel, level, size, pattern);
      }
    }
  }
}

TEST_CASE("the largest residues are summed in a triangle") {
  constexpr size_t kPoints = kLimbAlignment;
  const Modulus& modulus = kModuli[0];
  for (const Kernel* kernel : allKernels()) {
    // The operand is chosen so that operand × entry is half the prime, the largest residue.
    for (const uint64_t entry : {uint64_t{1}, modulus.prime / 2, modulus.prime / 2 - 1}) {
      Buffer<double> operands(kMaxOperands * kPoints);
      Buffer<double> triangle(kMaxOperands * (kMaxOperands + 1) / 2 * kPoints);
      const uint64_t operand = modulus.product(modulus.prime / 2, modulus.inverse(entry));
      std::fill_n(operands.data(), operands.size(), modulus.centred(operand));
      std::fill_n(triangle.data(), triangle.size(), modulus.centred(entry));
      kernel->multiplyTriangle({0, operands.data(), kPoints, kMaxOperands}, triangle.data());
      const double expected = modulus.centred(modulus.product(modulus.prime / 2, kMaxOperands));
      CHECK(std::fmod(operands.data()[0] - expected, modulus.value()) == 0);
    }
  }
}

TEST_CASE("the largest coefficients of the longest numbers are carried") {
  constexpr size_t kSize = 4 * kLimbAlignment;
  const uint64_t widest = maxLimbRadix(kMaxTerms);
  const auto narrowest = static_cast<uint64_t>(std::sqrt(static_cast<double>(widest)));
  CHECK(narrowest * narrowest >= 65 * kMaxTerms);
  std::mt19937_64 random(1);
  for (const Kernel* kernel : allKernels()) {
    for (const uint64_t radix : {widest, narrowest}) {
      const auto limb = static_cast<uint64_t>(kLimbExcess * static_cast<double>(radix) / 2);
      Buffer<double> residues(kPrimeCount * kSize);
      std::fill_n(residues.data(), residues.size(), 0.0);
      Integer expected;
      for (size_t index = kSize - 4; index-- > 0;) {
        Integer coefficient(limb);
        mpz_mul(coefficient, coefficient, coefficient);
        mpz_mul_ui(coefficient, coefficient, kMaxTerms - random() % 1000);
        if (index % 16 > 8 && random() % 2 == 0) mpz_neg(coefficient, coefficient);
        for (size_t prime = 0; prime < kPrimeCount; ++prime) {
          Integer residue;
          mpz_mod(residue, coefficient, Integer(kModuli[prime].prime));
          residues.data()[prime * kSize + index] = kModuli[prime].centred(mpz_getlimbn(residue, 0));
        }
        mpz_addmul(coefficient, expected, Integer(radix));
        expected = std::move(coefficient);
      }
      Buffer<double> limbs(kSize);
      kernel->recover({{residues.data(), residues.data() + kSize}, 0}, {},
                      static_cast<double>(radix), limbs.data(), {0, kSize});
      CHECK(mpz_cmp(valueOfLimbs(limbs.span(), radix), expected) == 0);
    }
  }
}

TEST_CASE("the kernel serves every result that the limits allow") {
  const Context context(1, widestSimd());
  // A typed array has 2^32 bytes, and the addon takes 2^35 bits.
  for (Base base = 2; base <= kMaxBase; base += 1 + base / 300) {
    const double bits =
        std::min(0x1p35, bitsOf(0x1p32 / static_cast<double>(digitBytes(base)), base));
    REQUIRE(kernelForBits(bits, base, context) == kernelFor(widestSimd()));
  }
  CHECK(kernelForBits(0x1p37, 10, context) == nullptr);
}

TEST_CASE("words are combined from digits and spelled in every base of one byte, at every width") {
  constexpr size_t kWords = 2 * kLimbAlignment;
  std::mt19937_64 random(1);
  for (const Kernel* kernel : allKernels()) {
    for (Base base = 2; base <= kMaxByteBase; ++base) {
      for (WordRadix radix(base, (uint64_t{1} << 48) - 1); radix.digits() > 1;
           radix = WordRadix(base, radix.radix() - 1)) {
        INFO(kernel->lanes(), " lanes, ", radix.digits(), " digits of base ", base);
        const size_t width = radix.digits();
        // Runs of the highest digit and of zeros put words on both sides of each floor's step.
        const Number digits(kGroupDigits + kWords * width, base, [&](size_t index) {
          return std::array<Base, 4>{base - 1, 0, random() % 2 * (base - 1), random() % base}.at(
              index / width / 2 % 4);
        });
        const uint8_t* const end = digits.view().data() + digits.view().size();
        Buffer<double> words(kWords);
        kernel->combine(end, kWords, DigitGroups(radix), words.data());
        for (size_t word = 0; word < kWords; ++word)
          REQUIRE(static_cast<uint64_t>(words.data()[word]) ==
                  radix.combine(end - (word + 1) * width, width));
        std::vector<uint8_t> spelled(digits.view().size());
        kernel->spell(words.data(), kWords, DigitGroups(radix), spelled.data() + spelled.size());
        REQUIRE(std::equal(spelled.begin() + kGroupDigits, spelled.end(), end - kWords * width));
      }
    }
  }
}

TEST_CASE("a borrow passes through any run of zeros") {
  const WordRadix radix(2, uint64_t{1} << 44);
  const Context context(2, Simd::none);
  for (const Kernel* kernel : allKernels()) {
    for (const size_t zeros : {0U, 1U, 15U, 255U, 256U, 4095U, 9000U}) {
      for (const size_t lowest : {0U, 255U, 4095U}) {
        Buffer<double> limbs(alignedLimbs(lowest + zeros + 300));
        std::fill_n(limbs.data(), limbs.size(), 3.0);
        std::fill_n(limbs.data() + lowest + 1, zeros, 0.0);
        limbs.data()[lowest] = -1;
        const Integer expected = valueOfLimbs(limbs.span(), radix.radix());
        Number digits(44 * limbs.size(), 2);
        digitsFromLimbs(*kernel, limbs.span(), radix, digits.span(), context);
        CHECK(spells(digits.view(), expected));
        std::vector<mp_limb_t> integer(expected.limbs().size());
        integerFromLimbs(limbs.span(), 44, integer, context);
        CHECK(std::equal(integer.begin(), integer.end(), expected.limbs().begin()));
      }
    }
  }
}

}  // namespace
}  // namespace radix::test
