// A vector of doubles. An instruction set `Isa` gives only this:
//   using Register = double __attribute__((vector_size(…)));
//   static Register fma(Register a, Register b, Register c);   // a × b + c, rounded once
//   static Register fms(Register a, Register b, Register c);   // a × b − c
//   static Register fnma(Register a, Register b, Register c);  // c − a × b
//   static Register round(Register a);                         // to the nearest integer
//
// A vector is two registers. Modular products are long chains of dependent instructions, and two
// chains side by side keep the processor busy: butterflies run a quarter faster than one at a time.
#pragma once

#include "core/kernel/prelude.h"

namespace radix {

template <class Lane, size_t Bytes>
struct LanesOf {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops a dependent size from an alias
  typedef Lane Type __attribute__((vector_size(Bytes)));
};

template <class Isa>
struct Vector {
  using Register = typename Isa::Register;
  /// A register as lanes of another type.
  template <class Lane>
  using As = typename LanesOf<Lane, sizeof(Register)>::Type;
  static constexpr size_t kLanes = sizeof(Register) / sizeof(double);
  static constexpr size_t kWidth = 2 * kLanes;
  /// Adding this to an integer below 2^32 puts that integer in the low bits of the double.
  static constexpr double kBias = 0x1p52;

  Register first;
  Register second;

  Vector() = default;
  RADIX_INLINE Vector(Register inFirst, Register inSecond) : first(inFirst), second(inSecond) {}
  // Spelled out, because GCC makes the default copies through memory, 16 bytes at a time.
  RADIX_INLINE Vector(const Vector& other) : first(other.first), second(other.second) {}
  RADIX_INLINE Vector& operator=(Vector other) {
    first = other.first;
    second = other.second;
    return *this;
  }

  /// Loads two registers, the second from `gap` doubles after the first.
  RADIX_INLINE static Vector load(const double* from, size_t gap = kLanes) {
    return {*reinterpret_cast<const Register*>(from),
            *reinterpret_cast<const Register*>(from + gap)};
  }

  RADIX_INLINE void store(double* to, size_t gap = kLanes) const {
    *reinterpret_cast<Register*>(to) = first;
    *reinterpret_cast<Register*>(to + gap) = second;
  }

  RADIX_INLINE static Vector splat(double inFirst, double inSecond) {
    return {inFirst - Register{}, inSecond - Register{}};
  }
  RADIX_INLINE static Vector splat(double value) { return splat(value, value); }

  RADIX_INLINE Vector operator+(Vector other) const {
    return {first + other.first, second + other.second};
  }
  RADIX_INLINE Vector operator-(Vector other) const {
    return {first - other.first, second - other.second};
  }
  RADIX_INLINE Vector operator*(Vector other) const {
    return {first * other.first, second * other.second};
  }
  RADIX_INLINE Vector rounded() const { return {Isa::round(first), Isa::round(second)}; }

  RADIX_INLINE static Vector fma(Vector a, Vector b, Vector c) {
    return {Isa::fma(a.first, b.first, c.first), Isa::fma(a.second, b.second, c.second)};
  }
  RADIX_INLINE static Vector fms(Vector a, Vector b, Vector c) {
    return {Isa::fms(a.first, b.first, c.first), Isa::fms(a.second, b.second, c.second)};
  }
  RADIX_INLINE static Vector fnma(Vector a, Vector b, Vector c) {
    return {Isa::fnma(a.first, b.first, c.first), Isa::fnma(a.second, b.second, c.second)};
  }

  /// The integer nearest to a × b, for |a × b| ≤ 2^51. Adding 1.5 × 2^52 leaves no bits for a
  /// fraction. On Intel's processors, rounded() alone costs as much as this FMA and subtraction.
  RADIX_INLINE static Vector roundedProduct(Vector a, Vector b) {
    assert((a * b).within(0x1p51));
    const Vector large = splat(0x1.8p52);
    return fma(a, b, large) - large;
  }

  RADIX_INLINE Vector floorOver(const Divisor& divisor) const {
    assert(within(0x1p51 - divisor.value - 1));
    return fma(*this, splat(divisor.scale), splat(divisor.offset)).rounded();
  }

  /// Returns ⌊this ÷ divisor⌋, and keeps the remainder.
  RADIX_INLINE Vector takeQuotient(const Divisor& divisor) {
    const Vector quotient = floorOver(divisor);
    *this = fnma(quotient, splat(divisor.value), *this);
    return quotient;
  }

  /// This vector shifted up by one lane, with the last lane of `previous` shifted in.
  RADIX_INLINE Vector after(Vector previous) const {
    return {shifted(previous.second, first, Lanes()), shifted(first, second, Lanes())};
  }

  /// Transposes the two squares that kLanes vectors hold, one bit of row and column at a time.
  template <size_t Bit = 1>
  RADIX_INLINE static void transpose(Vector* rows) {
    if constexpr (Bit < kLanes) {
#pragma GCC unroll 8
      for (size_t row = 0; row < kLanes; ++row) {
        if ((row & Bit) != 0) continue;
        exchange<Bit>(rows[row].first, rows[row + Bit].first, Lanes());
        exchange<Bit>(rows[row].second, rows[row + Bit].second, Lanes());
      }
      transpose<2 * Bit>(rows);
    }
  }

  bool within(double bound) const {
    for (size_t lane = 0; lane < kLanes; ++lane) {
      if (!(std::abs(first[lane]) <= bound && std::abs(second[lane]) <= bound)) return false;
    }
    return true;
  }

  /// Picks lanes from two registers of any type. Those of `high` are numbered after those of `low`.
  template <size_t... Lane, class Any>
  RADIX_INLINE static Any shuffle(Any low, Any high) {
#ifdef __clang__
    return __builtin_shufflevector(low, high, Lane...);
#else
    return __builtin_shuffle(low, high, decltype(low < high){Lane...});
#endif
  }

 private:
  using Lanes = std::make_index_sequence<kLanes>;

  template <size_t... Lane>
  RADIX_INLINE static Register shifted(Register previous, Register current,
                                       std::index_sequence<Lane...> /*lanes*/) {
    return shuffle<(Lane + kLanes - 1)...>(previous, current);
  }

  template <size_t Bit, size_t... Lane>
  RADIX_INLINE static void exchange(Register& upper, Register& lower,
                                    std::index_sequence<Lane...> /*lanes*/) {
    const Register kept =
        shuffle<((Lane & Bit) != 0 ? kLanes + Lane - Bit : Lane)...>(upper, lower);
    lower = shuffle<((Lane & Bit) != 0 ? kLanes + Lane : Lane + Bit)...>(upper, lower);
    upper = kept;
  }
};

}  // namespace radix
