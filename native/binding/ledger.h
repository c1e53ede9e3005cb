// The memory that jobs have reserved. All JavaScript threads of the process share one total.
#pragma once

#include <cstdint>

#include "binding/arguments.h"

namespace radix::binding {

/// One JavaScript thread's part of the total. The thread's tasks keep it alive, because a task of
/// a terminated worker uses its memory until it stops.
class Ledger {
 public:
  Ledger() = default;
  Ledger(const Ledger&) = delete;
  Ledger& operator=(const Ledger&) = delete;
  /// Gives back whatever a terminated worker had reserved.
  ~Ledger();

  /// Reserves more memory, unless the total would pass `most`. A negative amount gives memory back.
  bool reserve(int64_t bytes, int64_t most);

 private:
  int64_t reserved_ = 0;
};

// lib/engine/native/addon.ts documents the arguments of these calls.
Napi::Value reserveMemory(Arguments& arguments);
Napi::Value reservedMemory(Arguments& arguments);

}  // namespace radix::binding
