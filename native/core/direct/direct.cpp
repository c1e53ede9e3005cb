#include "core/direct/direct.h"

#include "core/direct/limb_tree.h"
#include "core/direct/limbs.h"
#include "core/kernel/limb_radix.h"
#include "core/runtime/populate.h"

namespace radix {
namespace {

/// The largest limb radix that keeps this conversion exact, and the tables of powers in that radix.
std::pair<WordRadix, Powers> limbsFor(const Kernel& kernel, const Source& source, Base to) {
  const double bits = bitsOf(static_cast<double>(source.size()), source.base());
  // Narrower limbs make the number longer, which may call for narrower limbs still. An estimate of
  // the length rules out most radixes before any table is built.
  for (WordRadix radix = limbRadixFor(to, kLeafLimbs);; radix = WordRadix(to, radix.radix() - 1)) {
    const auto holds = [&](size_t limbs, size_t zeros) {
      return maxLimbRadix(Levels(limbs, zeros).mostTerms()) >= radix.radix();
    };
    if (!holds(limbsForBits(bits, radix), 0)) continue;
    Powers powers(kernel, source.base(), radix);
    const LeafTable& leaves = powers.leaves();
    if (holds(leaves.limbsFor(source.size()), leaves.zeroLimbs()))
      return {radix, std::move(powers)};
  }
}

/// Calls `use(limbs, radix, context)` with the number in limbs of a power of `to`.
template <class Use>
void convert(const Kernel& kernel, const Source& source, Base to, const Context& outer,
             const Use& use) {
  const auto [radix, powers] = limbsFor(kernel, source, to);
  InlineBuffer<double, kStackLimbs> limbs(powers.leaves().limbsFor(source.size()));
  const Context context = outer.parallelIf(limbs.size() >= kDirectParallelLimbs);
  buildLimbs(source, powers, limbs.span(), context);
  use(limbs.span(), radix, context.parallelIf(limbs.size() >= kSharedProductLimbs));
}

}  // namespace

const Kernel* kernelForBits(double bits, Base base, const Context& context) {
  // Limbs have at least 17 bits. Leaves waste under 2%.
  const auto fits = [&](double limbBits) { return 1.02 * bits / limbBits <= 2.0 * kMaxTerms; };
  const bool isInBounds = fits(17) || fits(bitsOf(1, limbRadixFor(base, kMaxTerms).radix()));
  return isInBounds ? kernelFor(context.simd()) : nullptr;
}

void rebaseDirectly(const Kernel& kernel, const Source& source, DigitSpan target,
                    const Context& context) {
  convert(kernel, source, target.base(), context,
          [&](LimbView limbs, const WordRadix& radix, const Context& shared) {
            populate(std::span(target.data(), target.bytes()), shared);
            digitsFromLimbs(kernel, limbs, radix, target, shared);
          });
}

void joinDirectly(const Kernel& kernel, DigitView source, std::span<mp_limb_t> target,
                  const Context& context) {
  convert(kernel, source, 2, context,
          [&](LimbView limbs, const WordRadix& radix, const Context& shared) {
            populate(target, shared);
            integerFromLimbs(limbs, radix.digits(), target, shared);
          });
}

}  // namespace radix
