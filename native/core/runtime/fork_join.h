// Fork and join on helper threads that the whole process shares.
#pragma once

#include <cstddef>
#include <functional>

namespace radix {

inline constexpr unsigned kMaxThreads = 256;

/// Runs task(0) to task(count - 1) on the caller and up to `threads - 1` helpers. `crew` is the
/// thread count of the whole job. The caller takes every task that no helper has taken, so calls
/// can nest, and finish even if no thread can be started. The first exception stops further tasks
/// and is rethrown here.
void runWithHelpers(size_t count, unsigned threads, unsigned crew,
                    const std::function<void(size_t)>& task);

}  // namespace radix
