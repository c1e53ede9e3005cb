// The short converter on a real table, behind an interface that compiles quickly and returns
// strings that are easy to compare. All text here is UTF-8.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/gmp/integer.h"
#include "core/short/converter.h"

namespace radix::test {

/// Stands for the result of a value that is left to the general path.
inline constexpr const char* kNoResult = "(declined)";

struct Example {
  std::string_view given;
  std::string_view expected;
};

/// Each method runs at every vector level and with every type of code unit that applies, on buffers
/// with no spare room. It fails the test if the runs disagree, or if a run declines the value and
/// still writes something.
class Conversion {
 public:
  /// The name is one that conversions.mjs lists, such as "10 to 16 width=4".
  explicit Conversion(std::string_view name);

  std::string convert(std::string_view text) const;
  /// Returns the unscaled number in decimal, and then its places if any: "-15 places=1" for -1.5.
  std::string parse(std::string_view text) const;
  /// The number is unscaled × (the source's base)^-places.
  std::string format(const Integer& unscaled, size_t places = 0) const;
  /// Bytes are spelled in upper-case hex. A decoded zero digit in front gives a zero byte.
  std::string encode(std::string_view bytes) const;
  std::string decode(std::string_view text) const;

  /// These check the results of convert().
  void gives(std::string_view text, std::string_view expected) const;
  void gives(std::initializer_list<Example> examples) const;
  void declines(std::initializer_list<std::string_view> texts) const;

  /// Checks a result of any method. A failure names the conversion and what it was given.
  void check(std::string_view given, std::string_view result, std::string_view expected) const;

  /// The converter at the widest vector level.
  const ShortConverter& converter() const { return *converters_.back(); }

 private:
  template <class Run>
  std::string agreed(std::string_view given, const Run& run) const;

  std::string name_;
  std::vector<uint8_t> rules_;
  std::vector<uint8_t> reading_;
  std::vector<uint8_t> writing_;
  std::vector<std::unique_ptr<ShortConverter>> converters_;
};

/// One of a conversion's three tables: "rules", "reading" or "writing".
std::vector<uint8_t> tableOf(std::string_view conversion, std::string_view table);

}  // namespace radix::test
