// Node-API on Windows. An import library would name node.exe, and so fail in Bun, Deno, Electron
// and any renamed Node. Here the addon's own table of imports is filled from whatever loads it.
#include "binding/host.h"

// An imported function is called through a pointer named `__imp_` plus the function's name.
#define RADIX_IMPORT(name)                                  \
  extern "C" {                                              \
  void* __imp_##name = radix::binding::hostFunction(#name); \
  }

// The release script writes this list from node-api-headers.
#include "node_api_functions.inc"
