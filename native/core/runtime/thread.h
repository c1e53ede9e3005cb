// Background threads that live as long as the process.
#pragma once

namespace radix {

/// Starts a detached thread with room for GMP's stack temporaries. False if the system refuses.
bool startThread(void (*body)()) noexcept;

}  // namespace radix
