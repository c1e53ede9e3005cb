#include "core/direct/direct.h"

#include <bit>
#include <cassert>
#include <optional>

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
// From this many limbs on, a node frees the source digits that it has read, which take megabytes.
constexpr size_t kLongNodeLimbs = size_t{3} << 17;

// A wide node may have more limbs than the next level's piece.
constexpr size_t kLongestWide = kWideLevels.back().pieceLimbs * kWideLevels.back().mostPieces;
constexpr size_t kShortestHalf = kWideLevels.back().pieceLimbs * kUsualPieces;

/// The low half of a plain node: the largest power of two that leaves a high half.
size_t plainHalf(size_t limbs) { return std::bit_floor(limbs - 1); }

/// The low half of an even node: a count of leaves near the middle. It has four significant bits,
/// so that numbers of similar length share their power.
size_t evenHalf(size_t limbs) {
  const size_t step = std::max(kLeafLimbs, std::bit_floor(limbs / 2) / 8);
  return (limbs / 2 + step / 2) / step * step;
}

/// A coefficient sums no more products than its node has limbs: in the shorter of two halves, or in
/// all the pieces of a wide node. The powers in a wide level's table are made whatever the node.
size_t mostTerms(size_t limbs) {
  return std::max(std::clamp(limbs, kShortestHalf / 2, kLongestWide), limbs / 2);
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
    InlineBuffer<double, Triangle::scratchFor(kStackLimbs)> scratch(scratchOf(root));
    prepare(root, scratch.span(), context);
    if (!root.isEven()) return buildPlain(root, scratch.span(), context.parallelIf(false));
    buildHalves(root, scratch.span(), context);
    // The root takes the most memory and uses no table of a lower level, so those are freed first.
    levels_ = {};
    joinEven(root, scratch.span(), context);
  }

 private:
  struct Node {
    size_t start;
    size_t size;
    /// How many plain nodes this one is split into, if it is long enough.
    size_t parts;

    bool isEven() const { return parts > 1 && size >= kDirectParallelLimbs; }
    size_t half() const { return isEven() ? evenHalf(size) : plainHalf(size); }
    Node low() const { return {start, half(), (parts + 1) / 2}; }
    Node high() const { return {start + half(), size - half(), (parts + 1) / 2}; }
  };

  static size_t scratchOf(Node node) {
    if (node.size <= kLeafLimbs) return 0;
    const Shape shape = shapeFor(node.size);
    // A long factor may be transformed on the spot.
    const size_t own =
        scratchFor(shape) + (shape.size() > kLargestCachedShape ? shape.negacyclic : 0);
    return std::max(own, node.isEven() ? scratchOf(node.low()) + scratchOf(node.high())
                                       : Triangle::scratchFor(std::min(node.size, kLongestWide)));
  }

  static size_t levelOf(size_t half) {
    return static_cast<size_t>(std::countr_zero(half / kLeafLimbs));
  }

  /// The lowest wide level that joins a plain node, if any does. A long number has only a few nodes
  /// that could use more pieces than usual, which would not repay the larger table.
  std::optional<size_t> wideLevelOf(size_t limbs) const {
    for (size_t level = 0; level < kWideLevels.size(); ++level) {
      const auto [pieceLimbs, mostPieces] = kWideLevels[level];
      if (limbs <= pieceLimbs * (limbs_.size() <= 2 * kLongestWide ? mostPieces : kUsualPieces))
        return level;
    }
    return std::nullopt;
  }

  /// Fetches the tables of all plain nodes, from the lowest level up, before other threads start.
  void prepare(Node node, Limbs scratch, const Context& context) {
    if (node.size <= kLeafLimbs) return;
    if (const auto level = wideLevelOf(node.size); level && !node.isEven())
      return prepareWide(*level, node.size, context);
    // Once a level has its factor, every lower level that it depends on has been prepared too.
    if (node.isEven() || !levels_[levelOf(node.half())].isThere())
      prepare(node.low(), scratch, context);
    if (node.high().size != node.half()) prepare(node.high(), scratch, context);
    if (node.isEven() || levels_[levelOf(node.half())].isThere()) return;
    const size_t half = node.half();
    Factor& lower = levels_[levelOf(half) - 1];
    levels_[levelOf(half)] =
        powers_.factor(half, {half, half}, keepingOf(half), lower, scratch, context);
    if (lower.spectrum) lower.limbs.reset();
  }

  /// How long a plain node's power is kept. One that is not cached is freed before the root is
  /// joined.
  Keeping keepingOf(size_t half) const {
    const size_t mostCached =
        kLargestCachedShape / (limbs_.size() > 2 * kLargestCachedShape ? 4 : 2);
    if (2 * half <= mostCached) return Keeping::cached;
    const bool isShared =
        2 * half <= kLargestCachedShape || 2 * half * kLeastNodesToShare <= limbs_.size();
    return isShared ? Keeping::forOneCall : Keeping::none;
  }

  void prepareWide(size_t level, size_t limbs, const Context& context) {
    const auto [pieceLimbs, mostPieces] = kWideLevels[level];
    prepare({0, pieceLimbs, 1}, {}, context);
    // The larger table is made only for a number that needs it.
    const size_t pieces = limbs > pieceLimbs * kUsualPieces ? mostPieces : kUsualPieces;
    if (!triangles_[level] || triangles_[level]->pieces() < pieces)
      triangles_[level] = powers_.triangle(pieceLimbs, pieces, context);
  }

  void buildHalves(Node node, Limbs scratch, const Context& context) const {
    const Context shared = context.share(2);
    context.forEach(2, [&](size_t isHigh) {
      const Node half = isHigh != 0 ? node.high() : node.low();
      const Limbs room = scratch.subspan(isHigh * scratchOf(node.low()), scratchOf(half));
      if (!half.isEven()) return buildPlain(half, room, shared.parallelIf(false));
      buildHalves(half, room, shared);
      joinEven(half, room, shared);
    });
  }

  void buildPlain(Node node, Limbs scratch, const Context& context) const {
    const Limbs all = limbs_.subspan(node.start, node.size);
    if (node.size <= kLeafLimbs)
      return source_.convertLeaf(powers_.leaves(), node.start / kLeafLimbs, all);
    const auto level = wideLevelOf(node.size);
    if (!level) {
      buildPlain(node.low(), scratch, context);
      buildPlain(node.high(), scratch, context);
      return join(node, levels_[levelOf(node.half())], scratch, context);
    }
    const size_t piece = kWideLevels[*level].pieceLimbs;
    for (size_t done = 0; done < node.size; done += piece)
      buildPlain({node.start + done, std::min(piece, node.size - done), 1}, scratch, context);
    triangles_[*level]->join(all, scratch, context);
    advance(node.size, context);
  }

  void joinEven(Node node, Limbs scratch, const Context& outer) const {
    const Context context = outer.parallelIf(node.size >= kSharedProductLimbs);
    const Shape shape = shapeFor(node.size);
    const Keeping keeping = shape.size() <= kLargestCachedShape ? Keeping::cached : Keeping::none;
    join(node, powers_.factor(node.half(), shape, keeping, {}, scratch, context), scratch, context);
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

  /// Reports progress. Every level of the tree counts as the same amount of work.
  void advance(size_t limbs, const Context& context) const {
    const size_t levels =
        kWideLevels.size() + static_cast<size_t>(std::bit_width(limbs_.size() / kShortestHalf));
    context.advance(static_cast<double>(limbs) / static_cast<double>(levels * limbs_.size()));
  }

  const Source& source_;
  const Powers& powers_;
  Limbs limbs_;
  std::array<std::shared_ptr<const Triangle>, kWideLevels.size()> triangles_;
  /// The factor for a node of two halves, indexed by the node's level.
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
  use(limbs.span(), radix, context.parallelIf(limbs.size() >= kSharedProductLimbs));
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
