// What one load of the addon remembers. Each worker thread has its own.
#pragma once

#include <napi.h>

#include <cstdint>
#include <map>
#include <memory>

#include "binding/loans.h"
#include "core/runtime/simd.h"

namespace radix::binding {

class Mailbox;
class Task;

struct Instance {
  Simd simd = widestSimd();
  /// Shared with the tasks, which may outlive this.
  std::shared_ptr<Mailbox> mailbox;
  /// The tasks that have been started and not yet collected, by their numbers.
  std::map<int64_t, std::shared_ptr<Task>> tasks;
  int64_t lastTask = 0;
  Loans loans;
};

}  // namespace radix::binding
