// The computations that may take long. Each takes its arguments and returns its result on the
// JavaScript thread, and runs on any thread. lib/engine/native/addon.ts documents the arguments.
#pragma once

#include <memory>
#include <optional>

#include "binding/arguments.h"

namespace radix::binding {

class Operation {
 public:
  virtual ~Operation() = default;

  /// Stops pointing into JavaScript's memory: shares what is on loan, and copies the rest.
  virtual void secure(const Loans& /*loans*/) {}
  /// Whether the operation uses JavaScript's memory, which the caller keeps alive until it ends. A
  /// terminated worker must wait for such an operation, so it has to stop soon when cancelled.
  virtual bool worksInPlace() const { return false; }
  virtual void run(const Context& context) = 0;
  virtual Napi::Value result(Napi::Env env) = 0;
  /// After secure(): the digits that have yet to be copied to the caller's target array.
  virtual std::optional<DigitView> digits() { return std::nullopt; }
};

/// Reads the number of an operation, and then its arguments.
std::unique_ptr<Operation> operationFrom(Arguments& arguments);

}  // namespace radix::binding
