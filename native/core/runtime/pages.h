// Memory straight from Linux, in huge pages. Faulting in a 4 KiB page costs more than filling it
// (fifty times as much on some virtual machines), and malloc gives pages back unpredictably.
#pragma once

#include <cstddef>

namespace radix {

inline constexpr size_t kHugePage = size_t{2} << 20;
/// Smaller blocks are left to malloc.
inline constexpr size_t kLeastPagedBytes = size_t{32} << 10;
/// A block of at least this size has its own mapping, which is unmapped as soon as it is freed.
/// Smaller blocks share regions, and one empty region is kept for reuse.
inline constexpr size_t kLeastMappedBytes = size_t{4} << 20;

#ifdef __linux__
/// Throws std::bad_alloc if memory runs out.
void* takePages(size_t bytes);
void returnPages(void* start, size_t bytes) noexcept;
#endif

}  // namespace radix
