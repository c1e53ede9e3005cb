#include "core/runtime/thread.h"

#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <cstddef>
#include <string_view>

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

#ifdef __linux__
namespace {

/// Whether this thread is known to have no seccomp filter. A filter may kill the process for a
/// change of priority or affinity, and cannot be inspected. A filter can be added at any time, so
/// only false is cached. The answer comes from a file, since `prctl` may be forbidden too.
bool isUnfiltered() noexcept {
  thread_local bool mayBeFiltered = false;
  if (mayBeFiltered) return false;
  const int file = open("/proc/thread-self/status", O_RDONLY | O_CLOEXEC);
  if (file < 0) return false;
  char status[4096];
  const ssize_t size = read(file, status, sizeof status);
  close(file);
  if (size < 0) return false;
  const std::string_view text(status, static_cast<size_t>(size));
  mayBeFiltered = text.find("\nSeccomp:\t0\n") == std::string_view::npos;
  return !mayBeFiltered;
}

}  // namespace

// Only on Linux does each thread have its own nice value. Adding 10 cuts its CPU share to a ninth.
void lowerPriority() noexcept {
  if (!isUnfiltered()) return;
  [[maybe_unused]] const int value = nice(10);
}

int currentProcessor() noexcept { return sched_getcpu(); }

void leaveProcessor(int processor) noexcept {
  if (processor < 0 || currentProcessor() != processor || !isUnfiltered()) return;
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
  cpu_set_t others = allowed;
  CPU_CLR(static_cast<size_t>(processor), &others);
  if (sched_setaffinity(0, sizeof others, &others) == 0)
    sched_setaffinity(0, sizeof allowed, &allowed);
}
#else
void lowerPriority() noexcept {}
int currentProcessor() noexcept { return -1; }
void leaveProcessor(int /*processor*/) noexcept {}
#endif

}  // namespace radix
