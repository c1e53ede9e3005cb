#include "core/runtime/pages.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <random>
#include <span>
#include <vector>

#include "core/runtime/buffer.h"

#ifdef __linux__
namespace radix::test {
namespace {

TEST_CASE("blocks of pages never overlap, however they are taken and returned") {
  constexpr size_t kStep = kLeastPagedBytes / 4;
  std::mt19937_64 random(1);
  std::vector<std::span<uint8_t>> blocks(40);
  for (int round = 0; round < 1500; ++round) {
    const size_t slot = random() % blocks.size();
    std::span<uint8_t>& block = blocks[slot];
    if (!block.empty()) {
      for (size_t at = 0; at < block.size(); at += kStep) REQUIRE(block[at] == slot);
      REQUIRE(block.back() == slot);
      returnPages(block.data(), block.size());
    }
    const size_t bytes = (kLeastPagedBytes << random() % 8) + random() % 3;
    block = {static_cast<uint8_t*>(takePages(bytes)), bytes};
    REQUIRE(reinterpret_cast<uintptr_t>(block.data()) % kCacheLine == 0);
    for (size_t at = 0; at < bytes; at += kStep) block[at] = static_cast<uint8_t>(slot);
    block.back() = static_cast<uint8_t>(slot);
  }
  for (const auto& block : blocks) returnPages(block.data(), block.size());
}

}  // namespace
}  // namespace radix::test
#endif
