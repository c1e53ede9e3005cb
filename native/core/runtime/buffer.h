// Uninitialised, cache-line aligned memory for long numbers.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <new>
#include <span>
#include <type_traits>

namespace radix {

inline constexpr size_t kCacheLine = 64;

/// Frees a block the way allocateBlock() got it, which depends on its size.
struct BlockDeleter {
  size_t bytes = 0;
  /// Where the memory of a small block starts, before it was aligned.
  void* allocated = nullptr;
  void operator()(void* block) const noexcept;
};
using Block = std::unique_ptr<void, BlockDeleter>;

/// Throws std::bad_alloc if memory runs out.
Block allocateBlock(size_t bytes);

/// Asks the system to back a range with huge pages. It is for memory that other code allocated, and
/// that is about to be filled.
void preferHugePages(void* start, size_t bytes) noexcept;

/// For `memory` that threads fill from front to back, of which one has just filled `part`. If that
/// entered a huge page, the system is asked for the next one. Otherwise every thread would fault on
/// it, and each would clear a page for it.
void providePageAfter(std::span<const uint8_t> part, std::span<const uint8_t> memory) noexcept;

template <class T>
class Buffer {
  static_assert(std::is_trivial_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(size_t size) : size_(size) {
    if (size > std::numeric_limits<size_t>::max() / sizeof(T)) throw std::bad_alloc();
    if (size > 0) block_ = allocateBlock(size * sizeof(T));
  }

  T* data() { return static_cast<T*>(block_.get()); }
  const T* data() const { return static_cast<const T*>(block_.get()); }
  size_t size() const { return size_; }
  size_t bytes() const { return size_ * sizeof(T); }
  std::span<T> span() { return {data(), size_}; }
  std::span<const T> span() const { return {data(), size_}; }

  /// Forgets the elements from `size` on.
  void shrink(size_t size) { size_ = size; }

 private:
  Block block_;
  size_t size_ = 0;
};

/// A buffer that stays on the stack up to `Inline` elements, so short values allocate nothing.
template <class T, size_t Inline>
class InlineBuffer {
 public:
  explicit InlineBuffer(size_t size) : heap_(size > Inline ? size : 0), size_(size) {}

  T* data() { return heap_.size() > 0 ? heap_.data() : stack_.data(); }
  size_t size() const { return size_; }
  std::span<T> span() { return {data(), size_}; }

 private:
  alignas(kCacheLine) std::array<T, Inline> stack_;
  Buffer<T> heap_;
  size_t size_;
};

}  // namespace radix
