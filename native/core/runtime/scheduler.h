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
  /// Called once after run(), to tell whoever waits. A small job's call may wait for the next few.
  virtual void announce() noexcept = 0;

  Control control;
};

/// Jobs wait in one of four queues, by their size in bits, and each queue runs up to `processors`
/// at a time. So a job only ever waits for jobs of about its own size, and the system shares the
/// processors between the queues. Jobs that are too small to wake a thread for share one, and are
/// announced together. Throws NoThread if there is none to run it.
void schedule(std::shared_ptr<BackgroundJob> job, double bits, unsigned processors);

/// Makes a job stop at its next checkpoint, or at once if it has not begun.
void cancel(BackgroundJob& job);

}  // namespace radix
