#include "core/direct/power_product.h"

#include "core/direct/limbs.h"
#include "core/kernel/limb_radix.h"
#include "core/radix/thresholds.h"
#include "core/runtime/table_cache.h"

namespace radix {
namespace {

// A power up to this exponent is built one factor at a time.
constexpr size_t kSmallExponent = 64;

// Powers up to this exponent are cached, because many fractions are often converted at the same
// precision. A longer power would push other tables out of the cache.
constexpr size_t kLargestKeptExponent = size_t{1} << 16;

struct KeptPower {
  Buffer<double> limbs;
  size_t bytes() const { return limbs.bytes(); }
};

class Arithmetic {
 public:
  Arithmetic(const Kernel& kernel, const WordRadix& radix, const Context& context)
      : kernel_(kernel), radix_(radix), context_(context) {}

  /// The product in `size` limbs, which must hold it.
  Buffer<double> multiply(LimbView left, LimbView right, size_t size) const {
    const size_t length = std::max(size, left.size() + right.size());
    const Context context = context_.parallelIf(length >= kDirectParallelLimbs);
    Buffer<double> result = multiplyLimbs(kernel_, radix(), left, right, length, context);
    result.shrink(size);
    return result;
  }

  Buffer<double> power(Base factor, size_t exponent) const {
    const size_t size = limbsForBits(bitsOf(static_cast<double>(exponent), factor), radix_);
    Buffer<double> result;
    size_t missing = exponent;
    if (exponent <= kSmallExponent) {
      result = Buffer<double>(size);
      std::fill_n(result.data(), size, 0.0);
      result.data()[0] = 1;
    } else {
      const Buffer<double> root = power(factor, exponent / 2);
      result = multiply(root.span(), root.span(), size);
      missing = exponent % 2;
    }
    for (; missing > 0; --missing)
      kernel_.multiplySmall(result.span(), static_cast<double>(factor), radix());
    return result;
  }

 private:
  double radix() const { return static_cast<double>(radix_.radix()); }

  const Kernel& kernel_;
  const WordRadix& radix_;
  const Context& context_;
};

/// The largest limb radix for computing a power of `powerBits` and multiplying it by `otherBits`.
WordRadix radixFor(Base base, double otherBits, double powerBits) {
  const double shorterBits = std::max(powerBits / 2, std::min(otherBits, powerBits));
  WordRadix radix = limbRadixFor(base, kLeafLimbs);
  const auto terms = [&] { return limbsForBits(shorterBits, radix) + kLimbAlignment; };
  while (maxLimbRadix(terms()) < radix.radix()) radix = WordRadix(base, radix.radix() - 1);
  return radix;
}

}  // namespace

void multiplyByPower(const Kernel& kernel, DigitView digits, Base factor, size_t exponent,
                     DigitSpan product, const Context& context) {
  const WordRadix radix =
      radixFor(digits.base(), bitsOf(static_cast<double>(digits.size()), digits.base()),
               bitsOf(static_cast<double>(exponent), factor));
  const Arithmetic arithmetic(kernel, radix, context);
  const auto compute = [&] { return KeptPower{arithmetic.power(factor, exponent)}; };
  const auto kept = exponent <= kLargestKeptExponent
                        ? cachedTable<KeptPower>({radix.radix(), factor, exponent}, compute)
                        : std::make_shared<const KeptPower>(compute());
  const Buffer<double>& power = kept->limbs;
  const Buffer<double> limbs = limbsFromDigits(digits, radix, context);
  const Buffer<double> result =
      arithmetic.multiply(power.span(), limbs.span(), power.size() + limbs.size());
  digitsFromLimbs(kernel, result.span(), radix, product, context);
}

}  // namespace radix
