// One number from text to text, on the tables of the short path. lib/engine/short-calls.ts
// documents the arguments.
#pragma once

#include "binding/operations.h"

namespace radix::binding {

std::unique_ptr<Operation> stringConversion(Arguments& arguments);
std::unique_ptr<Operation> utf8Conversion(Arguments& arguments);

}  // namespace radix::binding
