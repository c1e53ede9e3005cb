#include "core/runtime/buffer.h"

#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace radix {
namespace {

constexpr std::align_val_t kAlignment{kCacheLine};

#ifdef __linux__
constexpr size_t kHugePage = size_t{2} << 20;
// From here on a block is its own mapping: it gets huge pages, and freeing it returns it to the
// system at once. Smaller blocks are better served by the pages that malloc keeps warm.
constexpr size_t kMappedBytes = 2 * kHugePage;
#endif

}  // namespace

void preferHugePages([[maybe_unused]] void* start, [[maybe_unused]] size_t bytes) noexcept {
#ifdef __linux__
  if (bytes < kMappedBytes) return;
  if (std::align(kHugePage, kHugePage, start, bytes) == nullptr) return;
  madvise(start, bytes - bytes % kHugePage, MADV_HUGEPAGE);
#endif
}

Block allocateBlock(size_t bytes) {
#ifdef __linux__
  if (bytes >= kMappedBytes) {
    void* block = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (block == MAP_FAILED) throw std::bad_alloc();
    preferHugePages(block, bytes);
    return {block, BlockDeleter{bytes}};
  }
#endif
  return {::operator new(bytes, kAlignment), BlockDeleter{bytes}};
}

void BlockDeleter::operator()(void* block) const noexcept {
#ifdef __linux__
  if (bytes >= kMappedBytes) {
    munmap(block, bytes);
    return;
  }
#endif
  ::operator delete(block, kAlignment);
}

}  // namespace radix
