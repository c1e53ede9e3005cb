// A buffer that grows at its end, and allocates nothing while it is the size of a few short values.
#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include "core/runtime/buffer.h"

namespace radix {

template <class T>
class GrowingBuffer {
 public:
  // Not `= default`: with that, std::vector would fill `inline_` with zeros.
  GrowingBuffer() {}
  GrowingBuffer(const GrowingBuffer&) = delete;
  GrowingBuffer& operator=(const GrowingBuffer&) = delete;

  size_t size() const { return size_; }
  /// How many more elements fit without an allocation.
  size_t vacancies() const { return capacity_ - size_; }
  std::span<T> span() const { return {data_, size_}; }
  void truncate(size_t size) { size_ = size; }

  /// Adds `count` elements for the caller to fill. The caller may also overwrite `spare` more after
  /// them.
  T* extend(size_t count, size_t spare = 0) {
    if (count + spare > vacancies()) [[unlikely]]
      reserve(2 * size_ + count + spare);
    size_ += count;
    return data_ + (size_ - count);
  }

  /// Reserves room and zeroes it. Zeroing fetches all its cache lines from another core at once,
  /// whereas filling them later would wait for each line in turn.
  void claim(size_t capacity) {
    reserve(capacity);
    std::fill(data_ + size_, data_ + capacity, T{});
  }

  [[gnu::noinline]] void reserve(size_t capacity) {
    if (capacity <= capacity_) return;
    Buffer<T> larger(capacity);
    std::copy_n(data_, size_, larger.data());
    heap_ = std::move(larger);
    data_ = heap_.data();
    capacity_ = capacity;
  }

  /// Empties the buffer and returns its heap memory, which holds the contents if they exceed 4 KiB.
  Buffer<T> release() {
    data_ = inline_;
    size_ = 0;
    capacity_ = kInline;
    return std::exchange(heap_, {});
  }

 private:
  static constexpr size_t kInline = 4096 / sizeof(T);

  T inline_[kInline];
  Buffer<T> heap_;
  T* data_ = inline_;
  size_t size_ = 0;
  size_t capacity_ = kInline;
};

}  // namespace radix
