// The calls for columns, lines and tables. lib/engine/short-calls.ts documents their
// arguments.
#pragma once

#include "binding/arguments.h"

namespace radix::binding {

Napi::Value convertColumnCall(Arguments& arguments);
Napi::Value formatColumnCall(Arguments& arguments);
Napi::Value parseColumnCall(Arguments& arguments);
Napi::Value convertLinesCall(Arguments& arguments);
Napi::Value convertCellsCall(Arguments& arguments);
Napi::Value findBytesCall(Arguments& arguments);

}  // namespace radix::binding
