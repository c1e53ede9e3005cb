// The vector loops of the direct conversion, behind one interface. vector_kernel.h implements it
// once for any vector width, and each file in targets/ compiles that for one instruction set.
//
// Every array is aligned to a cache line, and every length is a multiple of kLimbAlignment.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "core/kernel/digit_groups.h"
#include "core/kernel/roots.h"
#include "core/kernel/value_block.h"
#include "core/runtime/simd.h"

namespace radix {

/// Counts of limbs are multiples of this, the doubles in the widest vector.
inline constexpr size_t kLimbAlignment = 16;
/// The smallest block: a transform's last levels work on two squares of up to 8 × 8 points.
inline constexpr size_t kMinBlockSize = 128;
inline constexpr size_t kMaxChunkSize = 2048;
/// The most products that are summed before the transform is undone.
inline constexpr size_t kMaxOperands = 15;
/// Limbs in a leaf of the tree.
inline constexpr size_t kLeafLimbs = 128;
inline constexpr size_t kMaxLeafRows = 256;

/// A polynomial modulo one prime and x^size − w(index)²: see roots.h.
struct TransformBlock {
  size_t prime;
  double* data;
  size_t size;
  size_t index;
  /// Where the first pass of the forward transform reads the coefficients.
  const double* source = data;

  TransformBlock part(size_t number, size_t parts) const {
    return {prime, data + number * (size / parts), size / parts, index * parts + number};
  }
};

/// The sizes of a transform's two parts: residues modulo x^negacyclic + 1, then x^cyclic − 1.
/// Together they determine a polynomial of negacyclic + cyclic coefficients. Both sizes are powers
/// of two, and cyclic is no more than negacyclic.
struct Shape {
  size_t negacyclic;
  size_t cyclic;

  constexpr size_t size() const { return negacyclic + cyclic; }
};

struct Range {
  size_t begin;
  size_t end;
};

/// Transformed operands modulo one prime, one after another, each of `points` points.
struct Operands {
  size_t prime;
  double* data;
  size_t points;
  size_t count;
};

/// The coefficients of a product, modulo each prime.
struct Residues {
  std::array<const double*, kPrimeCount> byPrime;
  /// If the product is still in two equal parts (see Shape), the size of each. If merged, 0.
  size_t half;
};

/// A number that is added to a product, and that the result may overwrite.
struct Addend {
  std::span<const double> limbs;
  /// A copy of the addend's kLimbAlignment limbs just before the range that recover() is given.
  const double* before;
};

/// A strip of leafStripLimbs() columns of the leaf's matrix, whose row i holds the limbs of the
/// i-th power of the source's word radix. Rows before `firstRow` are zero here, and are not stored.
struct LeafStrip {
  const double* powers;
  size_t firstRow;
};

class Kernel {
 public:
  virtual size_t lanes() const = 0;
  /// The largest block that is transformed in one go, within the first-level cache.
  virtual size_t chunkSize() const = 0;
  virtual size_t leafStripLimbs() const = 0;

  /// Into how many parts a block is split next: 4, or 2 if log2(blockSize ÷ lanes()) is odd.
  virtual size_t partsOf(size_t blockSize) const = 0;

  /// Sets `range` of block 0 or 1 to the polynomial `limbs` modulo x^size − 1 or x^size + 1.
  virtual void fold(std::span<const double> limbs, const TransformBlock& block,
                    Range range) const = 0;

  /// Runs one pass over `range` of each part of a block: forward splits the block, inverse joins.
  virtual void butterflies(const TransformBlock& block, Direction direction, Range range) const = 0;

  /// Transforms a chunk completely, multiplies it by `scale`, and reduces it.
  virtual void transformChunk(const TransformBlock& chunk, double scale) const = 0;

  /// Transforms a chunk, multiplies it pointwise by `spectrum`, and transforms it back.
  virtual void convolveChunk(const TransformBlock& chunk, const double* spectrum) const = 0;

  /// Sets a chunk to the pointwise square of `spectrum`, times `scale`, and transforms it back.
  virtual void squareChunk(const TransformBlock& chunk, const double* spectrum,
                           double scale) const = 0;

  /// Runs the inverse transform on a chunk, whose points must be reduced.
  virtual void restoreChunk(const TransformBlock& chunk) const = 0;

  /// Replaces operand j by the sum of operand i × entry (i, j), for all i ≥ j. `triangle` is stored
  /// row by row, and a row interleaves its entries, kLimbAlignment points at a time. The inputs
  /// must be reduced, and the results are too.
  virtual void multiplyTriangle(Operands operands, const double* triangle) const = 0;

  /// Merges each operand, a product in two equal parts, into its coefficients. Then adds them up in
  /// place, with operand i shifted by i × points ÷ 2.
  virtual void overlap(Operands operands) const = 0;

  /// Merges a product's two unequal parts into its coefficients, in place, at `range` of the cyclic
  /// part and all points that fold onto it. The spectrum must be scaled by 1 ÷ (2 × negacyclic).
  virtual void merge(size_t prime, double* residues, Shape shape, Range range) const = 0;

  /// Sets `range` of `limbs` to the limbs of product + addend. To find the carry into the range, it
  /// also reads the residues just before it.
  virtual void recover(Residues product, Addend addend, double radix, double* limbs,
                       Range range) const = 0;

  /// Multiplies in place by an integer of at most 2^88 ÷ radix. The product must fit.
  virtual void multiplySmall(std::span<double> limbs, double factor, double radix) const = 0;

  /// Sets `limbs` to the sum of each word × its row of `strips`. Words must be below 2^88 ÷ radix.
  virtual void leaf(std::span<const double> words, const LeafStrip* strips, double radix,
                    std::span<double> limbs) const = 0;

  /// Combines the digits before `end` into `count` words, at most kMaxLeafRows, the lowest first.
  /// It may read kGroupDigits bytes before the digits, and writes `words` in whole vectors.
  virtual void combine(const uint8_t* end, size_t count, const DigitGroups& groups,
                       double* words) const = 0;

  /// Turns signed limbs into `words` in [0, radix). `borrows` says whether the number below them is
  /// negative. Returns false if a borrow would have to pass through a limb that is zero.
  virtual bool settle(std::span<const double> limbs, double radix, bool borrows,
                      double* words) const = 0;

  /// Writes the digits of `count` words, the lowest word just before `end`. It overwrites the
  /// words, and up to kGroupDigits bytes before the digits.
  virtual void spell(double* words, size_t count, const DigitGroups& groups,
                     uint8_t* end) const = 0;

  /// Converts short integers side by side. Unlike the other loops, it needs no alignment.
  virtual void convertBlock(const BlockPlan& plan, ValueBlock& block) const = 0;

 protected:
  ~Kernel() = default;
};

/// The kernel for an instruction set, or null for Simd::none.
const Kernel* kernelFor(Simd simd);

// Each is defined only on its own architecture.
const Kernel& avx2Kernel();
const Kernel& avx512Kernel();
const Kernel& neonKernel();

}  // namespace radix
