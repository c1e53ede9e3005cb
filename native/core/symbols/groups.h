// Where the group symbols go in an integer part. Groups are counted from its last digit.
#pragma once

#include <algorithm>
#include <cstddef>

namespace radix {

/// Cuts a run of `count` digits, which `after` more follow, into groups of `size`, or not at all if
/// that is 0. Calls `use(begin, length, opensGroup)` for each part. Only the first may not open
/// one.
template <class Use>
void forEachGroup(size_t count, size_t after, size_t size, const Use& use) {
  size_t begin = size == 0 ? count : std::min(count, (count + after) % size);
  if (begin > 0) use(0, begin, false);
  for (; begin < count; begin += size) use(begin, std::min(size, count - begin), true);
}

}  // namespace radix
