#include "core/direct/limb_tree.h"

#include <atomic>
#include <bit>
#include <cassert>

#include "core/kernel/limb_radix.h"
#include "core/runtime/populate.h"

namespace radix {
namespace {

/// Calls `task(index, scratch, context)` for each of `count` nodes, with `needed` doubles of
/// scratch memory. A thread takes whole nodes, which then stay in its cache. Threads share a node
/// only where there are too few nodes, or too little scratch memory, for each to have its own.
template <class Task>
void forEachNode(size_t count, size_t needed, Limbs scratch, const Context& context,
                 const Task& task) {
  const size_t room = needed == 0 ? 1 : scratch.size() / needed;
  for (size_t done = 0; done < count;) {
    const size_t crews = std::min({size_t{context.threads()}, room, count - done});
    const size_t end = count - (count - done) % crews;
    const Context shared = context.share(crews);
    std::atomic<size_t> next = done;
    context.forEach(crews, [&](size_t crew) {
      for (size_t index = next++; index < end; index = next++) {
        shared.checkpoint();
        task(index, scratch.subspan(crew * needed, needed), shared);
      }
    });
    done = end;
  }
}

/// The levels are built from the lowest up, each over the whole array. So only one level's power is
/// needed at a time, and all levels work in the same memory.
class LimbTree {
 public:
  LimbTree(const Source& source, const Powers& powers, Limbs limbs)
      : source_(source),
        powers_(powers),
        limbs_(limbs),
        levels_(limbs.size(), powers.leaves().zeroLimbs()) {
    assert(levels_.mostTerms() <= kMaxTerms);
  }

  void build(const Context& context) {
    for (size_t level = 0; level < levels_.wide(); ++level) {
      triangles_[level] =
          powers_.triangle(kWideLevels[level].pieceLimbs, levels_.piecesAt(level), context);
    }
    const size_t node = std::min(levels_.wideNode(), limbs_.size());
    const size_t nodes = countOf(limbs_.size(), node);
    const size_t top = levels_.topPiece();
    InlineBuffer<double, Triangle::scratchFor(kStackLimbs)> memory(
        std::max(std::min<size_t>(nodes, context.threads()) * Triangle::scratchFor(node),
                 top == 0 ? 0 : scratchFor(levels_.shapeOf(top))));
    const Limbs scratch = memory.span();
    populate(limbs_, context);
    populate(scratch, context);

    // A wide level, a level of pairs and a step at the top each count as the same progress.
    const size_t steps = top == 0 ? 0 : countOf(limbs_.size(), top) - 1;
    const size_t stages =
        levels_.wide() + static_cast<size_t>(std::bit_width(top / node / 2)) + steps;
    const Context stage = context.stage(1 / static_cast<double>(std::max<size_t>(1, stages)));

    buildPieces({0, limbs_.size()}, levels_.wideNode(), levels_.wide(), scratch, stage);
    if (top == 0) return;
    Factor factor(powers_, levels_, stage);
    for (; factor.piece() < top; factor.square(scratch, stage)) joinPairs(factor, scratch, stage);
    joinTop(factor, scratch, stage);
  }

 private:
  /// Builds each run of `piece` limbs in `range` on its own, from leaves through `wide` levels.
  void buildPieces(Range range, size_t piece, size_t wide, Limbs scratch,
                   const Context& context) const {
    const size_t size = range.end - range.begin;
    forEachNode(countOf(size, piece), wide == 0 ? 0 : Triangle::scratchFor(std::min(piece, size)),
                scratch, context, [&](size_t index, Limbs room, const Context& shared) {
                  const size_t begin = range.begin + index * piece;
                  buildWide({begin, std::min(range.end, begin + piece)}, wide, room, shared);
                });
  }

  void buildWide(Range node, size_t wide, Limbs scratch, const Context& context) const {
    const Limbs all = limbs_.subspan(node.begin, node.end - node.begin);
    if (wide == 0) return source_.convertLeaf(powers_.leaves(), node.begin / kLeafLimbs, all);
    const size_t piece = kWideLevels[wide - 1].pieceLimbs;
    const Context shared = context.parallelIf(all.size() >= kDirectParallelLimbs);
    buildPieces(node, piece, wide - 1, scratch, shared);
    if (all.size() > piece) triangles_[wide - 1]->join(all, scratch, shared);
    advance(all.size(), context);
  }

  void joinPairs(const Factor& factor, Limbs scratch, const Context& context) const {
    forEachNode(countOf(limbs_.size(), factor.piece()) / 2,
                scratchFor(levels_.shapeOf(factor.piece())), scratch, context,
                [&](size_t pair, Limbs room, const Context& shared) {
                  join(2 * pair, factor, room, shared);
                });
  }

  /// Joins the top pieces by Horner's rule. A step multiplies everything above one piece by the
  /// power, piece by piece from the lowest, so that each product's high half is added to the next.
  void joinTop(const Factor& factor, Limbs scratch, const Context& context) const {
    const size_t last = countOf(limbs_.size(), factor.piece()) - 1;
    for (size_t lowest = last; lowest-- > 0;) {
      for (size_t low = lowest; low < last; ++low) join(low, factor, scratch, context);
    }
  }

  /// Replaces pieces `low` and `low + 1` by upper piece × power + lower piece. The result fits in
  /// their place whatever their limbs are, since the power has bits to spare.
  void join(size_t low, const Factor& factor, Limbs scratch, const Context& context) const {
    const size_t piece = factor.piece();
    const Limbs rest = limbs_.subspan(low * piece);
    const Limbs both = rest.first(std::min(rest.size(), 2 * piece));
    const size_t zeros = levels_.zerosOf(piece);
    factor.spectrum().multiplyAdd(
        {both.subspan(piece), both.first(piece).subspan(zeros), both.subspan(zeros), scratch},
        context);
    advance(both.size(), context);
  }

  void advance(size_t limbs, const Context& stage) const {
    stage.advance(static_cast<double>(limbs) / static_cast<double>(limbs_.size()));
  }

  const Source& source_;
  const Powers& powers_;
  Limbs limbs_;
  Levels levels_;
  std::array<std::shared_ptr<const Triangle>, kWideLevels.size()> triangles_;
};

}  // namespace

void buildLimbs(const Source& source, const Powers& powers, Limbs limbs, const Context& context) {
  LimbTree(source, powers, limbs).build(context);
}

}  // namespace radix
