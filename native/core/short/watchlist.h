// The texts that a stream must see for itself, since they may stand for a missing value.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "core/short/table.h"

namespace radix {

class Watchlist {
 public:
  Watchlist() = default;

  /// Each of the texts ends with a line feed.
  explicit Watchlist(Bytes texts) {
    std::string_view rest = viewOf(texts);
    for (size_t end = 0; (end = rest.find('\n')) != std::string_view::npos;
         rest.remove_prefix(end + 1)) {
      texts_.push_back(rest.substr(0, end));
      lengths_[static_cast<uint8_t>(rest[0])] |= bitOf(end);
    }
  }

  /// For a value that is not empty. One that may have white space around it counts if it holds a
  /// text anywhere.
  bool has(Bytes value) const {
    if (texts_.empty()) return false;
    const auto isPrintable = [](uint8_t byte) { return byte > ' ' && byte < 0x80; };
    const bool isTight = isPrintable(value.front()) && isPrintable(value.back());
    return (!isTight || (lengths_[value[0]] & bitOf(value.size())) != 0) &&
           holds(viewOf(value), isTight);
  }

 private:
  static std::string_view viewOf(Bytes bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
  }
  static uint64_t bitOf(size_t length) { return uint64_t{1} << std::min<size_t>(length, 63); }

  [[gnu::noinline]] bool holds(std::string_view value, bool isTight) const {
    return std::ranges::any_of(texts_, [&](std::string_view text) {
      return isTight ? value == text : value.find(text) != std::string_view::npos;
    });
  }

  std::vector<std::string_view> texts_;
  /// By its first byte, a bit for the length of each text.
  std::array<uint64_t, 256> lengths_{};
};

/// A value is declined if it is among the first, or if its result is among the second.
struct Watchlists {
  Watchlist values;
  Watchlist results;
};

}  // namespace radix
