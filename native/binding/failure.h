// C++ exceptions as JavaScript errors.
#pragma once

#include <napi.h>

#include <exception>

namespace radix::binding {

/// A bad argument is a TypeError. Running out of memory or into a limit gives an Error whose
/// `code` the TypeScript layer turns into a RadixError.
Napi::Error errorFrom(Napi::Env env, const std::exception_ptr& failure);

}  // namespace radix::binding
