// Values as bytes of UTF-8, or of Latin-1. ASCII goes straight through.
#pragma once

#include "core/short/converter.h"

namespace radix {

/// Returns false unless the bytes are well formed.
bool decodeUtf8(Bytes bytes, GrowingBuffer<char16_t>& text);
bool decodeLatin1(Bytes bytes, GrowingBuffer<char16_t>& text);
using Decode = bool (*)(Bytes, GrowingBuffer<char16_t>&);

bool isAscii(Bytes bytes);

/// Returns false, and writes nothing, if the text has half a surrogate pair.
bool encodeUtf8(std::span<const char16_t> text, GrowingBuffer<char>& bytes);

template <class Read>
[[gnu::noinline]] bool readDecoded(const ShortSource& source, Bytes bytes, Decode decode,
                                   const Read& read) {
  if (bytes.size() > source.mostUnits() || (source.isSimple() && isAscii(bytes))) return false;
  GrowingBuffer<char16_t> text;
  text.reserve(bytes.size());
  return decode(bytes, text) && read(std::span<const char16_t>(text.span()));
}

template <class Write>
[[gnu::noinline]] bool writeEncoded(GrowingBuffer<char>& bytes, const Write& write) {
  GrowingBuffer<char16_t> text;
  return write(text) && encodeUtf8(text.span(), bytes);
}

/// Calls `read` with the raw bytes. If `read` declines them, and decoding could make a difference,
/// calls it again with the text as UTF-16.
template <class Read>
bool readBytes(const ShortConverter& converter, Bytes bytes, Decode decode, const Read& read) {
  return read(bytes) || readDecoded(converter.source(), bytes, decode, read);
}

/// Calls `write` with `bytes` itself if the target is ASCII, and otherwise with a UTF-16 buffer,
/// which is then encoded into `bytes`.
template <class Write>
bool writeUtf8(const ShortConverter& converter, GrowingBuffer<char>& bytes, const Write& write) {
  return converter.table().target().isAscii() ? write(bytes) : writeEncoded(bytes, write);
}

inline bool convertUtf8(const ShortConverter& converter, Bytes value, GrowingBuffer<char>& result) {
  // A span in the closure would be stored in halves and loaded whole, which stalls the processor.
  return writeUtf8(converter, result,
                   [&converter, data = value.data(), size = value.size()](auto& out) {
                     return readBytes(converter, {data, size}, decodeUtf8,
                                      [&](auto text) { return converter.convert(text, out); });
                   });
}

}  // namespace radix
