// The system clears a page when it is first written. Threads that write near each other would meet
// on every huge page, and clear it once each or wait, so they first take a share of the pages.
#pragma once

#include <span>

#include "core/runtime/context.h"
#include "core/runtime/pages.h"

namespace radix {

/// For memory that is about to be filled, and whose contents are undefined.
template <class T>
void populate(std::span<T> memory, const Context& context) {
  if (context.threads() == 1 || memory.size_bytes() < kLeastMappedBytes) return;
  context.forRanges(memory.size(), kHugePage / sizeof(T),
                    [&](size_t begin, size_t /*end*/) { memory[begin] = 0; });
}

}  // namespace radix
