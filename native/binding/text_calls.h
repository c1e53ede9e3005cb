// The calls that read and write symbols. lib/engine/native/addon.ts documents their arguments.
#pragma once

#include "binding/arguments.h"

namespace radix::binding {

Napi::Value scanText(Arguments& arguments);
Napi::Value writeText(Arguments& arguments);
Napi::Value findBytesCall(Arguments& arguments);
Napi::Value findJsonItemsCall(Arguments& arguments);

}  // namespace radix::binding
