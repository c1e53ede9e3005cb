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
#include "core/runtime/simd.h"

namespace radix {

/// Counts of limbs are multiples of this, the doubles in the widest vector.
inline constexpr size_t kLimbAlignment = 16;
/// The last levels of a transform work on two squares of registers.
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
  /// Where the forward transform finds the coefficients at first.
  const double* source = data;

  TransformBlock part(size_t number, size_t parts) const {
    return {prime, data + number * (size / parts), size / parts, index * parts + number};
  }
};

/// Residues modulo x^negacyclic + 1 and, after them, modulo x^cyclic − 1. Together they determine
/// a polynomial of negacyclic + cyclic coefficients. Both are powers of two, and cyclic is no more
/// than negacyclic.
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
  /// The size of each of two equal parts that are yet to be merged, or else 0.
  size_t half;
};

/// A number that is added to a product, and that the result may overwrite.
struct Addend {
  std::span<const double> limbs;
  /// A copy of the kLimbAlignment limbs before the range at hand.
  const double* before;
};

/// leafStripLimbs() columns of a matrix whose row i is the i-th power of a source word's radix,
/// from the first row that is not zero there.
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

  /// Into how many parts a block is split next: 4, or 2 at first if the levels are odd.
  virtual size_t partsOf(size_t blockSize) const = 0;

  /// Sets `range` of block 0 or 1 to the residue of the polynomial `limbs`.
  virtual void fold(std::span<const double> limbs, const TransformBlock& block,
                    Range range) const = 0;

  /// Splits a block into its parts, or joins it from them, at `range` of each part.
  virtual void butterflies(const TransformBlock& block, Direction direction, Range range) const = 0;

  /// Transforms a chunk completely, multiplies it by `scale`, and reduces it.
  virtual void transformChunk(const TransformBlock& chunk, double scale) const = 0;

  /// Transforms a chunk, multiplies it by a transformed one, and transforms it back.
  virtual void convolveChunk(const TransformBlock& chunk, const double* spectrum) const = 0;

  /// Sets a chunk to the square of a transformed one, times `scale`, and transforms it back.
  virtual void squareChunk(const TransformBlock& chunk, const double* spectrum,
                           double scale) const = 0;

  /// Transforms a reduced chunk back.
  virtual void restoreChunk(const TransformBlock& chunk) const = 0;

  /// Replaces operand j by the sum of operand i × entry (i, j), for all i from j on. `triangle` has
  /// its rows one after another, and a row has kLimbAlignment points of each entry in turn. All is
  /// reduced.
  virtual void multiplyTriangle(Operands operands, const double* triangle) const = 0;

  /// Each operand is a product in two equal parts. Merges each, and adds them up, half an operand
  /// apart, from the start of the first.
  virtual void overlap(Operands operands) const = 0;

  /// From two unequal parts of a product, whose spectrum was scaled by 1 ÷ (2 × negacyclic), to its
  /// coefficients. In place, at `range` of the cyclic part and all that folds on it.
  virtual void merge(size_t prime, double* residues, Shape shape, Range range) const = 0;

  /// Sets `range` of `limbs` to that of product + addend. It also reads the residues just before
  /// it.
  virtual void recover(Residues product, Addend addend, double radix, double* limbs,
                       Range range) const = 0;

  /// Multiplies in place by an integer of at most 2^88 ÷ radix. The product must fit.
  virtual void multiplySmall(std::span<double> limbs, double factor, double radix) const = 0;

  /// Sets `limbs` to the sum of each word times its row. A word is below 2^88 ÷ radix.
  virtual void leaf(std::span<const double> words, const LeafStrip* strips, double radix,
                    std::span<double> limbs) const = 0;

  /// Sets `count` words, at most kMaxLeafRows, from the digits before `end`, the lowest first. It
  /// reads up to kGroupDigits bytes before the digits, and fills the last vector of words.
  virtual void combine(const uint8_t* end, size_t count, const DigitGroups& groups,
                       double* words) const = 0;

  /// Sets the ordinary digits of these limbs in their radix, given whether those below are
  /// negative. Fails where a borrow would have to pass through a limb that is zero.
  virtual bool settle(std::span<const double> limbs, double radix, bool borrows,
                      double* words) const = 0;

  /// The reverse of combine(). It overwrites the words, and up to kGroupDigits bytes before the
  /// digits.
  virtual void spell(double* words, size_t count, const DigitGroups& groups,
                     uint8_t* end) const = 0;

 protected:
  ~Kernel() = default;
};

/// Null for Simd::none.
const Kernel* kernelFor(Simd simd);

// Each is defined only on its own architecture.
const Kernel& avx2Kernel();
const Kernel& avx512Kernel();
const Kernel& neonKernel();

}  // namespace radix
