// Translation through a 256-entry table: how one-byte alphabets are read and written.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "core/runtime/simd.h"

namespace radix {

using ByteMap = std::array<uint8_t, 256>;

/// In a map for reading, marks a character that is not a simple digit. The map's last entry always
/// has this value, so that it can stand for every code unit from U+00FF on.
inline constexpr uint8_t kNotSimple = 0xFF;

/// Translates characters up to the first that is not simple, and returns how many it translated.
/// `digits` must be as long as the text, and may be overwritten past that count.
size_t readSimple(std::span<const char16_t> text, const ByteMap& map, uint8_t* digits, Simd simd);

/// Translates every byte, by a map for writing or for reading.
void writeSimple(std::span<const uint8_t> digits, const ByteMap& map, char* text, Simd simd);

}  // namespace radix
