// Tables that are costly to build, kept between calls and shared by all threads.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <typeindex>

namespace radix {

/// The limit on all cached tables together. The least recently used are evicted first.
inline constexpr size_t kCacheBytes = size_t{64} << 20;
/// A larger table is built anew for each job, because it would push out too many others.
inline constexpr size_t kLargestCachedTable = kCacheBytes / 4;

struct TableKey {
  std::array<uint64_t, 4> parameters;
  std::type_index type;
  // NOLINTNEXTLINE(modernize-use-nullptr): it mistakes the 0 that an ordering is compared with
  auto operator<=>(const TableKey&) const = default;
};

std::shared_ptr<const void> findTable(const TableKey& key);
void keepTable(const TableKey& key, std::shared_ptr<const void> table, size_t bytes);
size_t cachedBytes();

/// The table of this type and these parameters, from the cache or else from `build()`. No lock is
/// held while it is built, so two threads may both build it; the results are equal.
template <class Table, class Build>
std::shared_ptr<const Table> cachedTable(const std::array<uint64_t, 4>& parameters,
                                         const Build& build) {
  const TableKey key{parameters, typeid(Table)};
  if (auto found = findTable(key)) return std::static_pointer_cast<const Table>(std::move(found));
  auto table = std::make_shared<const Table>(build());
  keepTable(key, table, table->bytes());
  return table;
}

}  // namespace radix
