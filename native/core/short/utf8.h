// Short values as UTF-8, in columns and files. ASCII goes straight through.
#pragma once

#include "core/short/converter.h"

namespace radix {

using Bytes = std::span<const uint8_t>;

/// Returns false unless the bytes are well formed.
bool decodeUtf8(Bytes bytes, GrowingBuffer<char16_t>& text);

/// Returns false, and writes nothing, if the text has half a surrogate pair.
bool encodeUtf8(std::span<const char16_t> text, GrowingBuffer<char>& bytes);

/// Has `read` take the bytes as they are, and if it declines them, decoded.
template <class Read>
bool readUtf8(Bytes bytes, const Read& read) {
  if (read(bytes)) [[likely]]
    return true;
  GrowingBuffer<char16_t> text;
  return bytes.size() <= kMaxShortUnits && decodeUtf8(bytes, text) &&
         read(std::span<const char16_t>(text.span()));
}

/// Has `write` append to `bytes` itself, or else to text that is then encoded.
template <class Write>
bool writeUtf8(const ShortConverter& converter, GrowingBuffer<char>& bytes, const Write& write) {
  if (converter.table().target().isAscii()) [[likely]]
    return write(bytes);
  GrowingBuffer<char16_t> text;
  return write(text) && encodeUtf8(text.span(), bytes);
}

inline bool convertUtf8(const ShortConverter& converter, Bytes value, GrowingBuffer<char>& result) {
  return writeUtf8(converter, result, [&](auto& out) {
    return readUtf8(value, [&](auto text) { return converter.convert(text, out); });
  });
}

}  // namespace radix
