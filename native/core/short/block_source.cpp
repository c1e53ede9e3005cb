#include "core/short/block_source.h"

#include "core/short/frames.h"

namespace radix {
namespace {

/// Whether the machine accepts a run of digits, of any length, as the rest of the text.
bool takesDigits(const SourceRules& source, State state) {
  const auto ends = [&](Input run) {
    return source.step(source.step(state, run), Input::end) != kDeclined;
  };
  return ends(Input::digit) && ends(Input::fullRun);
}

}  // namespace

bool BlockSource::suits(const SourceRules& source) {
  const auto takesNumeral = [&](State state) {
    return takesDigits(source, state) && takesDigits(source, source.step(state, Input::prefix));
  };
  return source.simple != 0 && source.numeralWidth == 0 && source.kind == SystemKind::standard &&
         takesNumeral(kStart) && takesNumeral(kSigned);
}

BlockSource::BlockSource(const ShortTable& table, bool isLatin1)
    : table_(table), units_(isLatin1 && table.source().isFramed == 0 ? 0x100 : 0x80) {
  const SourceRules& source = table.source();
  for (size_t unit = 0; unit < 0x80; ++unit) {
    const auto input = static_cast<Input>(source.inputs[unit]);
    if (input != Input::foreign && source.step(kStart, input) == kSigned &&
        source.digits[unit] == kNotSimple)
      signs_[unit] = kSign | (input == Input::minus ? kMinus : 0);
  }
  for (const Pattern& pattern : source.patterns)
    if (pattern.length > 0) patterns_.emplace_back(pattern);
}

BlockDigits BlockSource::digits() const {
  return BlockDigits::toRead(table_.source().base(), table_.source().digits, units_);
}

/// The digits within affixes, padding or a layout. Those of a layout are copied to end at `place`.
Bytes BlockSource::digitsInFrame(Bytes text, Bytes memory, uint8_t* place, uint32_t& sign) const {
  const SourceRules& source = table_.source();
  Frame frame;
  if (!takeFrame(SimpleLexer<uint8_t>{table_, Simd::none}, text, frame) || frame.padding > 0 ||
      !takesDigits(source, frame.state) || startsWithPrefix(source.prefixLetter, text))
    return {};
  sign = frame.negative ? 1 : 0;
  if (source.layoutDigits() == 0) return text;

  if (std::to_address(memory.end()) - std::to_address(text.end()) < ptrdiff_t{kSliceBytes})
    return {};
  for (const PatternRuns& pattern : patterns_) {
    uint8_t* const digits = place - pattern.digits();
    if (pattern.length() == text.size() && pattern.digits() == source.layoutDigits() &&
        pattern.gather(text.data(), digits) &&
        source.largest.admits(digits, place, [&](uint8_t unit) { return source.digits[unit]; }))
      return {digits, place};
  }
  return {};
}

void BlockSource::findDigits(ValueBlock& block) const {
  const SourceRules& source = table_.source();
  const size_t count = block.count;
  block.signs.fill(0);
  if (source.isFramed != 0) {
    for (size_t value = 0; value < count; ++value) {
      if (block.sizes[value] > 0)
        block.set(value, digitsInFrame(block.valueAt(value), block.memory, block.placeOf(value),
                                       block.signs[value]));
    }
    if (source.layoutDigits() > 0) block.memory = block.results;
    return;
  }
  // Signs and prefixes may come at random, so they take no branch.
  const auto takeLeads = [&](uint32_t prefixLetter) {
    for (size_t value = 0; value < count; ++value) {
      const Bytes text = block.valueAt(value);
      if (text.empty()) continue;
      const uint8_t sign = signs_[text[0]];
      const Bytes rest = text.subspan(sign / kSign);
      block.signs[value] = sign & kMinus;
      block.sizes[value] =
          static_cast<uint32_t>(rest.size() - (startsWithPrefix(prefixLetter, rest) ? 2 : 0));
    }
  };
  source.prefixLetter == 0 ? takeLeads(0) : takeLeads(source.prefixLetter);
}

}  // namespace radix
