// The threads that run background jobs, for the whole process. They are not libuv's, so file and
// DNS work never waits for a conversion.
#pragma once

#include <exception>
#include <memory>

#include "core/runtime/control.h"

namespace radix {

/// The system has refused to start a thread.
struct NoThread : std::exception {};

class BackgroundJob {
 public:
  virtual ~BackgroundJob() = default;

  /// Called once, on a thread of the scheduler or, if cancelled before its turn, in cancel().
  virtual void run() noexcept = 0;
  /// Called once after run(), to notify whoever waits. After a small job, a few more may run first.
  virtual void announce() noexcept = 0;

  Control control;
};

/// Queues a job. There are four queues, by size in bits, and each runs up to `processors` jobs at a
/// time. So a job only waits for jobs of about its own size, and the system shares the processors
/// between the queues. Jobs too small to be worth waking a thread share one thread, and are
/// announced together. Throws NoThread if no thread exists and none can be started.
void schedule(std::shared_ptr<BackgroundJob> job, double bits, unsigned processors);

/// Makes a job stop at its next checkpoint, or at once if it has not begun.
void cancel(BackgroundJob& job);

}  // namespace radix
