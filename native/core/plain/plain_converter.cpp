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
    // Built apart, since neighbours in the vector share a cache line. It starts as line feeds, so
    // ending a line only takes a step past one.
    std::basic_string<Unit> piece(2 * kGrainUnits, '\n');
    size_t length = 0;
    const auto append = [&](DigitView digits) {
      const size_t start = length;
      length += writer_.measure(digits, {});
      if (length >= piece.size()) piece.resize(2 * length, '\n');
      writer_.write(digits, {}, &piece[start], alone);
    };

    const size_t first = lineStart(text, begin);
    std::u16string_view rest = text.substr(first, lineStart(text, end) - first);
    DigitBuffer source(rest.size(), reader_.base());
    while (!rest.empty()) {
      // The scan finds the end of a plain line by itself.
      const Scanned scanned =
          reader_.scan(rest, source.span(), {.limit = rest.size()}, alone.simd());
      const size_t stop = std::min(rest.find(u'\n', scanned.units), rest.size());
      if (scanned.digits > 0 && scanned.units == stop) {
        withRebased(source.span().first(scanned.digits), writer_.base(), alone, append);
      }
      if (stop < rest.size()) ++length;
      rest.remove_prefix(std::min(stop + 1, rest.size()));
    }
    piece.resize(length, '\n');
    pieces[begin / kGrainUnits] = std::move(piece);
  });
  size_t total = 0;
  for (const auto& piece : pieces) total += piece.size();
  pieces[0].reserve(total);
  for (size_t index = 1; index < pieces.size(); ++index) pieces[0] += pieces[index];
  return std::move(pieces[0]);
}

template std::string PlainConverter::convertLines(std::u16string_view, const Context&) const;
template std::u16string PlainConverter::convertLines(std::u16string_view, const Context&) const;

}  // namespace radix
