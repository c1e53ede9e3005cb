#pragma once

#include <memory>

namespace radix {

/// Room for a value that needs no destructor. Unlike std::optional, it costs nothing until used.
template <class T>
union Unset {
  T value;

  Unset() {}

  template <class Argument>
  const T& emplace(const Argument& argument) {
    return *std::construct_at(&value, argument);
  }
};

}  // namespace radix
