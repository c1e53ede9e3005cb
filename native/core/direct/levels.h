// The levels of the tree of a direct conversion, from its count of limbs alone.
//
// Leaves are joined by wide levels, several pieces at once. Levels of pairs follow, each with
// pieces twice as long as the last. The few pieces that are left at the top are joined by Horner's
// rule, which needs no longer power.
#pragma once

#include <algorithm>

#include "core/radix/thresholds.h"
#include "core/transform/spectrum.h"

namespace radix {

/// How many pieces of `each` limbs it takes to hold `limbs` limbs.
constexpr size_t countOf(size_t limbs, size_t each) { return (limbs + each - 1) / each; }

class Levels {
 public:
  /// `zeros` is LeafTable::zeroLimbs().
  Levels(size_t limbs, size_t zeros) : limbs_(limbs), zeros_(zeros) {
    while (wide_ < kWideLevels.size() && limbs > kWideLevels[wide_].usedAbove) ++wide_;
    if (wide_ == 0) return;
    lastPieces_ = piecesFor(kWideLevels[wide_ - 1]);
    if (limbs <= wideNode()) return;
    for (topPiece_ = wideNode(); !isTop(topPiece_);) topPiece_ *= 2;
  }

  /// The count of wide levels.
  size_t wide() const { return wide_; }
  size_t piecesAt(size_t level) const { return level + 1 == wide_ ? lastPieces_ : kUsualPieces; }
  /// The limbs in a full node of the highest wide level, or in a leaf if there is none.
  size_t wideNode() const {
    return wide_ == 0 ? kLeafLimbs : kWideLevels[wide_ - 1].pieceLimbs * lastPieces_;
  }
  /// The limbs in a piece at the top, or 0 if a wide node holds the whole number.
  size_t topPiece() const { return topPiece_; }

  /// How many low limbs are zero in the power that joins pieces of `piece` limbs. They are skipped.
  size_t zerosOf(size_t piece) const { return piece / kLeafLimbs * zeros_; }
  /// The transform that holds the product of a piece and its power.
  Shape shapeOf(size_t piece) const { return shapeFor(2 * piece - zerosOf(piece)); }
  bool isCached(size_t piece) const { return shapeOf(piece).size() <= kLargestCachedShape; }

  /// The most products that a coefficient sums: one for each limb of a wide node, or of a power.
  /// Building a wide level's table also multiplies by powers, of at most half a full node.
  size_t mostTerms() const {
    return std::max(std::clamp(limbs_, wideNode() / 2, wideNode()), topPiece_ - zerosOf(topPiece_));
  }

 private:
  size_t piecesFor(WideLevel last) const {
    const size_t pieces = countOf(limbs_, last.pieceLimbs);
    if (pieces <= kUsualPieces) return kUsualPieces;
    if (pieces <= last.mostPieces) return last.mostPieces;
    // Two longer nodes are faster than three.
    if (pieces <= 2 * last.mostPieces) return std::max(kUsualPieces, (pieces + 1) / 2);
    // A power that ends in zeros is a shorter factor, so the same transform holds longer nodes.
    return std::min(last.mostPieces, kUsualPieces * 2 * kLeafLimbs / (2 * kLeafLimbs - zeros_));
  }

  bool isTop(size_t piece) const {
    const double pieces = static_cast<double>(limbs_) / static_cast<double>(piece);
    return pieces <= (isCached(2 * piece) ? kTopPiecesIfCached : kTopPieces);
  }

  size_t limbs_;
  size_t zeros_;
  size_t wide_ = 0;
  size_t lastPieces_ = 0;
  size_t topPiece_ = 0;
};

}  // namespace radix
