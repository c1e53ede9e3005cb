#include "core/runtime/scheduler.h"

#include <algorithm>
#include <array>
#include <condition_variable>
#include <cstdint>
#include <list>
#include <mutex>

#include "core/runtime/thread.h"

namespace radix {
namespace {

// The largest job of each queue but the last: about 80,000, 1.3M and 20M decimal digits.
constexpr std::array<double, 3> kQueueBits{0x1p18, 0x1p22, 0x1p26};
// One thread is woken per this much work, about 20,000 digits. Less work is not worth a wake-up.
constexpr uint64_t kWakingBits = uint64_t{1} << 16;
// Announcing a job wakes an event loop, which costs the loop as much time as 20,000 digits. So a
// thread delays announcing its ended jobs while at least as many still wait, for up to this much
// work: a few milliseconds.
constexpr uint64_t kMostHeldBits = uint64_t{1} << 22;

struct Queued {
  std::shared_ptr<BackgroundJob> job;
  uint64_t bits;
};
using QueuedJobs = std::list<Queued>;

struct Queue {
  QueuedJobs waiting;
  QueuedJobs running;
  /// The total size of the waiting and running jobs.
  uint64_t bits = 0;

  size_t threadsWanted(size_t processors) const {
    const size_t worthWaking = (bits + kWakingBits - 1) / kWakingBits;
    return std::max(running.size(),
                    std::min({processors, running.size() + waiting.size(), worthWaking}));
  }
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
    QueuedJobs entry{{std::move(job), static_cast<uint64_t>(bits) + 1}};
    Queue& queue = queues_[static_cast<size_t>(rank)];
    std::unique_lock lock(mutex_);
    processors_ = std::max<size_t>(processors_, processors);
    if (awake_ + asleep_ == 0 && !startOne()) throw NoThread();
    queue.bits += entry.front().bits;
    queue.waiting.splice(queue.waiting.end(), entry);
    tellCrowding();
    const bool wakes = callThreads();
    lock.unlock();
    if (wakes) called_.notify_one();
  }

  /// Removes the job from its queue and returns it, or null if it has already started.
  std::shared_ptr<BackgroundJob> withdraw(const BackgroundJob& job) {
    const std::lock_guard lock(mutex_);
    for (Queue& queue : queues_) {
      const auto found = std::find_if(queue.waiting.begin(), queue.waiting.end(),
                                      [&](const Queued& other) { return other.job.get() == &job; });
      if (found == queue.waiting.end()) continue;
      auto withdrawn = std::move(found->job);
      queue.bits -= found->bits;
      queue.waiting.erase(found);
      return withdrawn;
    }
    return nullptr;
  }

 private:
  size_t threadsWanted() const {
    size_t count = 0;
    for (const Queue& queue : queues_) count += queue.threadsWanted(processors_);
    return count;
  }

  bool startOne() {
    if (!startThread([] { shared().serve(); })) return false;
    ++awake_;
    return true;
  }

  /// Starts or calls one more thread, if one is wanted. Returns true if a sleeper must be notified.
  bool callThreads() {
    if (awake_ >= threadsWanted()) return false;
    if (asleep_ == 0) return startOne(), false;
    --asleep_;
    ++awake_;
    ++calls_;
    return true;
  }

  void tellCrowding() {
    const size_t busy = threadsWanted();
    for (Queue& queue : queues_) {
      for (const Queued& entry : queue.running)
        entry.job->control.crowded = busy > 1 && busy >= processors_;
    }
  }

  Queue* readyQueue() {
    for (Queue& queue : queues_) {
      if (queue.running.size() < queue.threadsWanted(processors_)) return &queue;
    }
    return nullptr;
  }

  void sleep(std::unique_lock<std::mutex>& lock) {
    --awake_;
    ++asleep_;
    called_.wait(lock, [&] { return calls_ > 0; });
    --calls_;
  }

  /// Runs the queue's next job, moves it to `ended` and returns its bits.
  uint64_t runNext(Queue& queue, QueuedJobs& ended, std::unique_lock<std::mutex>& lock) {
    const auto entry = queue.waiting.begin();
    queue.running.splice(queue.running.end(), queue.waiting, entry);
    tellCrowding();
    // One job that arrives may make several threads worth waking, and each wakes the next.
    if (callThreads()) called_.notify_one();
    lock.unlock();
    entry->job->run();
    lock.lock();
    queue.bits -= entry->bits;
    ended.splice(ended.end(), queue.running, entry);
    tellCrowding();
    return entry->bits;
  }

  [[noreturn]] void serve() {
    lowerPriority();
    std::unique_lock lock(mutex_);
    for (;;) {
      while (readyQueue() == nullptr) sleep(lock);
      QueuedJobs ended;
      Queue& queue = *readyQueue();
      for (uint64_t held = runNext(queue, ended, lock); readyQueue() == &queue;) {
        const bool isDue = ended.size() > queue.waiting.size() ||
                           held + queue.waiting.front().bits > kMostHeldBits;
        if (isDue) break;
        held += runNext(queue, ended, lock);
      }
      lock.unlock();
      for (const Queued& entry : ended) entry.job->announce();
      ended.clear();
      lock.lock();
    }
  }

  std::mutex mutex_;
  std::condition_variable called_;
  std::array<Queue, kQueueBits.size() + 1> queues_;
  size_t processors_ = 1;
  /// A thread counts as awake once it is called. `calls_` counts the calls not yet answered.
  size_t awake_ = 0;
  size_t asleep_ = 0;
  size_t calls_ = 0;
};

}  // namespace

void schedule(std::shared_ptr<BackgroundJob> job, double bits, unsigned processors) {
  Scheduler::shared().add(std::move(job), bits, processors);
}

void cancel(BackgroundJob& job) {
  job.control.cancelled = true;
  if (const auto waiting = Scheduler::shared().withdraw(job)) {
    waiting->run();
    waiting->announce();
  }
}

}  // namespace radix
