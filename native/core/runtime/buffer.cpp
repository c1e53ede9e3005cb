#include "core/runtime/buffer.h"

#include "core/runtime/pages.h"

// AddressSanitizer sees an overrun only in memory from the usual allocator.
#if defined(__linux__) && !defined(RADIX_SANITIZED)
#define RADIX_PAGED
#endif

namespace radix {

constexpr std::align_val_t kAlignment{kCacheLine};

Block allocateBlock(size_t bytes) {
#ifdef RADIX_PAGED
  if (bytes >= kLeastPagedBytes) return {takePages(bytes), BlockDeleter{bytes}};
#endif
  return {::operator new(bytes, kAlignment), BlockDeleter{bytes}};
}

void BlockDeleter::operator()(void* block) const noexcept {
#ifdef RADIX_PAGED
  if (bytes >= kLeastPagedBytes) return returnPages(block, bytes);
#endif
  ::operator delete(block, kAlignment);
}

}  // namespace radix
