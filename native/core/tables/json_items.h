// Finds the cells in ordinary items of JSON: the lines of JSON Lines, or the elements of an array.
// It stops before any item that is unusual, unsound or not whole. lib/io/tables/json/ takes that
// one, and owns every rule and message.
#pragma once

#include <cstdint>
#include <span>

namespace radix {

/// A step of the paths. lib/io/tables/json/native-items.ts packs these.
struct PathStep {
  /// Its name among the names, and the steps that follow it.
  uint32_t nameBegin;
  uint32_t nameEnd;
  uint32_t nextBegin;
  uint32_t nextEnd;
  uint32_t rules;
  /// The tag of a number that it takes, as in Cell.
  uint32_t tag;
  /// What has been met here. It is written, and never read.
  uint32_t met;

  static constexpr uint32_t kTakesScalar = 1;
  /// Its next step is `*`, and no other.
  static constexpr uint32_t kTakesEvery = 2;
  /// An object or an array here is declined.
  static constexpr uint32_t kDeclines = 4;
  static constexpr uint32_t kIsOptional = 8;

  static constexpr uint32_t kReached = 1;
  static constexpr uint32_t kNull = 2;
  static constexpr uint32_t kSought = 4;
};

struct JsonPaths {
  std::span<PathStep> steps;
  std::span<const uint8_t> names;
};

struct JsonItems {
  /// After the line break or the comma of the last item that was taken.
  size_t end = 0;
  size_t lines = 0;
  /// Of `cells`, which has three for each: begin, end, and its step's tag, plus 1 for a string.
  size_t words = 0;
};

/// The items start at `start`, and `step` leads to each. Paths that are malformed throw
/// std::invalid_argument.
JsonItems findJsonItems(std::span<const uint8_t> bytes, size_t start, bool areLines,
                        const JsonPaths& paths, size_t step, std::span<int32_t> cells);

}  // namespace radix
