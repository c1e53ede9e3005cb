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
  // The letter of a prefix such as 0x must be no digit, so that it spoils a value that keeps it.
  const auto letter = static_cast<uint8_t>(source.prefixLetter);
  if (letter != 0 && (source.digits[letter] & source.digits[letter ^ 0x20]) != kNotSimple)
    return false;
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
    if (const PatternRuns runs(pattern);
        runs.length() > 0 && runs.digits() == source.layoutDigits())
      patterns_.push_back(runs);
}

BlockDigits BlockSource::digits() const {
  return BlockDigits::toRead(table_.source().base(), table_.source().digits, units_);
}

void BlockSource::takeFrames(ValueBlock& block) const {
  for (size_t value = 0; value < block.count; ++value) {
    Bytes text = block.valueAt(value);
    Frame frame;
    const bool isSound = takeFrame(SimpleLexer<uint8_t>{table_, Simd::none}, text, frame) &&
                         frame.pads(text.size(), table_) &&
                         takesDigits(table_.source(), frame.state);
    block.set(value, text.first(isSound ? text.size() : 0));
    block.signs[value] = frame.negative ? 1 : 0;
  }
}

/// The digits of each value are copied to the place of its result.
void BlockSource::takeLayouts(ValueBlock& block) const {
  const SourceRules& source = table_.source();
  const uint8_t* const limit = std::to_address(block.memory.end());
  const size_t size = source.layoutDigits();
  const auto digitOf = [&](uint8_t unit) { return source.digits[unit]; };
  for (size_t value = 0, count = block.count; value < count; ++value) {
    const Bytes text = block.valueAt(value);
    uint8_t* const end = block.placeOf(value);
    const auto fits = [&](const PatternRuns& pattern) {
      return pattern.length() == text.size() && pattern.gather(text.data(), end - size);
    };
    const bool isSound = limit - std::to_address(text.end()) >= ptrdiff_t{kSliceBytes} &&
                         std::ranges::any_of(patterns_, fits) &&
                         source.largest.admits(end - size, end, digitOf);
    block.anchors[value] = end;
    block.sizes[value] = isSound ? static_cast<uint32_t>(size) : 0;
  }
  block.memory = block.results;
}

void BlockSource::findDigits(ValueBlock& block) const {
  const SourceRules& source = table_.source();
  const size_t count = block.count;
  block.signs.fill(0);
  if (source.prefixCount + source.suffixCount + source.padding > 0) takeFrames(block);
  if (source.layoutDigits() > 0) takeLayouts(block);
  if (source.isFramed != 0) return;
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
