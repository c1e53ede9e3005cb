// Keeps the C++ library's demangler out, which would be a tenth of each binary. Its only use is to
// name an uncaught exception, and that name is then printed mangled.
#include <cstddef>

// NOLINTNEXTLINE(bugprone-reserved-identifier)
extern "C" char* __cxa_demangle(const char*, char*, std::size_t*, int* status) {
  constexpr int kNotDemangled = -2;
  if (status != nullptr) *status = kNotDemangled;
  return nullptr;
}
