#include "core/runtime/scheduler.h"

#include <algorithm>
#include <array>
#include <condition_variable>
#include <list>
#include <mutex>

#include "core/runtime/thread.h"

namespace radix {
namespace {

// The largest job of each queue but the last: about 80,000, 1.3M and 20M decimal digits.
constexpr std::array<double, 3> kQueueBits{0x1p18, 0x1p22, 0x1p26};

using Jobs = std::list<std::shared_ptr<BackgroundJob>>;

struct Queue {
  Jobs waiting;
  Jobs running;
};

class Scheduler {
 public:
  /// Never destroyed: its threads may outlive static destructors.
  static Scheduler& shared() {
    static Scheduler& scheduler = *new Scheduler;
    return scheduler;
  }

  void add(std::shared_ptr<BackgroundJob> job, double bits, unsigned processors) {
    const auto rank =
        std::lower_bound(kQueueBits.begin(), kQueueBits.end(), bits) - kQueueBits.begin();
    Jobs entry{std::move(job)};
    const std::lock_guard lock(mutex_);
    processors_ = std::max<size_t>(processors_, processors);
    Queue& queue = queues_[static_cast<size_t>(rank)];
    const bool canRun = queue.running.size() + queue.waiting.size() < processors_;
    if (canRun && threads_ <= runnable() && startThread([] { shared().serve(); })) ++threads_;
    if (threads_ == 0) throw NoThread();
    queue.waiting.splice(queue.waiting.end(), entry);
    tellCrowding();
    jobArrived_.notify_one();
  }

  /// Removes the job from its queue and returns it, or null if it has already started.
  std::shared_ptr<BackgroundJob> withdraw(const BackgroundJob& job) {
    const std::lock_guard lock(mutex_);
    for (Queue& queue : queues_) {
      const auto found = std::find_if(queue.waiting.begin(), queue.waiting.end(),
                                      [&](const auto& other) { return other.get() == &job; });
      if (found == queue.waiting.end()) continue;
      auto withdrawn = std::move(*found);
      queue.waiting.erase(found);
      return withdrawn;
    }
    return nullptr;
  }

 private:
  /// How many jobs are running, or would be if there were enough threads.
  size_t runnable() const {
    size_t count = 0;
    for (const Queue& queue : queues_)
      count += std::min(processors_, queue.running.size() + queue.waiting.size());
    return count;
  }

  void tellCrowding() {
    const size_t jobs = runnable();
    for (Queue& queue : queues_) {
      for (const auto& job : queue.running) job->control.crowded = jobs > 1 && jobs >= processors_;
    }
  }

  Queue* readyQueue() {
    for (Queue& queue : queues_) {
      if (!queue.waiting.empty() && queue.running.size() < processors_) return &queue;
    }
    return nullptr;
  }

  [[noreturn]] void serve() {
    lowerPriority();
    std::unique_lock lock(mutex_);
    for (;;) {
      jobArrived_.wait(lock, [&] { return readyQueue() != nullptr; });
      Queue& queue = *readyQueue();
      const auto job = queue.waiting.begin();
      queue.running.splice(queue.running.end(), queue.waiting, job);
      tellCrowding();
      lock.unlock();
      (*job)->run();
      lock.lock();
      queue.running.erase(job);
      tellCrowding();
    }
  }

  std::mutex mutex_;
  std::condition_variable jobArrived_;
  std::array<Queue, kQueueBits.size() + 1> queues_;
  size_t processors_ = 1;
  size_t threads_ = 0;
};

}  // namespace

void schedule(std::shared_ptr<BackgroundJob> job, double bits, unsigned processors) {
  Scheduler::shared().add(std::move(job), bits, processors);
}

void cancel(BackgroundJob& job) {
  job.control.cancelled = true;
  if (const auto waiting = Scheduler::shared().withdraw(job)) waiting->run();
}

}  // namespace radix
