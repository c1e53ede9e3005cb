#include "core/runtime/buffer.h"

#include <cstdint>

#include "core/runtime/pages.h"

namespace radix {

#if defined(__linux__) && !defined(RADIX_SANITIZED)
// A small block is aligned by hand, because glibc's aligned allocation is slow.
Block allocateBlock(size_t bytes) {
  if (bytes >= kLeastPagedBytes) return {takePages(bytes), BlockDeleter{bytes}};
  auto* const start = static_cast<char*>(::operator new(bytes + kCacheLine));
  const size_t skipped = (0 - reinterpret_cast<uintptr_t>(start)) % kCacheLine;
  return {start + skipped, BlockDeleter{bytes, start}};
}

void BlockDeleter::operator()(void* block) const noexcept {
  if (bytes >= kLeastPagedBytes) return returnPages(block, bytes);
  ::operator delete(allocated);
}
#else
// No extra bytes are allocated here, because they would hide an overrun from AddressSanitizer.
Block allocateBlock(size_t bytes) {
  return {::operator new (bytes, std::align_val_t{kCacheLine}), BlockDeleter{bytes}};
}

void BlockDeleter::operator()(void* block) const noexcept {
  ::operator delete (block, std::align_val_t{kCacheLine});
}
#endif

}  // namespace radix
