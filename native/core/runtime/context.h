// The threads and vector instructions that a job may use, and how it reports progress and stops.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>

#include "core/runtime/control.h"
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

  Context controlledBy(Control& control) const {
    Context controlled = *this;
    controlled.control_ = &control;
    return controlled;
  }

  /// The context for a stage that is this fraction of the work.
  Context stage(double fraction) const {
    Context part = *this;
    part.weight_ *= fraction;
    return part;
  }

  /// Reports that another `fraction` of the stage is done.
  void advance(double fraction) const {
    if (control_ != nullptr)
      control_->work += static_cast<uint64_t>(fraction * weight_ * Control::kAllWork);
  }

  /// Throws Cancelled if the job is no longer wanted.
  void checkpoint() const {
    if (control_ != nullptr && control_->cancelled) throw Cancelled();
  }

  /// Calls `task(index)` for each index below `count`, in any order and on any thread. Each call is
  /// a checkpoint, which is what makes every long loop of the core cancellable.
  template <class Task>
  void forEach(size_t count, const Task& task) const {
    const auto checked = [&](size_t index) {
      checkpoint();
      task(index);
    };
    if (threads_ > 1 && count > 1 && (control_ == nullptr || !control_->crowded)) {
      return runWithHelpers(count, threads_, crew_, std::cref(checked));
    }
    for (size_t index = 0; index < count; ++index) checked(index);
  }

  /// How many of `count` freshly allocated bytes one thread should fill at a time. The size grows
  /// up to a huge page: the first thread to touch a page clears it and has it in its cache, while
  /// any other thread would have to wait.
  size_t grainToFill(size_t count, size_t least) const {
    return std::max(least,
                    std::min(size_t{1} << 21, std::bit_floor(count / (4 * size_t{threads_}))));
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
  Control* control_ = nullptr;
  double weight_ = 1;  // this stage's part of the whole job
};

}  // namespace radix
