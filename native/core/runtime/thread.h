// Background threads that live as long as the process.
#pragma once

namespace radix {

/// Starts a detached thread with room for GMP's stack temporaries. False if the system refuses.
bool startThread(void (*body)()) noexcept;

/// Lowers this thread's priority below that of others, such as the one that runs the event loop.
/// Like `leaveProcessor`, it does nothing under a seccomp filter.
void lowerPriority() noexcept;

/// The processor that this thread runs on, or −1 if that is unknown.
int currentProcessor() noexcept;

/// Moves this thread off `processor` if it runs there, without pinning it anywhere. In a virtual
/// machine, Linux often wakes a thread on the processor of the thread that woke it, though another
/// is idle, and takes milliseconds to separate the two.
void leaveProcessor(int processor) noexcept;

}  // namespace radix
