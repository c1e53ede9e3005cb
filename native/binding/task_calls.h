// The calls that run operations, at once or in the background.
// lib/engine/native/addon.ts documents their arguments.
#pragma once

#include "binding/arguments.h"

namespace radix::binding {

Napi::Value runOperation(Arguments& arguments);

Napi::Value startTask(Arguments& arguments);
Napi::Value taskProgress(Arguments& arguments);
Napi::Value cancelTask(Arguments& arguments);
Napi::Value collectTask(Arguments& arguments);

}  // namespace radix::binding
