#include <doctest/doctest.h>

#include <atomic>
#include <stdexcept>
#include <thread>

#include "core/radix/rebase.h"
#include "core/runtime/relay.h"
#include "core/runtime/table_cache.h"
#include "test/reference.h"

namespace radix::test {
namespace {

TEST_CASE("nested forks run every task once") {
  const Context context(8, Simd::none);
  std::vector<int> runs(1000);
  context.forEach(2, [&](size_t half) {
    context.share(2).forRanges(500, 7, [&](size_t begin, size_t end) {
      for (size_t index = begin; index < end; ++index) ++runs[500 * half + index];
    });
  });
  CHECK(std::count(runs.begin(), runs.end(), 1) == 1000);
}

TEST_CASE("an exception in any thread reaches the caller") {
  const auto fail = [](size_t index) {
    if (index % 3 == 2) throw std::bad_alloc();
  };
  for (int round = 0; round < 50; ++round) {
    CHECK_THROWS_AS(Context(4, Simd::none).forEach(20, fail), std::bad_alloc);
  }
}

TEST_CASE("a relay prepares and finishes in order on the caller, and passes exceptions on") {
  const auto caller = std::this_thread::get_id();
  for (unsigned threads = 1; threads < 100; ++threads) {
    std::vector<size_t> items(20);
    size_t finished = 0;
    relay(
        items.size(), threads % 6,
        [&](size_t index) { items[index] = std::this_thread::get_id() == caller ? index + 1 : 0; },
        [&](size_t index) { items[index] *= 2; },
        [&](size_t index) {
          const bool isRight =
              items[index] == 2 * (finished + 1) && std::this_thread::get_id() == caller;
          finished += isRight ? 1 : 0;
        });
    CHECK(finished == items.size());

    const auto stage = [&](unsigned which) {
      return [fails = threads % 3 == which](size_t index) {
        if (fails && index == 7) throw std::bad_alloc();
      };
    };
    CHECK_THROWS_AS(relay(20, 1 + threads % 4, stage(0), stage(1), stage(2)), std::bad_alloc);
  }
}

TEST_CASE("the cache keeps what is in use, within its bound") {
  struct Table {
    size_t size;
    size_t bytes() const { return size; }
  };
  int builds = 0;
  const auto fetch = [&](uint64_t key, size_t size) {
    cachedTable<Table>({key}, [&] { return ++builds, Table{size}; });
  };
  for (uint64_t key = 1; key <= 20; ++key) {
    fetch(0, 100);
    fetch(key, kLargestCachedTable);
    REQUIRE(cachedBytes() <= kCacheBytes);
  }
  CHECK(builds == 21);
  fetch(1, kLargestCachedTable);
  fetch(99, kLargestCachedTable + 1);
  fetch(99, kLargestCachedTable + 1);
  CHECK(builds == 24);
}

TEST_CASE("jobs on several threads share the helpers and the cache") {
  std::atomic<int> right = 0;
  std::vector<std::thread> jobs;
  jobs.reserve(4);
  for (uint64_t seed = 0; seed < 4; ++seed) {
    jobs.emplace_back([&right, seed] {
      const Number source = randomNumber(90'000, 11, seed);
      Number target(digitsToHold(90'000, 11, 13), 13);
      rebase(source.view(), target.span(), Context(3, widestSimd()));
      right += spells(target.view(), valueOf(source.view())) ? 1 : 0;
    });
  }
  for (std::thread& job : jobs) job.join();
  CHECK(right == 4);
}

}  // namespace
}  // namespace radix::test
