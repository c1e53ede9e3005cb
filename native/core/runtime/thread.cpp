#include "core/runtime/thread.h"

#include <pthread.h>

#include <cstddef>

namespace radix {
namespace {

// GMP needs 512 KiB. The defaults do not suit: musl gives 128 KiB, and glibc's 8 MiB counts
// against `ulimit -d`.
constexpr size_t kStackBytes = size_t{1} << 20;

void* enter(void* body) {
  reinterpret_cast<void (*)()>(body)();
  return nullptr;
}

}  // namespace

bool startThread(void (*body)()) noexcept {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_t thread{};
  const int error = pthread_create(&thread, &attributes, enter, reinterpret_cast<void*>(body));
  pthread_attr_destroy(&attributes);
  return error == 0;
}

}  // namespace radix
