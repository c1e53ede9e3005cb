// What the libFuzzer targets share.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <string>
#include <vector>

namespace radix::test {

inline void require(bool holds, int line = __builtin_LINE()) {
  if (holds) return;
  std::cerr << "The requirement on line " << line << " fails\n";
  std::abort();
}

inline std::vector<uint8_t> contentOf(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// Loads a `Tables` from each numbered folder that write-tables.mjs has made under `parent`.
template <class Tables>
std::vector<Tables> loadAll(const std::filesystem::path& parent) {
  std::vector<Tables> all;
  while (std::filesystem::exists(parent / std::to_string(all.size())))
    all.emplace_back(parent / std::to_string(all.size()));
  require(!all.empty());
  return all;
}

}  // namespace radix::test
