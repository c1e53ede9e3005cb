#include "core/radix/rebase.h"

#include <bit>

#include "core/direct/direct.h"
#include "core/gmp/bytes.h"
#include "core/gmp/tree.h"
#include "core/radix/basecase.h"
#include "core/radix/regroup.h"
#include "core/radix/thresholds.h"

namespace radix {
namespace {

bool fitsWords(size_t count, Base base, size_t words) {
  return count <= words * WordRadix::widest(base).digits();
}

const Kernel* kernelTo(Base to, const Source& source, const Context& context) {
  return kernelForBits(bitsOf(static_cast<double>(source.size()), source.base()), to, context);
}

}  // namespace

void rebase(DigitView source, DigitSpan target, const Context& context) {
  source = withoutLeadingZeros(source);
  if (fitsWords(source.size(), source.base(), kDirectWords))
    return rebaseByBasecase(source, target);
  if (const auto kinship = kinshipOf(source.base(), target.base())) {
    return regroup(source, target, *kinship, context);
  }
  if (target.base() == kMaxByteBase &&
      fitsWords(source.size(), source.base(), kDirectToBinaryWords)) {
    return rebaseByBasecase(source, target);
  }
  if (const Kernel* kernel = kernelTo(target.base(), source, context)) {
    return rebaseDirectly(*kernel, source, target, context);
  }
  // Dividing takes about twice as long as multiplying.
  fromInteger(toInteger(source, context.stage(1.0 / 3)).limbs(), target, context.stage(2.0 / 3));
}

size_t limbsToHold(DigitView digits) {
  return static_cast<size_t>(bitsOf(static_cast<double>(digits.size()), digits.base())) / 64 + 2;
}

size_t toLimbs(DigitView digits, mp_limb_t* limbs, const Context& context) {
  digits = withoutLeadingZeros(digits);
  if (fitsWords(digits.size(), digits.base(), kDirectToBinaryWords))
    return digitsToLimbs(digits, WordRadix::widest(digits.base()), limbs);
  size_t size = limbsToHold(digits);
  if (digits.base() == kMaxByteBase) {
    bytesToLimbs(digits, {limbs, size});
  } else if (std::has_single_bit(digits.base())) {
    DigitBuffer bytes(8 * size, kMaxByteBase);
    rebase(digits, bytes.span(), context);
    bytesToLimbs(bytes.span(), {limbs, size});
  } else if (const Kernel* kernel = kernelTo(2, digits, context)) {
    joinDirectly(*kernel, digits, {limbs, size}, context);
  } else {
    const Integer value = joinByTree(digits, context);
    size =
        static_cast<size_t>(std::copy_n(value.limbs().data(), value.limbs().size(), limbs) - limbs);
  }
  while (limbs[size - 1] == 0) --size;
  return size;
}

Integer toInteger(DigitView digits, const Context& context) {
  Integer value;
  value.assignLimbs(limbsToHold(digits),
                    [&](mp_limb_t* limbs) { return toLimbs(digits, limbs, context); });
  return value;
}

void fromInteger(std::span<const mp_limb_t> limbs, DigitSpan digits, const Context& context) {
  if (digits.base() == kMaxByteBase) return limbsToBytes(limbs, digits);
  if (limbs.size() <= kDirectWords) {
    std::array<mp_limb_t, kDirectWords> copy;
    return limbsToDigits({copy.begin(), std::copy(limbs.begin(), limbs.end(), copy.begin())},
                         WordRadix::widest(digits.base()), digits);
  }
  if (std::has_single_bit(digits.base())) {
    DigitBuffer bytes(limbs.size_bytes(), kMaxByteBase);
    limbsToBytes(limbs, bytes.span());
    return rebase(bytes.span(), digits, context);
  }
  if (const Kernel* kernel = kernelTo(digits.base(), limbs, context))
    return rebaseDirectly(*kernel, limbs, digits, context);
  splitByTree(Integer(limbs), digits, context);
}

}  // namespace radix
