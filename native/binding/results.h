// Strings, bytes and BigInts for JavaScript.
#pragma once

#include <napi.h>

#include "binding/loans.h"
#include "core/gmp/integer.h"
#include "core/runtime/growing_buffer.h"
#include "core/symbols/writer.h"

namespace radix::binding {

Napi::Value toText(Napi::Env env, const Writer& writer, DigitView digits,
                   const Placement& placement, const Context& context);

bool canBecomeText(const Writer& writer, DigitView digits);
/// Overwrites the digits with their symbols, and makes a string that owns their memory. That saves
/// allocating fresh pages.
Napi::Value becomeText(Napi::Env env, const Writer& writer, DigitSpan digits, SharedBytes memory,
                       const Context& context);

Napi::Value toText(Napi::Env env, std::string_view latin1);
Napi::Value toText(Napi::Env env, std::u16string_view text);

/// Makes a string from `char` or `char16_t` units. A long one takes over the buffer's memory.
template <class Unit>
Napi::Value takeText(Napi::Env env, GrowingBuffer<Unit>& text);

Napi::Uint8Array copiedBytes(Napi::Env env, std::span<const uint8_t> bytes);

/// A Uint8Array. With `mayLend` a long one takes over the buffer's memory, which is then freed only
/// in a turn of the event loop.
Napi::Value takeBytes(Napi::Env env, GrowingBuffer<char>& bytes, bool mayLend);

Napi::Value toBigInt(Napi::Env env, const Integer& natural);
Napi::Value toBigInt(Napi::Env env, std::span<const mp_limb_t> limbs, bool negative);

}  // namespace radix::binding
