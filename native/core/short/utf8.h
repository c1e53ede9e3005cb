// Short values as UTF-8, in columns and files. ASCII goes straight through.
#pragma once

#include "core/short/converter.h"

namespace radix {

/// Returns false unless the bytes are well formed.
bool decodeUtf8(Bytes bytes, GrowingBuffer<char16_t>& text);

/// Returns false, and writes nothing, if the text has half a surrogate pair.
bool encodeUtf8(std::span<const char16_t> text, GrowingBuffer<char>& bytes);

template <class Read>
[[gnu::noinline]] bool readDecoded(Bytes bytes, const Read& read) {
  GrowingBuffer<char16_t> text;
  return bytes.size() <= kMaxShortUnits && decodeUtf8(bytes, text) &&
         read(std::span<const char16_t>(text.span()));
}

template <class Write>
[[gnu::noinline]] bool writeEncoded(GrowingBuffer<char>& bytes, const Write& write) {
  GrowingBuffer<char16_t> text;
  return write(text) && encodeUtf8(text.span(), bytes);
}

/// Calls `read` with the raw bytes. If it declines them, calls it again with the decoded text.
template <class Read>
bool readUtf8(Bytes bytes, const Read& read) {
  return read(bytes) || readDecoded(bytes, read);
}

/// Calls `write` with `bytes` itself if it can, and otherwise with a UTF-16 buffer, which is then
/// encoded.
template <class Write>
bool writeUtf8(const ShortConverter& converter, GrowingBuffer<char>& bytes, const Write& write) {
  return converter.table().target().isAscii() ? write(bytes) : writeEncoded(bytes, write);
}

inline bool convertUtf8(const ShortConverter& converter, Bytes value, GrowingBuffer<char>& result) {
  return writeUtf8(converter, result, [&converter, value](auto& out) {
    return readUtf8(value, [&](auto text) { return converter.convert(text, out); });
  });
}

}  // namespace radix
