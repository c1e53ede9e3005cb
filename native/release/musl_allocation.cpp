// Caches freed blocks for the addon and its GMP. musl's malloc maps and unmaps pages for nearly
// every block of a few kilobytes, which makes a batch thirteen times slower, and GMP three times.
//
// Each block comes straight from malloc, with no header. So other code may free these blocks, and
// this code may free any block from malloc.
#include <gmp.h>
#include <malloc.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstdlib>
#include <new>

extern "C" {
void* gmpAllocate(size_t bytes) asm("__gmp_default_allocate");
void gmpFree(void* block, size_t bytes) asm("__gmp_default_free");
}

namespace {

constexpr size_t kLeastBytes = 64;
constexpr size_t kMostBytes = size_t{4} << 20;
/// The cache's limit. It is within the headroom that lib/foundation/memory/budget.ts leaves.
constexpr size_t kKeptBytes = size_t{12} << 20;
constexpr size_t kBlocksOfASize = 16;

/// The largest size class within `bytes`. The classes are 4, 5, 6 and 7 times each power of two.
constexpr size_t rankWithin(size_t bytes) {
  const auto shift = static_cast<size_t>(std::bit_width(bytes)) - 3;
  return 4 * shift + (bytes >> shift) - 4;
}

constexpr size_t bytesOfRank(size_t rank) { return (4 + rank % 4) << rank / 4; }

std::array<std::array<std::atomic<void*>, kBlocksOfASize>, rankWithin(kMostBytes) + 1> kept;
std::atomic<size_t> keptBytes = 0;

/// A block from the cache or from malloc, or null if there is no memory.
void* take(size_t bytes) noexcept {
  if (bytes > kMostBytes) return std::malloc(bytes);
  const size_t rank = rankWithin(std::max(bytes, kLeastBytes) - 1) + 1;
  for (auto& slot : kept[rank]) {
    if (slot.load(std::memory_order_relaxed) == nullptr) continue;
    if (void* const block = slot.exchange(nullptr)) {
      keptBytes -= bytesOfRank(rank);
      return block;
    }
  }
  return std::malloc(bytesOfRank(rank));
}

bool keep(void* block, size_t rank) noexcept {
  if ((keptBytes += bytesOfRank(rank)) <= kKeptBytes) {
    for (auto& slot : kept[rank]) {
      void* vacant = nullptr;
      if (slot.load(std::memory_order_relaxed) == nullptr &&
          slot.compare_exchange_strong(vacant, block))
        return true;
    }
  }
  keptBytes -= bytesOfRank(rank);
  return false;
}

void give(void* block) noexcept {
  const size_t bytes = malloc_usable_size(block);
  if (bytes < kLeastBytes || bytes > kMostBytes || !keep(block, rankWithin(bytes)))
    std::free(block);
}

/// Makes GMP allocate through the cache, unless other code has already set GMP's allocator, which
/// is process-wide. musl never unloads the addon, so these functions stay valid.
[[gnu::constructor]] void serveGmp() {
  void* (*allocate)(size_t) = nullptr;
  void (*release)(void*, size_t) = nullptr;
  mp_get_memory_functions(&allocate, nullptr, &release);
  if (allocate != gmpAllocate || release != gmpFree) return;
  mp_set_memory_functions(
      [](size_t bytes) {
        void* const block = take(bytes);
        return block != nullptr ? block : gmpAllocate(bytes);
      },
      nullptr, [](void* block, size_t) { give(block); });
}

}  // namespace

void* operator new(size_t bytes) {
  void* const block = take(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept { give(block); }
void operator delete(void* block, size_t) noexcept { give(block); }
