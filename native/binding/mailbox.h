// The link between one JavaScript thread and its background tasks. It outlives the thread for as
// long as a task does, so that a terminated worker has nothing to wait for.
#pragma once

#include <napi.h>

#include <cstdint>
#include <mutex>
#include <vector>

namespace radix::binding {

class Mailbox {
 public:
  bool isOpen() const { return channel_ != nullptr; }
  /// From now on, `listener` is called after each ring.
  void open(Napi::Env env, Napi::Function listener);
  void close();
  /// Sets whether the event loop must stay alive for a task.
  void expectMail(Napi::Env env, bool expected);
  /// Notes that a task has ended. Any thread may call post() and ring().
  void post(int64_t task);
  /// Wakes the event loop if a task has ended, unless a wake-up is already pending.
  void ring();
  std::vector<int64_t> takeMail();

 private:
  std::mutex mailMutex_;
  std::vector<int64_t> ended_;
  bool hasRung_ = false;
  /// Held while ringing. Separate from mailMutex_, so that the woken event loop does not block.
  std::mutex channelMutex_;
  napi_threadsafe_function channel_ = nullptr;
};

}  // namespace radix::binding
