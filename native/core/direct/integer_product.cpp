#include "core/direct/integer_product.h"

#include <bit>

#include "core/direct/limbs.h"
#include "core/gmp/product.h"
#include "core/kernel/limb_radix.h"
#include "core/radix/thresholds.h"

namespace radix {
namespace {

// Limbs that a thread cuts out of an integer at a time.
constexpr size_t kSplitGrain = 8192;

size_t limbCount(const Integer& natural, size_t bits) {
  return alignedLimbs(natural.bits() / bits + 2);
}

/// The most bits in a limb that keep every coefficient of a product by `shorter` within its bound.
size_t limbBitsFor(const Integer& shorter) {
  auto bits = static_cast<size_t>(std::bit_width(maxLimbRadix(1))) - 1;
  while (maxLimbRadix(limbCount(shorter, bits)) >> bits == 0) --bits;
  return bits;
}

/// Reads `bits` bits from bit offset `start`. Bits beyond the last word read as zeros.
int64_t bitsAt(std::span<const mp_limb_t> words, size_t start, size_t bits) {
  const size_t index = start / 64;
  const uint64_t low = index < words.size() ? words[index] : 0;
  const uint64_t high = index + 1 < words.size() ? words[index + 1] : 0;
  const uint64_t joined = low >> start % 64 | high << 1 << (63 - start % 64);
  return static_cast<int64_t>(joined & ((uint64_t{1} << bits) - 1));
}

/// Cuts `natural` into signed limbs. One whose top bit is set turns negative, and carries 1 upward.
Buffer<double> balancedLimbs(const Integer& natural, size_t bits, const Context& context) {
  Buffer<double> limbs(limbCount(natural, bits));
  const auto words = natural.limbs();
  context.forRanges(limbs.size(), kSplitGrain, [&, bits](size_t begin, size_t end) {
    int64_t carry = begin == 0 ? 0 : bitsAt(words, begin * bits - 1, 1);
    for (size_t index = begin; index < end; ++index) {
      const int64_t plain = bitsAt(words, index * bits, bits);
      const int64_t highest = plain >> (bits - 1);
      limbs.data()[index] = static_cast<double>(plain - (highest << bits) + carry);
      carry = highest;
    }
  });
  return limbs;
}

}  // namespace

Integer fastestProduct(const Integer& left, const Integer& right, const Context& context) {
  if (left.bytes() < right.bytes()) return fastestProduct(right, left, context);
  const Kernel* kernel = kernelFor(context.simd());
  if (kernel == nullptr || right.limbs().size() < kTransformProductWords)
    return product(left, right, context);

  const size_t bits = limbBitsFor(right);
  const size_t length = limbCount(left, bits) + limbCount(right, bits);
  const Context shared = context.parallelIf(length >= kSharedProductLimbs);
  const bool isSquare = mpz_cmp(left, right) == 0;
  const Buffer<double> factor = balancedLimbs(right, bits, shared);
  const Buffer<double> other = isSquare ? Buffer<double>() : balancedLimbs(left, bits, shared);
  const Buffer<double> limbs =
      multiplyLimbs(*kernel, static_cast<double>(uint64_t{1} << bits), factor.span(),
                    (isSquare ? factor : other).span(), length, shared);

  Integer result;
  const size_t size = left.limbs().size() + right.limbs().size();
  result.assignLimbs(size, [&](mp_limb_t* words) {
    integerFromLimbs(limbs.span(), bits, {words, size}, shared);
    return size;
  });
  return result;
}

}  // namespace radix
