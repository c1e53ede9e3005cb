// The number that a direct conversion reads: digits, or the bits of an integer.
#pragma once

#include <gmp.h>

#include <span>

#include "core/direct/leaf_table.h"

namespace radix {

class Source {
 public:
  Source(DigitView digits) : digits_(digits) {}
  /// A binary integer, read as digits of base 2. Its highest limb must not be zero.
  Source(std::span<const mp_limb_t> limbs);

  Base base() const { return digits_.base(); }
  size_t size() const { return digits_.size(); }

  /// Converts the digits of leaf number `leaf` to `limbs`. Leaf 0 is the least significant.
  void convertLeaf(const LeafTable& table, size_t leaf, Limbs limbs) const;

 private:
  /// For an integer, this view holds only a size and a base, and no digits.
  DigitView digits_;
  std::span<const mp_limb_t> integer_;
};

}  // namespace radix
