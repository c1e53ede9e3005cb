// From the residues of a product to its limbs, while they are in the first-level cache.
#pragma once

#include "core/kernel/carry.h"
#include "core/kernel/field.h"

namespace radix {

/// Garner's formula: a coefficient is r₁ + p₁ × ((r₂ − r₁) ÷ p₁ mod p₂).
template <class V>
class Recovery {
  /// Each step runs over this many points before the next step begins. In a single loop, the chain
  /// of dependent instructions would be too long for the processor to overlap.
  static constexpr size_t kTile = 256;

 public:
  RADIX_INLINE Recovery(Residues product, double radix) : product_(product), carrier_(radix) {}

  /// Turns `count` coefficients from `start` on into limbs, with the carry from the previous call.
  /// Index 0 of `addend` and of `limbs` corresponds to coefficient `start`.
  RADIX_INLINE void take(size_t start, size_t count, std::span<const double> addend,
                         double* limbs) {
    constexpr double kInverse = kModuli[1].centred(kModuli[1].inverse(kModuli[0].prime));
    const Field<V> field(1);
    const V prime = V::splat(kModuli[0].value());
    alignas(kCacheLine) std::array<double, kTile> lows;
    alignas(kCacheLine) std::array<double, kTile> highs;

    for (size_t done = 0; done < count; done += kTile) {
      const size_t size = std::min(kTile, count - done);
      for (size_t at = 0; at < size; at += V::kWidth) {
        const V first = residue(0, start + done + at);
        const V difference = residue(1, start + done + at) - first;
        field.reduce(field.multiply(difference, V::splat(kInverse))).store(&highs[at]);
        first.store(&lows[at]);
      }
      for (size_t at = 0; at < size; at += V::kWidth) {
        const V multiple = V::load(&highs[at]);
        const V high = multiple * prime;
        assert(high.within(kMaxCoefficient * 1.0001));
        const auto [units, quotient] =
            carrier_.split(high, V::fms(multiple, prime, high) + V::load(&lows[at]));
        (done + at < addend.size() ? units + V::load(&addend[done + at]) : units).store(&lows[at]);
        quotient.store(&highs[at]);
      }
      for (size_t at = 0; at < size; at += V::kWidth)
        carrier_.next({V::load(&lows[at]), V::load(&highs[at])}).store(limbs + done + at);
    }
  }

 private:
  /// One coefficient modulo one prime. Two parts that are not yet merged hold (low − high) ÷ 2 and
  /// (low + high) ÷ 2, where low and high are the product's halves.
  RADIX_INLINE V residue(size_t prime, size_t index) const {
    const double* const at = product_.byPrime[prime] + index;
    const size_t half = product_.half;
    if (half == 0) return V::load(at);
    return index < half ? V::load(at + half) + V::load(at) : V::load(at) - V::load(at - half);
  }

  Residues product_;
  Carrier<V> carrier_;
};

}  // namespace radix
