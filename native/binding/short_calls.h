// The calls for short values. lib/engine/short-calls.ts documents their arguments.
#pragma once

#include "binding/arguments.h"

namespace radix::binding {

Napi::Value convertShort(Arguments& arguments);
Napi::Value convertEachShort(Arguments& arguments);
Napi::Value parseShort(Arguments& arguments);
Napi::Value formatShort(Arguments& arguments);
Napi::Value encodeShort(Arguments& arguments);
Napi::Value decodeShort(Arguments& arguments);

}  // namespace radix::binding
