// GMP's arithmetic on natural BigInts. lib/engine/native/addon.ts documents the arguments.
#pragma once

#include "binding/arguments.h"

namespace radix::binding {

Napi::Value computeInteger(Arguments& arguments);

}  // namespace radix::binding
