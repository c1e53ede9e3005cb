#pragma once

namespace radix {

/// Runs `work` with every function that it calls inlined, except those marked noinline.
template <class Work>
[[gnu::flatten]] auto inlined(const Work& work) {
  return work();
}

}  // namespace radix
