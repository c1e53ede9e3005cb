// Strings and BigInts for JavaScript.
#pragma once

#include <napi.h>

#include "binding/loans.h"
#include "core/gmp/integer.h"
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

Napi::Value toBigInt(Napi::Env env, const Integer& natural);
Napi::Value toBigInt(Napi::Env env, std::span<const mp_limb_t> limbs, bool negative);

}  // namespace radix::binding
