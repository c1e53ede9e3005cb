// Buffers that finished tasks leave for reuse. Fresh memory would cost the event loop more time
// than the copy that fills it.
#pragma once

#include <cstdint>
#include <vector>

#include "core/runtime/buffer.h"

namespace radix::binding {

class Spares {
 public:
  /// A buffer of at least this size.
  Buffer<uint8_t> take(size_t bytes) {
    while (!buffers_.empty()) {
      Buffer<uint8_t> spare = std::move(buffers_.back());
      buffers_.pop_back();
      bytes_ -= spare.size();
      if (spare.size() >= bytes && spare.size() <= 2 * bytes) return spare;
    }
    return Buffer<uint8_t>(bytes);
  }

  void keep(Buffer<uint8_t> buffer) {
    if (buffer.size() == 0 || bytes_ + buffer.size() > kMostBytes) return;
    bytes_ += buffer.size();
    buffers_.push_back(std::move(buffer));
  }

 private:
  static constexpr size_t kMostBytes = size_t{4} << 20;

  std::vector<Buffer<uint8_t>> buffers_;
  size_t bytes_ = 0;
};

}  // namespace radix::binding
