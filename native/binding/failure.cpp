#include "binding/failure.h"

#include <new>
#include <stdexcept>

#include "core/runtime/scheduler.h"

namespace radix::binding {
namespace {

Napi::Error coded(Napi::Env env, const char* code, const char* message) {
  Napi::Error error = Napi::Error::New(env, message);
  error.Set("code", code);
  return error;
}

}  // namespace

Napi::Error errorFrom(Napi::Env env, const std::exception_ptr& failure) {
  try {
    std::rethrow_exception(failure);
  } catch (const Napi::Error& error) {
    return error;
  } catch (const std::invalid_argument& error) {
    return Napi::TypeError::New(env, error.what());
  } catch (const std::length_error& error) {
    return coded(env, "LIMIT_EXCEEDED", error.what());
  } catch (const std::bad_alloc&) {
    return coded(env, "OUT_OF_MEMORY", "an allocation failed");
  } catch (const NoThread&) {
    return coded(env, "EAGAIN", "no thread could be started");
  } catch (const std::exception& error) {
    return Napi::Error::New(env, error.what());
  }
}

}  // namespace radix::binding
