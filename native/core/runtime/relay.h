// Work whose first and last stage only the calling thread can do, such as Node-API calls. Helpers
// do the middle stage meanwhile, so it costs the caller nothing as long as they keep up.
#pragma once

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

#include "core/runtime/fork_join.h"

namespace radix {

/// For each index below `count`: `prepare` on the caller and in order, then `work` on any thread,
/// then `finish` on the caller and in order. An exception in any of them is rethrown here.
template <class Prepare, class Work, class Finish>
void relay(size_t count, unsigned threads, const Prepare& prepare, const Work& work,
           const Finish& finish) {
  if (threads < 2 || count < 2) {
    for (size_t index = 0; index < count; ++index) {
      prepare(index);
      work(index);
      finish(index);
    }
    return;
  }
  std::atomic<size_t> prepared = 0;
  std::atomic<size_t> claimed = 0;
  std::atomic<bool> failed = false;
  std::vector<std::atomic<bool>> done(count);
  const auto workOrWait = [&] {
    size_t index = claimed;
    if (index >= prepared) return std::this_thread::yield();
    if (!claimed.compare_exchange_strong(index, index + 1)) return;
    work(index);
    done[index] = true;
  };
  const auto lead = [&] {
    for (size_t index = 0; index < count; prepared = ++index) prepare(index);
    for (size_t index = 0; index < count; ++index) {
      while (!done[index] && !failed) workOrWait();
      if (failed) return;
      finish(index);
    }
  };
  // A helper stays in its task until the caller has begun one, so the caller always gets a task.
  const size_t tasks = std::min<size_t>(threads, count);
  runWithHelpers(tasks, threads, threads, [&, caller = std::this_thread::get_id()](size_t) {
    try {
      if (std::this_thread::get_id() == caller && prepared == 0) lead();
      while (claimed < count && !failed) workOrWait();
    } catch (...) {
      failed = true;
      throw;
    }
  });
}

}  // namespace radix
