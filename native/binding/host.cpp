#include "binding/host.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace radix::binding {
namespace {

/// Any address inside the addon identifies it.
constexpr char kLandmark = 0;

}  // namespace

#ifdef _WIN32
// A program that embeds Node exports its functions from libnode.dll, not from the executable.
void* hostFunction(const char* name) noexcept {
  const HMODULE library = GetModuleHandleA("libnode.dll");
  const HMODULE host = library != nullptr ? library : GetModuleHandleA(nullptr);
  return reinterpret_cast<void*>(GetProcAddress(host, name));
}

bool pinAddon() noexcept {
  HMODULE addon = nullptr;
  return GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                            &kLandmark, &addon) != 0;
}
#else
void* hostFunction(const char* name) noexcept { return dlsym(RTLD_DEFAULT, name); }

// The handle is never closed.
bool pinAddon() noexcept {
  Dl_info addon{};
  return dladdr(&kLandmark, &addon) != 0 &&
         dlopen(addon.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE) != nullptr;
}
#endif

}  // namespace radix::binding
