// The state through which another thread watches, throttles or cancels a running job.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>

namespace radix {

/// Thrown inside a job that was cancelled, so that it frees its memory on the way out.
struct Cancelled : std::exception {};

struct Control {
  std::atomic<bool> cancelled = false;
  /// Set while other jobs keep the processors busy. This job then takes no helper threads.
  std::atomic<bool> crowded = false;
  /// The job's progress, from 0 to 2^32.
  std::atomic<uint64_t> work = 0;

  static constexpr double kAllWork = 0x1p32;
  double progress() const { return static_cast<double>(work) / kAllWork; }
};

}  // namespace radix
