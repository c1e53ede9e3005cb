#include "core/kernel/roots.h"

namespace radix {

Roots::Roots(const Modulus& modulus, Direction direction) {
  // rootOfBit[b] has order 2^(b+2). The primes have no root for the last bit, which no block uses.
  std::array<uint64_t, kDigits * kDigitBits> rootOfBit{};
  uint64_t root = modulus.power(modulus.nonResidue, (modulus.prime - 1) >> 32);
  if (direction == Direction::inverse) root = modulus.inverse(root);
  for (size_t bit = rootOfBit.size() - 1; bit-- > 0; root = modulus.product(root, root)) {
    rootOfBit[bit] = root;
  }

  for (size_t position = 0; position < kDigits; ++position) {
    std::array<uint64_t, size_t{1} << kDigitBits> residues{1};
    for (size_t bit = 0; bit < kDigitBits; ++bit) {
      const size_t half = size_t{1} << bit;
      for (size_t byte = 0; byte < half; ++byte) {
        residues[half + byte] =
            modulus.product(residues[byte], rootOfBit[position * kDigitBits + bit]);
      }
    }
    for (size_t byte = 0; byte < residues.size(); ++byte) {
      factors_[position][byte] = modulus.centred(residues[byte]);
    }
  }
}

const Roots& Roots::of(size_t prime, Direction direction) {
  static const std::array<Roots, 2 * kPrimeCount> all{
      Roots(kModuli[0], Direction::forward), Roots(kModuli[0], Direction::inverse),
      Roots(kModuli[1], Direction::forward), Roots(kModuli[1], Direction::inverse)};
  return all[2 * prime + static_cast<size_t>(direction)];
}

}  // namespace radix
