#include "core/direct/direct.h"

#include <bit>
#include <cassert>
#include <cmath>

#include "core/direct/limbs.h"
#include "core/direct/powers.h"
#include "core/kernel/limb_radix.h"
#include "core/radix/thresholds.h"

namespace radix {
namespace {

// Up to this many limbs, the tree is kept on the stack.
constexpr size_t kStackLimbs = 1024;
// A level with fewer nodes than this transforms a large power anew for each, which saves memory.
constexpr size_t kLeastNodesToShare = 4;
// A node of this many limbs is some milliseconds of work, and has read some megabytes of digits.
constexpr size_t kLongNodeLimbs = size_t{1} << 17;

/// The longest node of each wide level, after that of a leaf.
constexpr auto kWideLimbs = [] {
  std::array<size_t, kWidePieces.size() + 1> limbs{kLeafLimbs};
  for (size_t level = 0; level < kWidePieces.size(); ++level)
    limbs[level + 1] = limbs[level] * kWidePieces[level];
  return limbs;
}();

/// The low half of a plain node: the largest power of two that leaves a high half.
size_t plainHalf(size_t limbs) { return std::bit_floor(limbs - 1); }

/// The low half of an even node: a count of leaves near the middle. It has four significant bits,
/// so that numbers of similar length share their power.
size_t evenHalf(size_t limbs) {
  const size_t step = std::max(kLeafLimbs, std::bit_floor(limbs / 2) / 8);
  return (limbs / 2 + step / 2) / step * step;
}

/// A coefficient sums no more products than its node has limbs: in the shorter of two halves, or in
/// all the pieces of a wide node.
size_t mostTerms(size_t limbs) {
  return std::max(std::clamp(limbs, kLeafLimbs, kWideLimbs.back()), limbs / 2);
}

/// The widest limbs that a conversion can have, with their tables.
std::pair<WordRadix, Powers> limbsFor(const Kernel& kernel, const Source& source, Base to) {
  const double bits = bitsOf(static_cast<double>(source.size()), source.base());
  // Narrower limbs are more limbs, which may call for narrower ones yet. An estimate settles most
  // of that before any table is built.
  for (WordRadix radix = limbRadixFor(to, kLeafLimbs);; radix = WordRadix(to, radix.radix() - 1)) {
    const auto holds = [&](size_t limbs) {
      return maxLimbRadix(mostTerms(limbs)) >= radix.radix();
    };
    if (!holds(limbsForBits(bits, radix))) continue;
    Powers powers(kernel, source.base(), radix);
    if (holds(powers.leaves().limbsFor(source.size()))) return {radix, std::move(powers)};
  }
}

/// The tree of one conversion, over one array of limbs. A node becomes its high half × from^(the
/// digits of its low half) + its low half, in place.
///
/// It is built depth first, so that a node is joined while its halves are in the cache. The top
/// nodes are even, and give each half to half of the threads. Below that a thread works alone, on
/// plain nodes, whose powers serve numbers of every length. The lowest of those are wide: they join
/// several pieces at once.
class DirectTree {
 public:
  DirectTree(const Source& source, const Powers& powers, Limbs limbs)
      : source_(source), powers_(powers), limbs_(limbs) {}

  void build(const Context& context) {
    const size_t size = limbs_.size();
    assert(mostTerms(size) <= kMaxTerms);
    const Node root{0, size,
                    std::max<size_t>(context.threads(), size > kLargestCachedShape ? 2 : 1)};
    prepareLevels(longestPlain(root), context);
    InlineBuffer<double, Triangle::scratchFor(kStackLimbs)> scratch(scratchOf(root));
    if (!root.isEven()) return buildPlain(root, scratch.span(), context.parallelIf(false));
    buildHalves(root, scratch.span(), context);
    // The root takes the most memory, and needs none of these.
    levels_ = {};
    joinEven(root, scratch.span(), context);
  }

 private:
  struct Node {
    size_t start;
    size_t size;
    /// Into how many plain nodes it is to be split, if it is long enough.
    size_t parts;

    bool isEven() const { return parts > 1 && size >= kDirectParallelLimbs; }
    size_t half() const { return isEven() ? evenHalf(size) : plainHalf(size); }
    Node low() const { return {start, half(), (parts + 1) / 2}; }
    Node high() const { return {start + half(), size - half(), (parts + 1) / 2}; }
  };

  static size_t longestPlain(Node node) {
    return node.isEven() ? std::max(longestPlain(node.low()), longestPlain(node.high()))
                         : node.size;
  }

  static size_t scratchOf(Node node) {
    const size_t own = node.size > kLeafLimbs ? scratchFor(shapeFor(node.size)) : 0;
    return std::max(own, node.isEven()
                             ? scratchOf(node.low()) + scratchOf(node.high())
                             : Triangle::scratchFor(std::min(node.size, kWideLimbs.back())));
  }

  static size_t levelOf(size_t half) {
    return static_cast<size_t>(std::countr_zero(half / kLeafLimbs));
  }

  void prepareLevels(size_t longest, const Context& context) {
    for (size_t level = 0; level < triangles_.size() && kWideLimbs[level] < longest; ++level)
      triangles_[level] = powers_.triangle(kWideLimbs[level], kWidePieces[level], context);
    for (size_t half = kWideLimbs.back(); half < longest; half *= 2) {
      const bool isReused = 2 * half * kLeastNodesToShare <= limbs_.size();
      Factor& lower = levels_[levelOf(half) - 1];
      levels_[levelOf(half)] = powers_.factor(half, {half, half}, isReused, lower, context);
      if (lower.spectrum) lower.limbs.reset();
    }
  }

  void buildHalves(Node node, Limbs scratch, const Context& context) const {
    const Context shared = context.share(2);
    context.forEach(2, [&](size_t isHigh) {
      const Node half = isHigh != 0 ? node.high() : node.low();
      const Limbs room = scratch.subspan(isHigh * scratchOf(node.low()));
      if (!half.isEven()) return buildPlain(half, room, shared.parallelIf(false));
      buildHalves(half, room, shared);
      joinEven(half, room, shared);
    });
  }

  void buildPlain(Node node, Limbs scratch, const Context& context) const {
    if (node.size <= kWideLimbs.back()) return buildWide(node.start, node.size, scratch, context);
    buildPlain(node.low(), scratch, context);
    buildPlain(node.high(), scratch, context);
    join(node, levels_[levelOf(node.half())], scratch, context);
  }

  void buildWide(size_t start, size_t size, Limbs scratch, const Context& context) const {
    const Limbs all = limbs_.subspan(start, size);
    if (size <= kLeafLimbs) return source_.convertLeaf(powers_.leaves(), start / kLeafLimbs, all);
    size_t level = 0;
    while (kWideLimbs[level + 1] < size) ++level;
    for (size_t done = 0; done < size; done += kWideLimbs[level])
      buildWide(start + done, std::min(kWideLimbs[level], size - done), scratch, context);
    triangles_[level]->join(all, scratch, context);
    advance(size, context);
  }

  void joinEven(Node node, Limbs scratch, const Context& context) const {
    join(node, powers_.factor(node.half(), shapeFor(node.size), false, {}, context), scratch,
         context);
  }

  void join(Node node, const Factor& factor, Limbs scratch, const Context& context) const {
    if (node.size >= kLongNodeLimbs) {
      const size_t leaves = (node.size + kLeafLimbs - 1) / kLeafLimbs;
      source_.spend(powers_.leaves(), node.start / kLeafLimbs, leaves, context);
    }
    const Limbs all = limbs_.subspan(node.start, node.size);
    powers_.multiplyAdd(factor, {all.subspan(node.half()), all.first(node.half()), all, scratch},
                        context);
    advance(node.size, context);
  }

  /// Each level counts as the same work.
  void advance(size_t limbs, const Context& context) const {
    const size_t levels =
        kWidePieces.size() + static_cast<size_t>(std::bit_width(limbs_.size() / kWideLimbs.back()));
    context.advance(static_cast<double>(limbs) / static_cast<double>(levels * limbs_.size()));
  }

  const Source& source_;
  const Powers& powers_;
  Limbs limbs_;
  std::array<std::shared_ptr<const Triangle>, kWidePieces.size()> triangles_;
  /// By the level of a node of two halves.
  std::array<Factor, std::bit_width(2 * kMaxTerms / kLeafLimbs)> levels_;
};

/// Calls `use(limbs, radix, context)` with the number in limbs of a power of `to`.
template <class Use>
void convert(const Kernel& kernel, const Source& source, Base to, const Context& outer,
             const Use& use) {
  const auto [radix, powers] = limbsFor(kernel, source, to);
  InlineBuffer<double, kStackLimbs> limbs(powers.leaves().limbsFor(source.size()));
  const Context context = outer.parallelIf(limbs.size() >= kDirectParallelLimbs);
  DirectTree(source, powers, limbs.span()).build(context);
  use(limbs.span(), radix, context);
}

}  // namespace

const Kernel* kernelForBits(double bits, Base base, const Context& context) {
  // Limbs have at least 17 bits. Leaves waste under 2%.
  const auto fits = [&](double limbBits) { return 1.02 * bits / limbBits <= 2.0 * kMaxTerms; };
  const bool isInBounds = fits(17) || fits(bitsOf(1, limbRadixFor(base, kMaxTerms).radix()));
  return isInBounds ? kernelFor(context.simd()) : nullptr;
}

void rebaseDirectly(const Kernel& kernel, const Source& source, DigitSpan target,
                    const Context& context) {
  convert(kernel, source, target.base(), context,
          [&](LimbView limbs, const WordRadix& radix, const Context& shared) {
            digitsFromLimbs(kernel, limbs, radix, target, shared);
          });
}

void joinDirectly(const Kernel& kernel, DigitView source, std::span<mp_limb_t> target,
                  const Context& context) {
  convert(kernel, source, 2, context,
          [&](LimbView limbs, const WordRadix& radix, const Context& shared) {
            integerFromLimbs(limbs, radix.digits(), target, shared);
          });
}

}  // namespace radix
