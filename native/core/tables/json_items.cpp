#include "core/tables/json_items.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <string_view>

#include "core/symbols/table_cursor.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace radix {
namespace {

/// NATIVE_DEPTH in lib/io/tables/json/native-items.ts.
constexpr int kMaxDepth = 64;
/// The most names that may follow a step: a 64-bit mask tracks which have been found.
constexpr size_t kMostNames = 63;

/// Each parsing method consumes its piece of JSON, or returns false to decline the item.
class ItemScanner {
 public:
  ItemScanner(std::string_view text, bool areLines, const JsonPaths& paths,
              std::span<int32_t> cells)
      : text_(text), areLines_(areLines), paths_(paths), cells_(cells) {}

  JsonItems scan(size_t start, PathStep& step) {
    for (here_.end = start;;) {
      const JsonItems taken = here_;
      if (!(areLines_ ? line(step) : value(&step, 0) && take(','))) return taken;
    }
  }

 private:
  char peek() const { return here_.end < text_.size() ? text_[here_.end] : '\0'; }

  bool skip(char byte) {
    if (peek() != byte) return false;
    ++here_.end;
    return true;
  }

  bool skip(std::string_view word) {
    if (!text_.substr(here_.end).starts_with(word)) return false;
    here_.end += word.size();
    return true;
  }

  bool lineBreak() {
    const bool hasReturn = skip('\r');
    if (!skip('\n') && !hasReturn) return false;
    ++here_.lines;
    return true;
  }

  /// Passes white space, and returns the byte after it.
  char next() {
    while (peek() <= ' ' && (skip(' ') || skip('\t') || (!areLines_ && lineBreak()))) continue;
    return peek();
  }

  bool take(char byte) { return next() == byte && skip(byte); }

  bool line(PathStep& step) {
    if (next() == '{' && !value(&step, 0)) return false;
    next();
    return lineBreak();
  }

  /// `step` is null for a value that is on no path.
  bool value(PathStep* step, int depth) {
    const char first = next();
    if (step != nullptr) step->met |= PathStep::kReached;
    if (first == '{' || first == '[') return depth < kMaxDepth && container(step, depth + 1);
    if (first == 'n' && skip("null")) {
      if (step != nullptr) step->met |= PathStep::kNull;
      return true;
    }
    const size_t begin = here_.end;
    const bool isString = first == '"';
    if (!(isString ? string() : number())) {
      here_.end = begin;
      return step == nullptr && word();
    }
    return step == nullptr || cell(*step, begin + (isString ? 1 : 0), isString);
  }

  bool cell(const PathStep& step, size_t begin, bool isString) {
    if ((step.rules & PathStep::kTakesScalar) == 0 || here_.words + 3 > cells_.size()) return false;
    markSought(step);
    const size_t end = here_.end - (isString ? 1 : 0);
    if (begin == end) return true;
    for (const size_t word : {begin, end, size_t{isString} + step.tag})
      cells_[here_.words++] = static_cast<int32_t>(word);
    return true;
  }

  std::span<PathStep> stepsAfter(const PathStep& step) const {
    TableCursor::require(step.nextBegin <= step.nextEnd && step.nextEnd <= paths_.steps.size());
    return paths_.steps.subspan(step.nextBegin, step.nextEnd - step.nextBegin);
  }

  void markSought(const PathStep& step) const {
    if ((step.rules & PathStep::kTakesEvery) != 0)
      for (PathStep& every : stepsAfter(step)) every.met |= PathStep::kSought;
  }

  bool container(const PathStep* step, int depth) {
    const bool isObject = text_[here_.end++] == '{';
    const std::span<PathStep> steps = step != nullptr ? stepsAfter(*step) : std::span<PathStep>();
    const uint32_t rules = step != nullptr ? step->rules : 0;
    const size_t count = steps.size();
    if ((rules & PathStep::kDeclines) != 0 || count > kMostNames) return false;
    const bool takesEvery = (rules & PathStep::kTakesEvery) != 0;
    if (takesEvery) markSought(*step);
    uint64_t missing = takesEvery ? 0 : (uint64_t{1} << count) - 1;
    for (size_t item = 0; !take(isObject ? '}' : ']'); ++item) {
      if (item > 0 && !skip(',')) return false;
      std::array<char, 20> figures;
      std::string_view name;
      if (isObject && (!key(name) || (hasEscapes_ && !steps.empty()))) return false;
      if (!isObject && !takesEvery && !steps.empty())
        name = {figures.data(), std::to_chars(figures.data(), &figures.back(), item).ptr};
      const size_t found = find(name, steps, takesEvery);
      if (found > count || !value(found < count ? &steps[found] : nullptr, depth)) return false;
      missing &= ~(uint64_t{1} << found);
    }
    return missing == 0 || (rules & PathStep::kIsOptional) != 0;
  }

  /// The index of the step that `name` leads to, or `steps.size()` if there is none. Returns
  /// SIZE_MAX for a dotted name that may span several steps.
  size_t find(std::string_view name, std::span<const PathStep> steps, bool takesEvery) const {
    for (size_t index = 0; index < steps.size(); ++index) {
      const PathStep& step = steps[index];
      TableCursor::require(step.nameBegin <= step.nameEnd && step.nameEnd <= paths_.names.size());
      const auto own = paths_.names.subspan(step.nameBegin, step.nameEnd - step.nameBegin);
      const bool mayMatch =
          name.size() == own.size() || (name.size() > own.size() && name[own.size()] == '.');
      if (mayMatch &&
          std::equal(own.begin(), own.end(), reinterpret_cast<const uint8_t*>(name.data())))
        return name.size() == own.size() ? index : SIZE_MAX;
    }
    return takesEvery ? 0 : steps.size();
  }

  bool key(std::string_view& name) {
    if (next() != '"') return false;
    const size_t begin = here_.end + 1;
    if (!string()) return false;
    name = text_.substr(begin, here_.end - 1 - begin);
    return take(':');
  }

  bool string() {
    hasEscapes_ = false;
    for (++here_.end;; hasEscapes_ = true) {
      passPlain();
      if (skip('"')) return true;
      if (!skip('\\') || !escape()) return false;
    }
  }

  /// Goes to the next quote, backslash or control character.
  void passPlain() {
#ifdef __SSE2__
    for (; here_.end + 16 <= text_.size(); here_.end += 16) {
      const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(&text_[here_.end]));
      const auto are = [&](__m128i other) {
        return _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, other));
      };
      const int stops = are(_mm_set1_epi8('"')) | are(_mm_set1_epi8('\\')) |
                        are(_mm_and_si128(bytes, _mm_set1_epi8(0x1F)));
      if (stops == 0) continue;
      here_.end += static_cast<size_t>(std::countr_zero(static_cast<unsigned>(stops)));
      return;
    }
#endif
    while (static_cast<uint8_t>(peek()) >= ' ' && peek() != '"' && peek() != '\\') ++here_.end;
  }

  bool skipOneOf(std::string_view set) {
    return set.find(peek()) != std::string_view::npos && skip(peek());
  }

  bool escape() {
    if (!skip('u')) return skipOneOf("\"\\/bfnrt");
    for (int figure = 0; figure < 4; ++figure)
      if (!skipOneOf("0123456789abcdefABCDEF")) return false;
    return true;
  }

  bool figures() {
    const size_t begin = here_.end;
    while (peek() >= '0' && peek() <= '9') ++here_.end;
    return here_.end > begin;
  }

  bool number() {
    skip('-');
    if ((!skip('0') && !figures()) || (skip('.') && !figures())) return false;
    if (!skip('e') && !skip('E')) return true;
    skipOneOf("+-");
    return figures();
  }

  bool word() {
    return skip("true") || skip("false") ||
           (areLines_ && (skip("NaN") || skip("Infinity") || skip("-Infinity")));
  }

  std::string_view text_;
  bool areLines_;
  JsonPaths paths_;
  std::span<int32_t> cells_;
  JsonItems here_;
  /// Whether the last string that was scanned has escapes.
  bool hasEscapes_ = false;
};

}  // namespace

JsonItems findJsonItems(std::span<const uint8_t> bytes, size_t start, bool areLines,
                        const JsonPaths& paths, size_t step, std::span<int32_t> cells) {
  TableCursor::require(start <= bytes.size() && step < paths.steps.size());
  const std::string_view text(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  return ItemScanner(text, areLines, paths, cells).scan(start, paths.steps[step]);
}

}  // namespace radix
