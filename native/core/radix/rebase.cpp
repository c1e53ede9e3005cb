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

const Kernel* kernelForSize(size_t count, Base base, const Context& context) {
  return kernelForBits(bitsOf(static_cast<double>(count), base), context);
}

/// Whether digits reach binary faster as bytes, through rebase(), than through the GMP tree.
bool goesThroughBytes(size_t count, Base base, const Context& context) {
  if (fitsWords(count, base, kTreeLeafWords)) return false;
  return std::has_single_bit(base) || kernelForSize(count, base, context) != nullptr;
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
      fitsWords(source.size(), source.base(), kDirectToBytesWords)) {
    return rebaseByBasecase(source, target);
  }
  if (const Kernel* kernel = kernelForSize(source.size(), source.base(), context)) {
    return rebaseDirectly(*kernel, source, target, context);
  }
  // Dividing takes about twice as long as multiplying.
  fromInteger(toInteger(source, context.stage(1.0 / 3)), target, context.stage(2.0 / 3));
}

Integer toInteger(DigitView digits, const Context& context) {
  digits = withoutLeadingZeros(digits);
  if (!goesThroughBytes(digits.size(), digits.base(), context)) return joinByTree(digits, context);
  DigitBuffer bytes(digitsToHold(digits.size(), digits.base(), kMaxByteBase), kMaxByteBase);
  rebase(digits, bytes.span(), context);
  return integerFromBytes(bytes.span());
}

void fromInteger(Integer value, DigitSpan digits, const Context& context) {
  if (!goesThroughBytes(digitsToHold(value.bits(), 2, digits.base()), digits.base(), context)) {
    return splitByTree(std::move(value), digits, context);
  }
  DigitBuffer bytes(value.bytes(), kMaxByteBase);
  integerToBytes(std::move(value), bytes.span());
  rebase(bytes.span(), digits, context);
}

}  // namespace radix
