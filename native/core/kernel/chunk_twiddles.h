// The twiddles of every block within one chunk, in the order in which the vector loops load them.
//
// They form a binary heap: the chunk is node 1, and node h has the halves 2h and 2h + 1. Below
// blocks of one register, the transform works on transposed squares, where each lane is a block of
// its own. At those depths, the heap's nodes are whole vectors of twiddles.
//
// In chunk j, the t-th block at depth d has the twiddle w(j × 2^d + t) = w(j × 2^d) × w(t). So the
// table of any chunk is that of chunk 0, with each depth scaled. The tables of the first chunks,
// which every transform uses, are cached. The others are derived on each use, so that memory does
// not grow with the number's length.
#pragma once

#include "core/kernel/field.h"

namespace radix {

template <class V>
class ChunkTwiddles {
  static constexpr size_t kWidth = V::kWidth;

 public:
  /// The points in a chunk: kLanes times a power of 4. With 8 lanes, 2,048 is 5% faster than 512.
  static constexpr size_t kSize = V::kLanes == 8 ? kMaxChunkSize : 256 * V::kLanes;
  using Table = std::array<double, kSize>;

  /// Returns the chunk's table: a cached one, or else one that is derived into `scratch`.
  static const double* of(size_t prime, Direction direction, size_t chunk, Table& scratch) {
    // Never destroyed: a job may still be running when the process exits.
    static const ChunkTwiddles& kept =
        *new (allocateBlock(sizeof(ChunkTwiddles)).release()) ChunkTwiddles;
    const auto& tables = kept.tables_[prime][static_cast<size_t>(direction)];
    if (chunk < kKeptChunks) return tables[chunk].data();
    derive(prime, direction, chunk, tables[0], scratch);
    return scratch.data();
  }

 private:
  /// Chunks with cached tables, 256 KiB in all. Four times as many are no faster at 10^6 digits.
  static constexpr size_t kKeptChunks = 8192 / kSize;

  ChunkTwiddles() {
    for (size_t prime = 0; prime < kPrimeCount; ++prime) {
      for (const Direction direction : {Direction::forward, Direction::inverse}) {
        auto& tables = tables_[prime][static_cast<size_t>(direction)];
        tabulateFirst(prime, direction, tables[0]);
        for (size_t chunk = 1; chunk < kKeptChunks; ++chunk) {
          derive(prime, direction, chunk, tables[0], tables[chunk]);
        }
      }
    }
  }

  static void tabulateFirst(size_t prime, Direction direction, Table& table) {
    const Field<V> field(prime);
    table[0] = 0;
    for (size_t node = 1; node < kSize; ++node) {
      size_t block = node - std::bit_floor(node);
      // `pieces` is how many blocks of this depth make up one block of a register's size.
      if (const size_t pieces = std::bit_floor(node) / (kSize / V::kLanes); pieces > 0) {
        const size_t vector = block / kWidth;
        block = (vector / pieces * kWidth + block % kWidth) * pieces + vector % pieces;
      }
      table[node] = field.reduce(field.twiddle(Roots::of(prime, direction), block)).first[0];
    }
  }

  static void derive(size_t prime, Direction direction, size_t chunk, const Table& first,
                     Table& table) {
    const Field<V> field(prime);
    const Roots& roots = Roots::of(prime, direction);
    // The shallow depths share the first vector.
    alignas(kCacheLine) std::array<double, kWidth> scales{};
    for (size_t start = 1; start < kWidth; start *= 2) {
      std::fill_n(&scales[start], start, field.twiddle(roots, chunk * start).first[0]);
    }
    field.multiply(V::load(first.data()), V::load(scales.data())).store(table.data());
    for (size_t start = kWidth; start < kSize; start *= 2) {
      const V scale = field.twiddle(roots, chunk * start);
      for (size_t node = start; node < 2 * start; node += kWidth) {
        field.multiply(V::load(&first[node]), scale).store(&table[node]);
      }
    }
  }

  alignas(
      kCacheLine) std::array<std::array<std::array<Table, kKeptChunks>, 2>, kPrimeCount> tables_;
};

}  // namespace radix
