// The system clears a page when it is first written. Threads that write near each other would all
// fault on each huge page, and each clear it or wait. So they first share out the pages to touch.
#pragma once

#include <span>

#include "core/runtime/context.h"
#include "core/runtime/pages.h"

namespace radix {

/// Touches each huge page of `memory`, whose contents are undefined and about to be overwritten.
template <class T>
void populate(std::span<T> memory, const Context& context) {
  if (context.threads() == 1 || memory.size_bytes() < kLeastMappedBytes) return;
  context.forRanges(memory.size(), kHugePage / sizeof(T),
                    [&](size_t begin, size_t /*end*/) { memory[begin] = 0; });
}

}  // namespace radix
