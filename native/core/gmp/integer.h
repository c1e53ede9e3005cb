// Owners of GMP's integers and floats. Nothing else initialises or clears one.
#pragma once

#include <gmp.h>

#include <algorithm>
#include <cstddef>
#include <span>

#include "core/gmp/capacity.h"

namespace radix {

class Integer {
 public:
  Integer() { mpz_init(value_); }
  explicit Integer(mp_limb_t limb) : Integer(std::span(&limb, 1)) {}
  explicit Integer(std::span<const mp_limb_t> limbs) : Integer() {
    assignLimbs(limbs.size(),
                [&](mp_limb_t* own) { return std::copy(limbs.begin(), limbs.end(), own) - own; });
  }
  Integer(Integer&& other) noexcept : Integer() { mpz_swap(value_, other.value_); }
  Integer& operator=(Integer&& other) noexcept {
    mpz_swap(value_, other.value_);
    return *this;
  }
  Integer(const Integer&) = delete;
  Integer& operator=(const Integer&) = delete;
  ~Integer() { mpz_clear(value_); }

  operator mpz_ptr() { return value_; }
  operator mpz_srcptr() const { return value_; }

  int sign() const { return mpz_sgn(value_); }
  size_t bits() const { return sign() == 0 ? 0 : mpz_sizeinbase(value_, 2); }
  size_t bytes() const { return mpz_size(value_) * sizeof(mp_limb_t); }
  std::span<const mp_limb_t> limbs() const { return {mpz_limbs_read(value_), mpz_size(value_)}; }

  /// Sets the value through `fill(limbs)`, which gets room for `capacity` limbs and returns how
  /// many it wrote.
  template <class Fill>
  void assignLimbs(size_t capacity, const Fill& fill) {
    requireCapacity(static_cast<double>(capacity) * GMP_NUMB_BITS);
    mp_limb_t* limbs = mpz_limbs_write(value_, static_cast<mp_size_t>(capacity + 1));
    mpz_limbs_finish(value_, static_cast<mp_size_t>(fill(limbs)));
  }

 private:
  mpz_t value_;
};

class Float {
 public:
  explicit Float(mp_bitcnt_t precision) { mpf_init2(value_, precision); }
  Float(const Float&) = delete;
  Float& operator=(const Float&) = delete;
  ~Float() { mpf_clear(value_); }

  operator mpf_ptr() { return value_; }

 private:
  mpf_t value_;
};

}  // namespace radix
