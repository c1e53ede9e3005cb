// The calls that compute. lib/engine/native/addon.ts documents their arguments.
#pragma once

#include "binding/arguments.h"

namespace radix::binding {

Napi::Value scaleDigits(Arguments& arguments);
Napi::Value scaleQuotient(Arguments& arguments);
Napi::Value digitsToBigInt(Arguments& arguments);
Napi::Value countRun(Arguments& arguments);
Napi::Value sumDigits(Arguments& arguments);

}  // namespace radix::binding
