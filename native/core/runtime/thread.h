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

/// Moves this thread to another processor if it is on this one, and leaves it free to move again.
/// In a virtual machine, Linux often wakes a thread beside the one that woke it, though another
/// processor is idle, and takes milliseconds to part them.
void leaveProcessor(int processor) noexcept;

}  // namespace radix
