// Memory straight from Linux, in huge pages. A fault of 4 KiB costs more than filling it does, on
// some virtual machines fifty times as much, and malloc gives pages back whenever it likes.
#pragma once

#include <cstddef>

namespace radix {

inline constexpr size_t kHugePage = size_t{2} << 20;
/// Smaller blocks are left to malloc.
inline constexpr size_t kLeastPagedBytes = size_t{32} << 10;
/// A block of this size is a mapping of its own, and freeing it returns it to the system at
/// once. Smaller ones share regions, of which one is kept when it falls empty.
inline constexpr size_t kLeastMappedBytes = size_t{4} << 20;

#ifdef __linux__
/// Throws std::bad_alloc when the memory is not there.
void* takePages(size_t bytes);
void returnPages(void* start, size_t bytes) noexcept;
#endif

}  // namespace radix
