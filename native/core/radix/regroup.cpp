#include "core/radix/regroup.h"

#include <array>
#include <bit>

#include "core/radix/word_radix.h"

namespace radix {
namespace {

// The fewest digits that one thread writes at a time: some 50 µs of work.
constexpr size_t kPieceDigits = size_t{1} << 16;

unsigned logarithm(Base power, Base root) {
  unsigned exponent = 0;
  for (; power > 1; power /= root) ++exponent;
  return exponent;
}

/// Expands each source digit to `width` target digits, at most eight, by looking it up in a table.
void expandBytes(DigitView source, DigitSpan target, size_t width) {
  const WordRadix spelling(target.base(), source.base());
  std::array<std::array<uint8_t, 8>, kMaxByteBase> table{};
  for (Base digit = 0; digit < source.base(); ++digit)
    spelling.separate(digit, table[digit].data());

  // All 8 bytes of an entry are copied while they fit; the next copy overwrites the excess.
  const uint8_t* digit = source.data();
  uint8_t* position = target.data();
  uint8_t* const end = position + target.size();
  for (; end - position >= 64; digit += 8) {
#pragma GCC unroll 8
    for (size_t index = 0; index < 8; ++index, position += width)
      std::memcpy(position, table[digit[index]].data(), 8);
  }
  for (; end - position >= 8; position += width) std::memcpy(position, table[*digit++].data(), 8);
  for (; position != end; position += width) std::memcpy(position, table[*digit++].data(), width);
}

/// Regroups from the low end: words of up to 32 bits go from `source` into `pool`, and from there
/// to `target`. `pool` stays below `scale`, a power of the bases' common root that is under 2^32
/// before each refill, so both fit 64 bits. `divide` divides by out.radix().
template <class From, class To, class Divide>
void stream(std::span<const From> source, const WordRadix& in, std::span<To> target,
            const WordRadix& out, const Divide& divide) {
  uint64_t pool = 0;
  uint64_t scale = 1;
  while (!target.empty()) {
    for (; scale < out.radix(); scale *= in.radix()) pool += in.takeLowWord(source) * scale;
    const uint64_t rest = divide(pool);
    out.putLowWord(pool - rest * out.radix(), target);
    pool = rest;
    scale = divide(scale);
  }
}

void streamDigits(DigitView source, DigitSpan target) {
  const WordRadix in(source.base(), kMaxBase);
  const WordRadix out(target.base(), kMaxBase);
  const uint64_t radix = out.radix();
  const int shift = std::countr_zero(radix);
  source.visit([&](auto from) {
    target.visit([&](auto to) {
      if (std::has_single_bit(radix)) {
        stream(from, in, to, out, [=](uint64_t value) { return value >> shift; });
      } else {
        stream(from, in, to, out, [=](uint64_t value) { return value / radix; });
      }
    });
  });
}

void regroupPiece(DigitView source, DigitSpan target, const Kinship& kinship) {
  if (source.base() == target.base()) return copyAligned(source, target);
  const bool expands = kinship.toPower == 1 && source.base() <= kMaxByteBase;
  // The table is worth building once it is used a few times over.
  if (!expands || source.size() < 4 * source.base()) return streamDigits(source, target);
  const size_t whole = std::min(source.size(), target.size() / kinship.fromPower);
  const size_t spelled = whole * kinship.fromPower;
  expandBytes(source.last(whole), target.last(spelled), kinship.fromPower);
  streamDigits(source.above(whole), target.above(spelled));
}

}  // namespace

std::optional<Kinship> kinshipOf(Base from, Base to) {
  // Euclid's algorithm on the exponents.
  Base root = std::min(from, to);
  Base other = std::max(from, to);
  while (other != root) {
    if (other % root != 0) return std::nullopt;
    other /= root;
    if (other < root) std::swap(other, root);
  }
  return Kinship{logarithm(from, root), logarithm(to, root)};
}

void regroup(DigitView source, DigitSpan target, const Kinship& kinship, const Context& context) {
  // `toPower` source digits make exactly `fromPower` target digits, so pieces are independent.
  const size_t groups = context.grainToFill(target.size(), kPieceDigits) / kinship.fromPower;
  const size_t sourceStep = groups * kinship.toPower;
  const size_t targetStep = groups * kinship.fromPower;
  context.forEach((target.size() + targetStep - 1) / targetStep, [&](size_t piece) {
    regroupPiece(source.above(piece * sourceStep).last(sourceStep),
                 target.above(piece * targetStep).last(targetStep), kinship);
  });
}

}  // namespace radix
