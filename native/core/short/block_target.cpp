#include "core/short/block_target.h"

namespace radix {

bool BlockTarget::suits(const TargetRules& target, bool isLatin1) {
  return target.isBare() && (isLatin1 ? target.isLatin1() : target.isAscii()) &&
         target.width <= kBlockLimbs * groupDigitsOf(target.base()) &&
         target.suffix.length + (target.padding != 0 ? 8 : 1) <= kSliceBytes &&
         (target.pattern.digits == 0 || (target.pattern.digits == target.width &&
                                         PatternRuns(target.pattern).digits() == target.width));
}

BlockTarget::Mark BlockTarget::markOf(const ShortText& text, bool isLead) {
  Mark mark{.units = {}, .length = text.length};
  if (text.length <= kSliceBytes)
    std::copy_n(text.units.begin(), text.length,
                mark.units.begin() + (isLead ? kSliceBytes - text.length : 0));
  return mark;
}

BlockTarget::BlockTarget(const ShortTable& table)
    : target_(table.target()),
      mostDigits_(std::min(target_.width > 0 ? target_.width : uint32_t{kBlockDigits},
                           table.precision().maxDigits)),
      pattern_(target_.pattern),
      suffix_(markOf(target_.suffix, false)),
      leads_{markOf(target_.beforeZero, true), markOf(target_.beforePositive, true),
             markOf(target_.beforeNegative, true)} {
  // Text that spells bytes has no sign.
  if (table.bytes().isEveryValue != 0) leads_[2] = leads_[1] = leads_[0];
  if (target_.pattern.digits == 0) return;
  digitOf_.fill(0);
  for (size_t digit = 0; digit < target_.base(); ++digit)
    digitOf_[target_.symbols[digit]] = static_cast<uint8_t>(digit);
}

/// The text goes in front of the digits, so that it does not overwrite those that are still to
/// come.
void BlockTarget::addLayout(ValueBlock& block) const {
  block.resultEnd = -ptrdiff_t{sizeof(Pattern::units) + 2 * kSliceBytes};
  block.longestResult = pattern_.length();
  const auto digitOf = [&](uint8_t symbol) { return digitOf_[symbol]; };
  for (size_t value = 0; value < block.count; ++value) {
    uint8_t* const end = block.placeOf(value);
    const uint8_t* const digits = end - pattern_.digits();
    if (block.lengths[value] == 0) continue;
    pattern_.scatter(digits, end + block.resultEnd - pattern_.length());
    const bool fits = target_.largest.admits<uint8_t>(digits, end, digitOf);
    block.lengths[value] = static_cast<uint32_t>(fits ? pattern_.length() : 0);
  }
}

void BlockTarget::addMarks(ValueBlock& block, size_t padding) const {
  const size_t count = block.count;
  const auto least = static_cast<int32_t>(std::max(1U, target_.width));
  const auto most = static_cast<int32_t>(mostDigits_);
  std::array<uint32_t, kBlockValues> leads;
  uint32_t anyNegative = 0;
  for (size_t value = 0; value < count; ++value) {
    const auto used = static_cast<int32_t>(block.lengths[value]);
    const int32_t length = std::max(used, least);
    block.lengths[value] = static_cast<uint32_t>(length <= most ? length : 0);
    leads[value] = (used > 0 ? 1 : 0) + block.signs[value];
    anyNegative |= block.signs[value];
  }
  if (target_.pattern.digits > 0) addLayout(block);

  const uint32_t longestLead =
      std::max({leads_[0].length, leads_[1].length, anyNegative * leads_[2].length});
  Mark suffix = suffix_;
  if (target_.padding != 0) {
    std::shift_right(suffix.units.begin(), suffix.units.end(), static_cast<ptrdiff_t>(padding));
    std::fill_n(suffix.units.begin(), padding, target_.padding);
    suffix.length += padding;
  }
  if (longestLead + suffix.length == 0) return;
  uint8_t* end = block.placeOf(0) + block.resultEnd;
  for (size_t value = 0; value < count; ++value, end += ValueBlock::kStride) {
    const Mark& lead = leads_[leads[value]];
    const uint32_t length = block.lengths[value];
    block.lengths[value] =
        length > 0 && lead.length <= kSliceBytes ? lead.length + length + suffix.length : 0;
    std::memcpy(end - length - kSliceBytes, lead.units.data(), kSliceBytes);
    std::memcpy(end, suffix.units.data(), kSliceBytes);
  }
  block.resultEnd += suffix.length;
  block.longestResult += std::min<size_t>(longestLead, kSliceBytes) + suffix.length;
}

}  // namespace radix
