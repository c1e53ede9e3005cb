// Texts that may stand for a missing value. A batch declines them, so that the stream can decide.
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

  /// `texts` holds the texts to watch for, each followed by a line feed.
  explicit Watchlist(Bytes texts) {
    std::string_view rest = viewOf(texts);
    for (size_t end = 0; (end = rest.find('\n')) != std::string_view::npos;
         rest.remove_prefix(end + 1)) {
      texts_.push_back(rest.substr(0, end));
      lengths_[static_cast<uint8_t>(rest[0])] |= bitOf(end);
    }
  }

  /// Whether a non-empty value is on the list. A value that may have white space around it matches
  /// if it contains a listed text anywhere.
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
  /// Bit min(n, 63) of entry b is set if a listed text starts with byte b and has length n.
  std::array<uint64_t, 256> lengths_{};
};

/// A value is declined if it is in `values`, or if its result is in `results`.
struct Watchlists {
  Watchlist values;
  Watchlist results;
};

}  // namespace radix
