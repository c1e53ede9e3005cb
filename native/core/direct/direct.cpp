#include "core/direct/direct.h"

#include <atomic>
#include <bit>
#include <cmath>
#include <memory>

#include "core/direct/leaf_table.h"
#include "core/direct/limbs.h"
#include "core/kernel/limb_radix.h"
#include "core/radix/thresholds.h"
#include "core/runtime/table_cache.h"

namespace radix {
namespace {

// Leaves that a thread takes at a time: some 10 µs of work.
constexpr size_t kLeafGrain = 2;

/// The limbs in the low half of the root: the largest power of two that leaves a high half.
size_t rootHalf(size_t limbs) { return std::bit_floor(limbs - 1); }

/// The most products that one coefficient sums, at the root or just below it.
size_t mostTerms(size_t limbs) {
  if (limbs <= 2 * kLeafLimbs) return kLeafLimbs;
  return std::max(limbs - rootHalf(limbs), rootHalf(limbs) / 2);
}

/// The tree of one conversion, over one array of limbs. At each level, a node of 2 × `half` limbs
/// becomes its high half × from^(the digits of a half) + its low half, in place.
class DirectTree {
 public:
  DirectTree(const Kernel& kernel, DigitView source, Base to)
      : kernel_(kernel), source_(source), radix_(limbRadixFor(to, kLeafLimbs)) {
    // Narrower limbs are more limbs, which may call for narrower ones yet. An estimate settles most
    // of that before any table is built.
    while (maxLimbRadix(mostTerms(leastLimbs())) < radix_.radix()) narrow();
    for (;; narrow()) {
      leaves_ = cachedTable<LeafTable>(keyFor(0),
                                       [&] { return LeafTable(kernel, source.base(), radix_); });
      size_ = leaves_->limbsFor(source.size());
      if (maxLimbRadix(mostTerms(size_)) >= radix_.radix()) break;
    }
  }

  void convert(DigitSpan target, const Context& outer) const {
    const Context context = outer.parallelIf(size_ >= kDirectParallelLimbs);
    InlineBuffer<double, kLeafLimbs> limbs(size_);
    convertLeaves(limbs.span(), context);
    if (size_ > kLeafLimbs) joinLevels(limbs.span(), context);
    digitsFromLimbs(limbs.span(), radix_, target, context);
  }

 private:
  void narrow() { radix_ = WordRadix(radix_.base(), radix_.radix() - 1); }

  size_t leastLimbs() const {
    return limbsForBits(bitsOf(static_cast<double>(source_.size()), source_.base()), radix_);
  }

  std::array<uint64_t, 4> keyFor(size_t half) const {
    return {source_.base(), radix_.radix(), kernel_.lanes(), half};
  }

  void convertLeaves(Limbs limbs, const Context& context) const {
    const size_t digits = leaves_->digits();
    context.forRanges(
        (size_ + kLeafLimbs - 1) / kLeafLimbs, kLeafGrain, [&](size_t begin, size_t end) {
          for (size_t leaf = begin; leaf < end; ++leaf) {
            const size_t start = leaf * kLeafLimbs;
            leaves_->convert(source_.above(leaf * digits).last(digits),
                             limbs.subspan(start, std::min(kLeafLimbs, size_ - start)));
          }
        });
  }

  void joinLevels(Limbs limbs, const Context& context) const {
    // The root's shape has room for each level below it.
    Buffer<double> scratch(scratchFor(shapeFor(rootHalf(size_), size_)));
    const auto radix = static_cast<double>(radix_.radix());
    std::shared_ptr<const Buffer<double>> squared;
    LimbView power = leaves_->power();

    for (size_t half = kLeafLimbs; half < size_; half *= 2) {
      const Shape whole{half, half};
      const auto spectrumOf = [&](Shape shape) {
        return Spectrum(kernel_, radix, power, shape, context);
      };
      // A spectrum that is kept must serve any node, and one that is not only those at hand.
      const auto spectrum =
          scratchFor(whole) * sizeof(double) <= kLargestCachedTable
              ? cachedTable<Spectrum>(keyFor(half), [&] { return spectrumOf(whole); })
              : std::make_shared<const Spectrum>(
                    spectrumOf(shapeFor(half, std::min(size_, 2 * half))));
      joinLevel(limbs, half, *spectrum, scratch.span(), context);
      context.advance(1 / static_cast<double>(std::bit_width(rootHalf(size_) / kLeafLimbs)));
      if (2 * half >= size_) break;

      squared = cachedTable<Buffer<double>>(keyFor(2 * half), [&] {
        Buffer<double> square(2 * half);
        spectrum->multiplyAdd(power, {}, square.span(), scratch.span(), context);
        return square;
      });
      power = squared->span();
    }
  }

  void joinLevel(Limbs limbs, size_t half, const Spectrum& spectrum, Limbs scratch,
                 const Context& context) const {
    const size_t nodes = (size_ + half - 1) / (2 * half);
    const auto join = [&](size_t index, Limbs room, const Context& share) {
      const size_t start = 2 * half * index;
      const Limbs node = limbs.subspan(start, std::min(2 * half, size_ - start));
      spectrum.multiplyAdd(node.subspan(half), node.first(half), node, room, share);
    };

    // While there are whole rounds of nodes, each thread takes its own. They share the rest.
    const size_t room = scratchFor({half, half});
    const size_t slots = std::clamp<size_t>(scratch.size() / room, 1, context.threads());
    const bool sharesNodes = half >= kDirectParallelLimbs;
    const size_t separate =
        sharesNodes ? size_ / (2 * half) / context.threads() * context.threads() : nodes;
    std::atomic<size_t> next = 0;
    context.forEach(std::min(slots, separate), [&](size_t slot) {
      const Context alone = context.parallelIf(false);
      for (size_t index = next++; index < separate; index = next++)
        join(index, scratch.subspan(slot * room), alone);
    });
    for (size_t index = separate; index < nodes; ++index) join(index, scratch, context);
  }

  const Kernel& kernel_;
  DigitView source_;
  WordRadix radix_;
  std::shared_ptr<const LeafTable> leaves_;
  size_t size_ = 0;  // in limbs
};

}  // namespace

const Kernel* kernelForBits(double bits, const Context& context) {
  // Limbs have at least 18 bits, leaves waste under 2%, and a half sums the most terms.
  return bits <= 17.0 * 2 * kMaxTerms ? kernelFor(context.simd()) : nullptr;
}

void rebaseDirectly(const Kernel& kernel, DigitView source, DigitSpan target,
                    const Context& context) {
  DirectTree(kernel, source, target.base()).convert(target, context);
}

}  // namespace radix
