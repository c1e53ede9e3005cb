// The C++ library's conversions of 64-bit integers: the yardstick for columns.
//   charconv WORK FROM TO REPEATS INPUT OUTPUT
// INPUT has a value on each line. WORK is `parse`, `format` or `convert`. Text is read and written
// as a column, in memory that is already warm. Prints the seconds that one repeat took, and writes
// the results to OUTPUT, each followed by a line feed.
#include <charconv>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace {

struct Column {
  std::string data;
  std::vector<int32_t> offsets{0};
};

/// The bases are constants, as in a program that is written for one conversion.
template <int From, int To>
struct Work {
  uint64_t read(size_t item) const {
    const char* const end = input.data.data() + input.offsets[item + 1];
    uint64_t value = 0;
    const auto [stop, error] =
        std::from_chars(input.data.data() + input.offsets[item], end, value, From);
    if (stop != end || error != std::errc()) std::abort();
    return value;
  }

  template <class ValueAt>
  void write(const ValueAt& valueAt) {
    char* const start = output.data.data();
    char* end = start;
    for (size_t item = 0; item < integers.size(); ++item) {
      end = std::to_chars(end, end + 64, valueAt(item), To).ptr;
      output.offsets[item + 1] = static_cast<int32_t>(end - start);
    }
  }

  void run(const std::string& work) {
    if (work == "format") return write([&](size_t item) { return integers[item]; });
    if (work == "convert") return write([&](size_t item) { return read(item); });
    for (size_t item = 0; item < integers.size(); ++item) integers[item] = read(item);
  }

  Column input;
  std::vector<uint64_t> integers = std::vector<uint64_t>(input.offsets.size() - 1);
  Column output{std::string(64 * integers.size(), '\0'), input.offsets};
};

template <int From, int To>
void race(const std::vector<std::string>& words) {
  Column input;
  std::ifstream lines(words[5]);
  for (std::string line; std::getline(lines, line);)
    input.offsets.push_back(static_cast<int32_t>(input.data.append(line).size()));
  Work<From, To> work{input};
  work.run(words[1] == "format" ? "parse" : "convert");

  const int repeats = std::stoi(words[4]);
  const auto start = std::chrono::steady_clock::now();
  for (int repeat = 0; repeat < repeats; ++repeat) work.run(words[1]);
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::cout << seconds.count() / repeats << " 0\n";

  if (words[1] == "parse") work.run("format");
  std::ofstream results(words[6]);
  const auto& [data, offsets] = work.output;
  for (size_t item = 0; item + 1 < offsets.size(); ++item)
    results.write(&data[offsets[item]], offsets[item + 1] - offsets[item]) << '\n';
}

}  // namespace

int main(int count, char** given) {
  const std::vector<std::string> words(given, given + count);
  const std::string bases = count < 7 ? "" : words[2] + " " + words[3];
  if (bases == "10 10") {
    race<10, 10>(words);
  } else if (bases == "10 36") {
    race<10, 36>(words);
  } else if (bases == "16 16") {
    race<16, 16>(words);
  } else {
    return 2;
  }
  return 0;
}
