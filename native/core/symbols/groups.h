// Where the group symbols go in an integer part. Groups are counted from its last digit.
#pragma once

#include <algorithm>
#include <cstddef>

namespace radix {

/// Cuts a run of `count` digits into groups of `size` (0 for no groups), given that `after` more
/// digits follow the run. Calls `use(begin, length, opensGroup)` for each part. Only the first part
/// can start inside a group.
template <class Use>
void forEachGroup(size_t count, size_t after, size_t size, const Use& use) {
  size_t begin = size == 0 ? count : std::min(count, (count + after) % size);
  if (begin > 0) use(0, begin, false);
  for (; begin < count; begin += size) use(begin, std::min(size, count - begin), true);
}

}  // namespace radix
