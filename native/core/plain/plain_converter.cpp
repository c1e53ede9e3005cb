#include "core/plain/plain_converter.h"

#include <vector>

namespace radix {
namespace {

// Units of text that a thread takes at a time: some 50 µs of work.
constexpr size_t kGrainUnits = 4096;

/// Where the first line that starts at or after `offset` does.
size_t lineStart(std::u16string_view text, size_t offset) {
  if (offset == 0) return 0;
  const size_t lineFeed = text.find(u'\n', offset - 1);
  return lineFeed == std::u16string_view::npos ? text.size() : lineFeed + 1;
}

}  // namespace

template <class Unit>
std::basic_string<Unit> PlainConverter::convertLines(std::u16string_view text,
                                                     const Context& context) const {
  std::vector<std::basic_string<Unit>> pieces(text.size() / kGrainUnits + 1);
  const Context alone = context.parallelIf(false);
  context.forRanges(text.size(), kGrainUnits, [&](size_t begin, size_t end) {
    // Built apart, since neighbours in the vector share a cache line.
    std::basic_string<Unit> piece;
    piece.reserve(2 * kGrainUnits);
    const auto append = [&](DigitView digits) {
      const size_t start = piece.size();
      piece.resize(start + writer_.measure(digits, {}));
      writer_.write(digits, {}, &piece[start], alone);
    };
    for (size_t start = lineStart(text, begin); start < end;) {
      const size_t stop = std::min(text.find(u'\n', start), text.size());
      convert(text.substr(start, stop - start), alone, append);
      if (stop < text.size()) piece.push_back('\n');
      start = stop + 1;
    }
    pieces[begin / kGrainUnits] = std::move(piece);
  });
  for (size_t index = 1; index < pieces.size(); ++index) pieces[0] += pieces[index];
  return std::move(pieces[0]);
}

template std::string PlainConverter::convertLines(std::u16string_view, const Context&) const;
template std::u16string PlainConverter::convertLines(std::u16string_view, const Context&) const;

}  // namespace radix
