// The process that has loaded the addon, as each system's dynamic linker shows it.
#pragma once

namespace radix::binding {

/// A function that the host exports, or null.
void* hostFunction(const char* name) noexcept;

/// Keeps the addon mapped until the process ends. Node unloads it with the last worker that uses
/// it, and the addon's own threads outlive that worker.
bool pinAddon() noexcept;

}  // namespace radix::binding
