#include "core/runtime/scheduler.h"

#include <doctest/doctest.h>

#include <atomic>
#include <cmath>
#include <functional>
#include <future>
#include <random>
#include <set>
#include <thread>

#include "core/radix/rebase.h"
#include "test/reference.h"

namespace radix::test {
namespace {

class Conversion : public BackgroundJob {
 public:
  /// If `isEndless`, the job converts again and again until it is cancelled.
  explicit Conversion(bool isEndless)
      : source_(randomNumber(30'000, 10)),
        target_(digitsToHold(30'000, 10, 36), 36),
        isEndless_(isEndless) {}

  void run() noexcept override {
    try {
      const Context context = Context(2, widestSimd()).controlledBy(control);
      do {
        context.checkpoint();
        rebase(source_.view(), target_.span(), context);
      } while (isEndless_);
      outcome_.set_value(spells(target_.view(), valueOf(source_.view())));
    } catch (...) {
      outcome_.set_exception(std::current_exception());
    }
  }

  void announce() noexcept override { announced_.set_value(); }

  bool isRight() {
    announced_.get_future().wait();
    return result_.get();
  }

 private:
  Number source_;
  Number target_;
  bool isEndless_;
  std::promise<void> announced_;
  std::promise<bool> outcome_;
  std::future<bool> result_ = outcome_.get_future();
};

TEST_CASE("short background jobs pass long ones, and each ends once: finished or cancelled") {
  std::vector<std::shared_ptr<Conversion>> jobs;
  for (size_t index = 0; index < 12; ++index)
    jobs.push_back(std::make_shared<Conversion>(index % 2 == 1));
  for (size_t index = 0; index < jobs.size(); ++index)
    schedule(jobs[index], index % 2 == 0 ? 1e5 : 1e7, 2);
  while (jobs[1]->control.progress() == 0) std::this_thread::yield();
  for (size_t index = 0; index < jobs.size(); index += 2) {
    CHECK(jobs[index]->isRight());
    CHECK(jobs[index]->control.progress() == doctest::Approx(1).epsilon(0.05));
  }

  for (size_t index = 1; index < jobs.size(); index += 2) cancel(*jobs[index]);
  for (size_t index = 1; index < jobs.size(); index += 2)
    CHECK_THROWS_AS(jobs[index]->isRight(), Cancelled);
}

struct Errand : BackgroundJob {
  Errand(std::function<void()> onRun, std::function<void()> onEnd)
      : work(std::move(onRun)), end(std::move(onEnd)) {}

  void run() noexcept override { work(); }
  void announce() noexcept override { end(); }

  std::function<void()> work;
  std::function<void()> end;
};

void waitFor(const std::atomic<int>& count, int wanted) {
  while (count < wanted) std::this_thread::yield();
}

TEST_CASE("small jobs share one thread, and are announced once more have ended than wait") {
  constexpr int kJobs = 20;
  constexpr int kHeld = 11;
  std::atomic<int> allQueued = 0;
  std::atomic<int> announced = 0;
  std::set<std::thread::id> threads;
  std::vector<int> runBefore;
  int run = 0;
  const auto work = [&] {
    waitFor(allQueued, 1);
    threads.insert(std::this_thread::get_id());
    ++run;
  };
  const auto end = [&] {
    runBefore.push_back(run);
    ++announced;
  };
  for (int job = 0; job < kHeld; ++job) schedule(std::make_shared<Errand>(work, end), 1000, 2);
  for (int job = kHeld; job < kJobs; ++job) {
    const auto waitForHeld = [&] { waitFor(announced, kHeld); };
    schedule(std::make_shared<Errand>(waitForHeld, [&] { ++announced; }), 1000, 2);
  }
  ++allQueued;
  waitFor(announced, kJobs);
  CHECK(threads.size() == 1);
  CHECK(runBefore == std::vector<int>(kHeld, kHeld));
}

TEST_CASE("a small job is announced without waiting for a large one that its thread runs next") {
  std::atomic<int> allQueued = 0;
  std::atomic<int> announced = 0;
  const auto end = [&] { ++announced; };
  schedule(std::make_shared<Errand>([&] { waitFor(allQueued, 1); }, end), 1000, 2);
  for (int job = 0; job < 4; ++job)
    schedule(std::make_shared<Errand>([&] { waitFor(announced, 1); }, end), 1e7, 2);
  ++allQueued;
  waitFor(announced, 5);
  CHECK(announced == 5);
}

TEST_CASE("jobs of all sizes from several threads, some cancelled, each run and end once") {
  constexpr int kJobs = 3000;
  std::atomic<int> announced = 0;
  std::array<std::vector<int>, 3> states;
  std::vector<std::thread> callers;
  callers.reserve(states.size());
  for (std::vector<int>& own : states) {
    own.resize(kJobs);
    callers.emplace_back([&] {
      std::mt19937_64 random(static_cast<uint64_t>(&own - states.data()));
      for (int& state : own) {
        const auto end = [&] {
          state *= 10;
          ++announced;
        };
        const auto job = std::make_shared<Errand>([&] { ++state; }, end);
        schedule(job, std::ldexp(1, static_cast<int>(random() % 28)), 2);
        if (random() % 4 == 0) cancel(*job);
        if (random() % 16 == 0) std::this_thread::yield();
      }
    });
  }
  for (std::thread& caller : callers) caller.join();
  waitFor(announced, 3 * kJobs);
  for (const std::vector<int>& own : states) CHECK(own == std::vector<int>(kJobs, 10));
}

}  // namespace
}  // namespace radix::test
