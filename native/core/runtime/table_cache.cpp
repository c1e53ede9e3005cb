#include "core/runtime/table_cache.h"

#include <list>
#include <map>
#include <mutex>

namespace radix {
namespace {

// What the list, the map and the allocator spend on an entry, rounded up.
constexpr size_t kEntryOverhead = 512;

struct Entry {
  TableKey key;
  std::shared_ptr<const void> table;
  size_t bytes;
};

struct Cache {
  std::mutex mutex;
  std::list<Entry> byRecency;
  std::map<TableKey, std::list<Entry>::iterator> byKey;
  size_t bytes = 0;
};

/// Never destroyed: a job may still be running when the process exits.
Cache& sharedCache() {
  static Cache& cache = *new Cache;
  return cache;
}

}  // namespace

std::shared_ptr<const void> findTable(const TableKey& key) {
  Cache& cache = sharedCache();
  const std::lock_guard lock(cache.mutex);
  const auto found = cache.byKey.find(key);
  if (found == cache.byKey.end()) return nullptr;
  cache.byRecency.splice(cache.byRecency.begin(), cache.byRecency, found->second);
  return found->second->table;
}

void keepTable(const TableKey& key, std::shared_ptr<const void> table, size_t bytes) {
  if (bytes > kLargestCachedTable) return;
  // Whatever can throw comes before the cache changes.
  std::list<Entry> fresh{{key, std::move(table), bytes + kEntryOverhead}};
  Cache& cache = sharedCache();
  const std::lock_guard lock(cache.mutex);
  if (!cache.byKey.emplace(key, fresh.begin()).second) return;
  cache.bytes += fresh.front().bytes;
  cache.byRecency.splice(cache.byRecency.begin(), fresh);
  while (cache.bytes > kCacheBytes) {
    cache.bytes -= cache.byRecency.back().bytes;
    cache.byKey.erase(cache.byRecency.back().key);
    cache.byRecency.pop_back();
  }
}

size_t cachedBytes() {
  Cache& cache = sharedCache();
  const std::lock_guard lock(cache.mutex);
  return cache.bytes;
}

}  // namespace radix
