#include "core/radix/word_radix.h"

#include <array>
#include <utility>

namespace radix {
namespace {

template <size_t... Index>
constexpr auto tabulate(std::index_sequence<Index...> /*indices*/) {
  return std::array{WordRadix(Index + 2, WordRadix::kLimit)...};
}

// A table, because finding a radix and its reciprocal takes as long as converting a short value.
constexpr auto kByteBases = tabulate(std::make_index_sequence<kMaxByteBase - 1>());

}  // namespace

const WordRadix& WordRadix::ofByteBase(Base base) { return kByteBases[base - 2]; }

WordRadix WordRadix::widest(Base base) {
  return base <= kMaxByteBase ? ofByteBase(base) : WordRadix(base, kLimit);
}

}  // namespace radix
