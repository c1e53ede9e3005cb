// Finds the cells in ordinary items of JSON: the lines of JSON Lines, or the elements of an array.
// It stops before any item that is unusual, malformed or incomplete. lib/io/tables/json/ takes that
// item, and owns every rule and message.
#pragma once

#include <cstdint>
#include <span>

namespace radix {

/// A node in the tree of paths. lib/io/tables/json/native-items.ts serialises these.
struct PathStep {
  /// The range of its name in `JsonPaths::names`, and of its next steps in `JsonPaths::steps`.
  uint32_t nameBegin;
  uint32_t nameEnd;
  uint32_t nextBegin;
  uint32_t nextEnd;
  uint32_t rules;
  /// The Cell::tag of a number that is found at this step.
  uint32_t tag;
  /// An output: kReached, kNull and kSought record what the scan has met at this step.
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
  /// The words written to `cells`, three a cell: begin, end, and the step's tag (+1 for a string).
  size_t words = 0;
};

/// Scans items from `start` on, matching each against `paths.steps[step]`. Throws
/// std::invalid_argument if `paths` is malformed.
JsonItems findJsonItems(std::span<const uint8_t> bytes, size_t start, bool areLines,
                        const JsonPaths& paths, size_t step, std::span<int32_t> cells);

}  // namespace radix
