// What one load of the addon remembers. Each worker thread has its own.
#pragma once

#include <napi.h>

#include <cstdint>
#include <map>
#include <memory>

#include "binding/loans.h"
#include "binding/spares.h"
#include "core/runtime/simd.h"

namespace radix::binding {

class Ledger;
class Mailbox;
class Task;

/// A task, and the function to call when it has ended.
struct StartedTask {
  std::shared_ptr<Task> task;
  Napi::FunctionReference onEnd;
};

struct Instance {
  Simd simd = widestSimd();
  /// The mailbox and the ledger are shared with the tasks, which may outlive the instance.
  std::shared_ptr<Mailbox> mailbox;
  std::shared_ptr<Ledger> ledger;
  /// The tasks that have been started and not yet collected, by their numbers.
  std::map<int64_t, StartedTask> tasks;
  int64_t lastTask = 0;
  Loans loans;
  Spares spares;
};

}  // namespace radix::binding
