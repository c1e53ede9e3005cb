// A vector of doubles. An instruction set `Isa` gives only this:
//   using Vector = double __attribute__((vector_size(…)));
//   static Vector fma(Vector a, Vector b, Vector c);   // a × b + c, rounded once
//   static Vector fms(Vector a, Vector b, Vector c);   // a × b − c
//   static Vector fnma(Vector a, Vector b, Vector c);  // c − a × b
//   static Vector round(Vector a);                     // to the nearest integer
#pragma once

#include "core/kernel/prelude.h"

namespace radix {

template <class Isa>
struct Lanes : Isa {
  using Vector = typename Isa::Vector;
  static constexpr size_t kWidth = sizeof(Vector) / sizeof(double);

  RADIX_INLINE static Vector load(const double* from) { return *reinterpret_cast<const Vector*>(from); }
  RADIX_INLINE static void store(double* to, Vector value) { *reinterpret_cast<Vector*>(to) = value; }
  RADIX_INLINE static Vector splat(double value) { return value - Vector{}; }

  /// The last lane of `previous`, then all but the last of `current`.
  RADIX_INLINE static Vector shiftIn(Vector previous, Vector current) {
    return shifted(previous, current, std::make_index_sequence<kWidth>());
  }

  /// Transposes kWidth vectors, by exchanging one bit of row and column at a time.
  template <size_t Bit = 1>
  RADIX_INLINE static void transpose(Vector* rows) {
    if constexpr (Bit < kWidth) {
#pragma GCC unroll 8
      for (size_t row = 0; row < kWidth; ++row) {
        if ((row & Bit) == 0) exchange<Bit>(rows[row], rows[row + Bit], std::make_index_sequence<kWidth>());
      }
      transpose<2 * Bit>(rows);
    }
  }

  /// For assertions.
  static bool within(Vector value, double bound) {
    for (size_t lane = 0; lane < kWidth; ++lane) {
      if (!(std::abs(value[lane]) <= bound)) return false;
    }
    return true;
  }

 private:
  template <size_t... Lane>
  RADIX_INLINE static Vector shuffle(Vector first, Vector second) {
#ifdef __clang__
    return __builtin_shufflevector(first, second, Lane...);
#else
    return __builtin_shuffle(first, second, decltype(first < second){Lane...});
#endif
  }

  template <size_t... Lane>
  RADIX_INLINE static Vector shifted(Vector previous, Vector current, std::index_sequence<Lane...> /*lanes*/) {
    return shuffle<(Lane + kWidth - 1)...>(previous, current);
  }

  template <size_t Bit, size_t... Lane>
  RADIX_INLINE static void exchange(Vector& upper, Vector& lower, std::index_sequence<Lane...> /*lanes*/) {
    const Vector first = shuffle<((Lane & Bit) != 0 ? kWidth + Lane - Bit : Lane)...>(upper, lower);
    lower = shuffle<((Lane & Bit) != 0 ? kWidth + Lane : Lane + Bit)...>(upper, lower);
    upper = first;
  }
};

}  // namespace radix
