#include "core/gmp/tree.h"

#include <bit>
#include <memory>
#include <vector>

#include "core/gmp/product.h"
#include "core/radix/basecase.h"
#include "core/radix/thresholds.h"
#include "core/runtime/table_cache.h"

namespace radix {
namespace {

/// A power of the base as odd × 2^shift, so that only the odd part is multiplied or divided by.
struct Power {
  Integer odd;
  mp_bitcnt_t shift = 0;
  size_t bytes() const { return odd.bytes(); }
};

/// The shape of one conversion: a node of height h has up to leafDigits × 2^h digits.
///
/// The leaf is sized so that the root splits near its middle, which balances the threads. There
/// are few leaf sizes, so numbers of similar length still share their powers.
class Tree {
 public:
  Tree(Base base, size_t digitCount) : radix_(WordRadix::widest(base)), digitCount_(digitCount) {
    requireCapacity(bitsOf(static_cast<double>(digitCount), base));
    size_t leafWords = radix_.wordsFor(digitCount);
    size_t height = 0;
    for (; leafWords > kTreeLeafWords; ++height) leafWords = (leafWords + 1) / 2;
    leafDigits_ = leafWords * radix_.digits();
    while (powers_.size() < height) powers_.push_back(nextPower());
  }

  size_t height() const { return powers_.size(); }

  Integer join(DigitView digits, size_t height, const Context& context) const {
    if (height == 0) return joinLeaf(digits);
    const size_t lowDigits = leafDigits_ << (height - 1);
    if (digits.size() <= lowDigits) return join(digits, height - 1, context);

    Integer high;
    Integer low;
    inHalves(lowDigits, context, [&](bool isHigh, const Context& half) {
      const DigitView part = isHigh ? digits.above(lowDigits) : digits.last(lowDigits);
      (isHigh ? high : low) = join(part, height - 1, half);
    });
    const Power& power = *powers_[height - 1];
    high = product(high, power.odd, context);
    mpz_mul_2exp(high, high, power.shift);
    mpz_add(high, high, low);
    advance(digits, context);
    return high;
  }

  void split(Integer value, DigitSpan digits, size_t height, const Context& context) const {
    if (height == 0) return splitLeaf(value, digits);
    const size_t lowDigits = leafDigits_ << (height - 1);
    if (digits.size() <= lowDigits) return split(std::move(value), digits, height - 1, context);

    Integer high;
    Integer low = divide(std::move(value), *powers_[height - 1], high);
    advance(digits, context);
    inHalves(lowDigits, context, [&](bool isHigh, const Context& half) {
      const DigitSpan part = isHigh ? digits.above(lowDigits) : digits.last(lowDigits);
      split(std::move(isHigh ? high : low), part, height - 1, half);
    });
  }

 private:
  std::shared_ptr<const Power> nextPower() const {
    const size_t exponent = leafDigits_ << powers_.size();
    return cachedTable<Power>({radix_.base(), exponent}, [&] {
      const auto twos = static_cast<unsigned>(std::countr_zero(radix_.base()));
      Power power{.odd = Integer(), .shift = gmpCount(twos * exponent)};
      if (powers_.empty()) {
        mpz_pow_ui(power.odd, Integer(radix_.base() >> twos), gmpCount(exponent));
      } else {
        mpz_mul(power.odd, powers_.back()->odd, powers_.back()->odd);
      }
      return power;
    });
  }

  template <class Task>
  void inHalves(size_t halfDigits, const Context& context, const Task& task) const {
    const Context both = context.parallelIf(halfDigits >= kTreeParallelWords * radix_.digits());
    both.forEach(2, [&](size_t half) { task(half == 1, both.share(2)); });
  }

  /// Reports the progress made by one node. Every level of the tree counts as equal work.
  void advance(DigitView node, const Context& context) const {
    context.advance(static_cast<double>(node.size()) / static_cast<double>(digitCount_ * height()));
  }

  /// Sets `quotient` to value ÷ power, and returns the remainder.
  static Integer divide(Integer value, const Power& power, Integer& quotient) {
    Integer remainder;
    mpz_tdiv_q_2exp(remainder, value, power.shift);
    mpz_tdiv_r_2exp(value, value, power.shift);
    mpz_tdiv_qr(quotient, remainder, remainder, power.odd);
    mpz_mul_2exp(remainder, remainder, power.shift);
    mpz_add(remainder, remainder, value);
    return remainder;
  }

  Integer joinLeaf(DigitView digits) const {
    Integer value;
    value.assignLimbs(radix_.wordsFor(digits.size()),
                      [&](mp_limb_t* limbs) { return digitsToLimbs(digits, radix_, limbs); });
    return value;
  }

  void splitLeaf(const Integer& value, DigitSpan digits) const {
    InlineBuffer<mp_limb_t, kTreeLeafWords> limbs(value.limbs().size());
    std::copy(value.limbs().begin(), value.limbs().end(), limbs.data());
    limbsToDigits(limbs.span(), radix_, digits);
  }

  WordRadix radix_;
  size_t digitCount_;
  size_t leafDigits_;
  std::vector<std::shared_ptr<const Power>> powers_;  // base^(leafDigits × 2^index)
};

}  // namespace

Integer joinByTree(DigitView digits, const Context& context) {
  const Tree tree(digits.base(), digits.size());
  return tree.join(digits, tree.height(), context);
}

void splitByTree(Integer value, DigitSpan digits, const Context& context) {
  const size_t needed = std::min(digits.size(), digitsToHold(value.bits(), 2, digits.base()));
  fillWithZeros(digits.above(needed));
  const Tree tree(digits.base(), needed);
  tree.split(std::move(value), digits.last(needed), tree.height(), context);
}

}  // namespace radix
