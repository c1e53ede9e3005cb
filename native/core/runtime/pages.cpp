#include "core/runtime/pages.h"

#include "core/runtime/buffer.h"

#ifdef __linux__
#include <sys/mman.h>

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <map>
#include <mutex>
#include <optional>

namespace radix {
namespace {

constexpr size_t kRegionBytes = 4 * kLeastMappedBytes;
constexpr size_t kSlotBytes = kLeastPagedBytes / 2;
constexpr size_t kRegionSlots = kRegionBytes / kSlotBytes;
constexpr ptrdiff_t kKeptRegions = 1;

constexpr size_t roundedUp(size_t bytes, size_t step) { return (bytes + step - 1) / step * step; }

/// Asks the system to back a range with huge pages, wherever a whole one fits in it.
void adviseHuge(void* start, size_t bytes) {
  if (std::align(kHugePage, kHugePage, start, bytes) != nullptr)
    madvise(start, bytes - bytes % kHugePage, MADV_HUGEPAGE);
}

/// Maps `bytes`, a multiple of kHugePage, at an address aligned to a huge page. It maps one huge
/// page too many, and unmaps the excess at both ends.
char* mapAligned(size_t bytes) {
  void* mapped =
      mmap(nullptr, bytes + kHugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) throw std::bad_alloc();
  const size_t before = (0 - reinterpret_cast<uintptr_t>(mapped)) % kHugePage;
  char* const start = static_cast<char*>(mapped) + before;
  if (before > 0) munmap(mapped, before);
  munmap(start + bytes, kHugePage - before);
  adviseHuge(start, bytes);
  return start;
}

class Region {
 public:
  bool isEmpty() const { return freeSlots_ == kRegionSlots; }

  /// Takes `count` free slots in a row, and returns the first. It prefers the lowest, whose pages
  /// are likely to be in memory already.
  std::optional<size_t> take(size_t count) {
    if (count >= leastRefused_ || count > freeSlots_) return std::nullopt;
    for (size_t slot = 0, run = 0; slot < kRegionSlots; ++slot) {
      run = taken_[slot] ? 0 : run + 1;
      if (run < count) continue;
      taken_ |= maskOf(slot + 1 - count, count);
      freeSlots_ -= count;
      return slot + 1 - count;
    }
    leastRefused_ = count;
    return std::nullopt;
  }

  void give(size_t first, size_t count) {
    taken_ &= ~maskOf(first, count);
    freeSlots_ += count;
    leastRefused_ = SIZE_MAX;
  }

 private:
  using Slots = std::bitset<kRegionSlots>;

  static Slots maskOf(size_t first, size_t count) {
    return ~Slots() >> (kRegionSlots - count) << first;
  }

  Slots taken_;
  size_t freeSlots_ = kRegionSlots;
  size_t leastRefused_ = SIZE_MAX;
};

class Regions {
 public:
  /// Never destroyed: a job may still be running when the process exits.
  static Regions& shared() {
    static Regions& regions = *new Regions;
    return regions;
  }

  void* take(size_t slots) {
    const std::lock_guard lock(mutex_);
    for (auto& [start, region] : byAddress_) {
      if (const auto first = region.take(slots)) return start + *first * kSlotBytes;
    }
    char* const start = mapAligned(kRegionBytes);
    byAddress_[start].take(slots);
    return start;
  }

  void give(char* block, size_t slots) {
    const std::lock_guard lock(mutex_);
    const auto holder = byAddress_.lower_bound(block);
    auto& [start, region] = *holder;
    region.give(static_cast<size_t>(block - start) / kSlotBytes, slots);
    const auto isEmpty = [](const auto& entry) { return entry.second.isEmpty(); };
    if (!region.isEmpty() ||
        std::count_if(byAddress_.begin(), byAddress_.end(), isEmpty) <= kKeptRegions)
      return;
    munmap(start, kRegionBytes);
    byAddress_.erase(holder);
  }

 private:
  std::mutex mutex_;
  /// Sorted from the highest address down, which usually puts the oldest region first.
  std::map<char*, Region, std::greater<>> byAddress_;
};

size_t slotsFor(size_t bytes) { return roundedUp(bytes, kSlotBytes) / kSlotBytes; }

}  // namespace

void* takePages(size_t bytes) {
  if (bytes > SIZE_MAX / 2) throw std::bad_alloc();
  if (bytes >= kLeastMappedBytes) return mapAligned(roundedUp(bytes, kHugePage));
  return Regions::shared().take(slotsFor(bytes));
}

void returnPages(void* start, size_t bytes) noexcept {
  if (bytes < kLeastMappedBytes)
    return Regions::shared().give(static_cast<char*>(start), slotsFor(bytes));
  munmap(start, roundedUp(bytes, kHugePage));
}

void preferHugePages(void* start, size_t bytes) noexcept {
  if (bytes >= kLeastMappedBytes) adviseHuge(start, bytes);
}

void providePageAfter(std::span<const uint8_t> part, std::span<const uint8_t> memory) noexcept {
  // MADV_POPULATE_WRITE, which older headers lack. Kernels before 5.14 refuse it, at no harm.
  constexpr int kPopulate = 23;
  const size_t toBoundary = (0 - reinterpret_cast<uintptr_t>(part.data())) % kHugePage;
  const size_t next = static_cast<size_t>(part.data() - memory.data()) + toBoundary + kHugePage;
  if (toBoundary < part.size() && next + kHugePage <= memory.size())
    madvise(const_cast<uint8_t*>(&memory[next]), 1, kPopulate);
}

}  // namespace radix
#else
void radix::providePageAfter(std::span<const uint8_t> /*part*/,
                             std::span<const uint8_t> /*memory*/) noexcept {}
void radix::preferHugePages(void* /*start*/, size_t /*bytes*/) noexcept {}
#endif
