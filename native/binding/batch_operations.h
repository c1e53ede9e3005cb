// The operations on columns, lines and tables. lib/engine/short-calls.ts documents their arguments.
#pragma once

#include "binding/operations.h"

namespace radix::binding {

std::unique_ptr<Operation> columnConversion(Arguments& arguments);
std::unique_ptr<Operation> columnFormatting(Arguments& arguments);
std::unique_ptr<Operation> columnParsing(Arguments& arguments);
std::unique_ptr<Operation> lineConversion(Arguments& arguments);
std::unique_ptr<Operation> cellConversion(Arguments& arguments);

}  // namespace radix::binding
