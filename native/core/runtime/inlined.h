#pragma once

namespace radix {

/// Runs `work` with all that it calls compiled into it, apart from what is marked noinline.
template <class Work>
[[gnu::flatten]] auto inlined(const Work& work) {
  return work();
}

}  // namespace radix
