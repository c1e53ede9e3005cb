// The calls that make one pass over digits. lib/engine/native/addon.ts documents their arguments.
#pragma once

#include "binding/arguments.h"

namespace radix::binding {

Napi::Value countRun(Arguments& arguments);
Napi::Value sumDigits(Arguments& arguments);
Napi::Value countEqualDigits(Arguments& arguments);
Napi::Value findLongestRun(Arguments& arguments);
Napi::Value recodeDigits(Arguments& arguments);

}  // namespace radix::binding
