#include "binding/mailbox.h"

#include <utility>

namespace radix::binding {

void Mailbox::open(Napi::Env env, Napi::Function listener) {
  const Napi::String name = Napi::String::New(env, "radix-gmp");
  const napi_status status = napi_create_threadsafe_function(
      env, listener, nullptr, name, 0, 1, nullptr, nullptr, nullptr, nullptr, &channel_);
  if (status != napi_ok) throw Napi::Error::New(env);
  expectMail(env, false);
}

void Mailbox::close() {
  const std::lock_guard lock(channelMutex_);
  channel_ = nullptr;
}

void Mailbox::expectMail(Napi::Env env, bool expected) {
  (expected ? napi_ref_threadsafe_function : napi_unref_threadsafe_function)(env, channel_);
}

void Mailbox::post(int64_t task) {
  const std::lock_guard lock(mailMutex_);
  ended_.push_back(task);
}

void Mailbox::ring() {
  {
    const std::lock_guard lock(mailMutex_);
    if (ended_.empty() || std::exchange(hasRung_, true)) return;
  }
  const std::lock_guard lock(channelMutex_);
  if (isOpen()) napi_call_threadsafe_function(channel_, nullptr, napi_tsfn_nonblocking);
}

std::vector<int64_t> Mailbox::takeMail() {
  const std::lock_guard lock(mailMutex_);
  hasRung_ = false;
  return std::exchange(ended_, {});
}

}  // namespace radix::binding
