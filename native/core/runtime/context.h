// What a computation may use: threads and vector instructions.
#pragma once

#include <algorithm>
#include <cstddef>

#include "core/runtime/fork_join.h"
#include "core/runtime/simd.h"

namespace radix {

class Context {
 public:
  Context(unsigned threads, Simd simd) : threads_(threads), crew_(threads), simd_(simd) {}

  unsigned threads() const { return threads_; }
  Simd simd() const { return simd_; }

  /// The context for one of `parts` pieces of work that run side by side.
  Context share(size_t parts) const {
    if (parts >= threads_) return parallelIf(false);
    Context shared = *this;
    shared.threads_ = static_cast<unsigned>((threads_ + parts - 1) / parts);
    return shared;
  }

  /// This context if the work is worth waking other threads for, and a single thread otherwise.
  Context parallelIf(bool worthwhile) const {
    Context chosen = *this;
    if (!worthwhile) chosen.threads_ = 1;
    return chosen;
  }

  /// Calls `task(index)` for each index below `count`, in any order and on any thread.
  template <class Task>
  void forEach(size_t count, const Task& task) const {
    if (threads_ > 1 && count > 1) return runWithHelpers(count, threads_, crew_, std::cref(task));
    for (size_t index = 0; index < count; ++index) task(index);
  }

  /// Calls `task(begin, end)` on ranges of `grain` that cover [0, count).
  template <class Task>
  void forRanges(size_t count, size_t grain, const Task& task) const {
    if (count <= grain) return task(size_t{0}, count);
    forEach((count + grain - 1) / grain,
            [&](size_t index) { task(index * grain, std::min(count, (index + 1) * grain)); });
  }

 private:
  unsigned threads_;  // for this piece of the work
  unsigned crew_;     // for the whole job
  Simd simd_;
};

}  // namespace radix
