// The calls for short values. lib/engine/short-calls.ts documents their arguments.
#pragma once

#include "binding/arguments.h"
#include "core/short/converter.h"

namespace radix::binding {

/// Takes the three tables that every such call starts with. In a batch, each value has one thread.
ShortConverter converterFrom(Arguments& arguments, bool isBatch = false);

Napi::Value convertShort(Arguments& arguments);
Napi::Value convertEachShort(Arguments& arguments);
Napi::Value parseShort(Arguments& arguments);
Napi::Value formatShort(Arguments& arguments);
Napi::Value encodeShort(Arguments& arguments);
Napi::Value decodeShort(Arguments& arguments);

}  // namespace radix::binding
