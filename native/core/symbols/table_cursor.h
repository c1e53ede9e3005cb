// Cuts a table that came from JavaScript into its parts, trusting none of its sizes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <stdexcept>

namespace radix {

/// The decimal length of the highest digit value, 4294967295.
inline constexpr size_t kWidestNumeral = 10;

class TableCursor {
 public:
  explicit TableCursor(std::span<const uint8_t> table) : rest_(table) {}

  template <class T>
  std::span<const T> take(size_t count) {
    require(count <= rest_.size() / sizeof(T));
    require(reinterpret_cast<uintptr_t>(rest_.data()) % alignof(T) == 0);
    const std::span part(reinterpret_cast<const T*>(rest_.data()), count);
    rest_ = rest_.subspan(part.size_bytes());
    return part;
  }

  static void require(bool wellFormed) {
    if (!wellFormed) throw std::invalid_argument("the symbol table is malformed");
  }

 private:
  std::span<const uint8_t> rest_;
};

}  // namespace radix
