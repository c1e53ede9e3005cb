#include "core/radix/rebase.h"

#include <bit>

#include "core/gmp/bytes.h"
#include "core/gmp/tree.h"
#include "core/radix/basecase.h"
#include "core/radix/regroup.h"
#include "core/radix/thresholds.h"

namespace radix {
namespace {

bool isShort(size_t count, Base base, size_t words) {
  return count <= words * WordRadix::widest(base).digits();
}

/// Whether digits reach binary faster as bytes, through rebase(), than through the GMP tree.
bool goesThroughBytes(size_t count, Base base) {
  return std::has_single_bit(base) && !isShort(count, base, kTreeLeafWords);
}

}  // namespace

void rebase(DigitView source, DigitSpan target, const Context& context) {
  source = withoutLeadingZeros(source);
  if (isShort(source.size(), source.base(), kTreeLeafWords)) return rebaseShort(source, target);
  if (const auto kinship = kinshipOf(source.base(), target.base())) {
    return regroup(source, target, *kinship, context);
  }
  fromInteger(toInteger(source, context), target, context);
}

Integer toInteger(DigitView digits, const Context& context) {
  digits = withoutLeadingZeros(digits);
  if (!goesThroughBytes(digits.size(), digits.base())) return joinByTree(digits, context);
  DigitBuffer bytes(digitsToHold(digits.size(), digits.base(), kMaxByteBase), kMaxByteBase);
  rebase(digits, bytes.span(), context);
  return integerFromBytes(bytes.span());
}

void fromInteger(Integer value, DigitSpan digits, const Context& context) {
  if (!goesThroughBytes(digitsToHold(value.bits(), 2, digits.base()), digits.base())) {
    return splitByTree(std::move(value), digits, context);
  }
  DigitBuffer bytes(value.bytes(), kMaxByteBase);
  integerToBytes(std::move(value), bytes.span());
  rebase(bytes.span(), digits, context);
}

}  // namespace radix
