#include "core/short/kinds.h"

namespace radix {
namespace {

template <class Digit>
int64_t recodeAll(const Row<Digit>& row, PlaceRule rule) {
  return recode(row.digits(), rule, rule, 0);
}

/// Subtracts each digit from the highest digit, and then adds one to the row unless `diminished`.
template <class Digit>
void takeComplement(const Row<Digit>& row, bool diminished) {
  const auto highest = static_cast<Digit>(row.base - 1);
  Digit* last = row.end;
  if (!diminished) {
    while (last != row.begin && last[-1] == 0) --last;
    if (last != row.begin) --last[-1];
  }
  std::transform(row.begin, last, row.begin,
                 [=](Digit digit) { return static_cast<Digit>(highest - digit); });
}

template <class Digit>
bool isInUpperHalf(const Row<Digit>& row) {
  const Base half = row.base / 2;
  if (row.base % 2 == 0) return !row.empty() && *row.begin >= half;
  const Digit* other = std::find_if(row.begin, row.end, [=](Digit digit) { return digit != half; });
  return other != row.end && *other > half;
}

}  // namespace

template <class Digit>
bool decodeKind(Row<Digit>& row, const SourceRules& source) {
  if (isComplement(source.kind)) {
    row.trim();
    const size_t length = source.width + static_cast<size_t>(row.places);
    row.negative = row.size() == length && isInUpperHalf(row);
    if (row.negative) takeComplement(row, source.kind == SystemKind::diminishedComplement);
    return row.size() <= length;
  }
  if (source.kind == SystemKind::bijective) {
    row.prepend(1, static_cast<Digit>(recodeAll(row, {1, 1})));
    return true;
  }
  const int64_t carry = source.kind == SystemKind::negative
                            ? recode(row.digits(), {1, 0}, {-1, 0}, 0)
                            : recodeAll(row, {1, -static_cast<int64_t>(row.base / 2)});
  row.negative = carry < 0;
  if (row.negative) takeComplement(row, false);
  return true;
}

template <class Digit>
bool encodeKind(Row<Digit>& row, const TargetRules& target) {
  if (isComplement(target.kind)) {
    if (row.negative) takeComplement(row, target.kind == SystemKind::diminishedComplement);
    return isInUpperHalf(row) == row.negative;
  }
  if (target.kind == SystemKind::bijective) {
    if (recodeAll(row, {1, -1}) < 0) ++row.begin;
    return true;
  }
  const int64_t sign = row.negative ? -1 : 1;
  const int64_t highest = target.highestDigit;
  const auto zero = static_cast<Digit>(target.kind == SystemKind::balanced ? highest / 2 : 0);
  row.prepend(kKindDigits);
  if (target.kind == SystemKind::balanced) {
    recodeAll(row, {sign, zero});
  } else {
    recode(row.digits(), {sign, 0}, {sign, highest}, 0);
    for (size_t place = 1; place < row.size(); place += 2) {
      Digit& digit = *(row.end - 1 - place);
      digit = static_cast<Digit>(highest - digit);
    }
  }
  row.trim(zero, 1);
  if (target.width == 0) return true;
  if (row.size() > target.width) return false;
  row.prepend(target.width - row.size(), zero);
  return true;
}

template bool decodeKind(Row<uint8_t>&, const SourceRules&);
template bool decodeKind(Row<uint32_t>&, const SourceRules&);
template bool encodeKind(Row<uint8_t>&, const TargetRules&);
template bool encodeKind(Row<uint32_t>&, const TargetRules&);

}  // namespace radix
