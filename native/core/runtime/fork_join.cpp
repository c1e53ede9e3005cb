#include "core/runtime/fork_join.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "core/runtime/thread.h"

namespace radix {
namespace {

// Waking a sleeping thread takes tens of microseconds, and the phases of one conversion follow
// each other more closely than that, so a thread polls this long before it sleeps.
constexpr std::chrono::microseconds kPollTime{100};

template <class Condition>
void pollBriefly(const Condition& ready) {
  const auto deadline = std::chrono::steady_clock::now() + kPollTime;
  while (!ready() && std::chrono::steady_clock::now() < deadline) std::this_thread::yield();
}

/// The tasks of one call. It lives on the caller's stack.
struct Fork {
  const std::function<void(size_t)>& task;
  size_t count;
  size_t vacancies;  // helpers that may still join
  int processor = currentProcessor();
  std::atomic<size_t> next = 0;
  std::atomic<unsigned> helping = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure = nullptr;

  void drain() noexcept {
    try {
      for (size_t index = next++; index < count; index = next++) task(index);
    } catch (...) {
      next = count;
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  }
};

class Helpers {
 public:
  /// Never destroyed: its threads may outlive static destructors.
  static Helpers& shared() {
    static Helpers& helpers = *new Helpers;
    return helpers;
  }

  void open(Fork& fork, unsigned wanted) {
    const std::lock_guard lock(mutex_);
    while (started_ < wanted && startThread([] { shared().serve(); })) ++started_;
    open_.push_back(&fork);
    hasWork_ = true;
    for (size_t woken = 0; woken < fork.vacancies; ++woken) workArrived_.notify_one();
  }

  void close(Fork& fork) {
    std::unique_lock lock(mutex_);
    withdraw(fork);
    lock.unlock();
    const auto finished = [&] { return fork.helping == 0; };
    pollBriefly(finished);
    lock.lock();
    helperLeft_.wait(lock, finished);
  }

 private:
  void withdraw(Fork& fork) {
    std::erase(open_, &fork);
    hasWork_ = !open_.empty();
  }

  Fork& join() {
    const auto available = [&] { return hasWork_.load(); };
    pollBriefly(available);
    std::unique_lock lock(mutex_);
    workArrived_.wait(lock, available);
    Fork& fork = *open_.front();
    ++fork.helping;
    if (--fork.vacancies == 0) withdraw(fork);
    return fork;
  }

  [[noreturn]] void serve() {
    for (;;) {
      Fork& fork = join();
      leaveProcessor(fork.processor);
      fork.drain();
      const std::lock_guard lock(mutex_);
      --fork.helping;
      helperLeft_.notify_all();
    }
  }

  std::mutex mutex_;
  std::condition_variable workArrived_;
  std::condition_variable helperLeft_;
  std::vector<Fork*> open_;
  std::atomic<bool> hasWork_ = false;
  unsigned started_ = 0;
};

}  // namespace

void runWithHelpers(size_t count, unsigned threads, unsigned crew,
                    const std::function<void(size_t)>& task) {
  Fork fork{.task = task, .count = count, .vacancies = std::min<size_t>(threads, count) - 1};
  Helpers::shared().open(fork, std::min(crew, kMaxThreads) - 1);
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): it loses track of a task's captures
  fork.drain();
  Helpers::shared().close(fork);
  if (fork.failure) std::rethrow_exception(fork.failure);
}

}  // namespace radix
