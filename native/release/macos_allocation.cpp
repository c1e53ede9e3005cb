// The addon's own `new` and `delete` on macOS. The linker would export those of the C++ library
// that is linked in, and the system would then swap them for Node's, whose std::bad_alloc is of a
// type that this library cannot catch.
#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

void* orThrow(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void* allocate(size_t bytes) { return orThrow(std::malloc(std::max<size_t>(bytes, 1))); }

void* allocate(size_t bytes, std::align_val_t alignment) {
  void* block = nullptr;
  const size_t step = std::max(static_cast<size_t>(alignment), sizeof block);
  return orThrow(posix_memalign(&block, step, std::max<size_t>(bytes, 1)) == 0 ? block : nullptr);
}

}  // namespace

void* operator new(size_t bytes) { return allocate(bytes); }
void* operator new[](size_t bytes) { return allocate(bytes); }
void* operator new(size_t bytes, std::align_val_t step) { return allocate(bytes, step); }
void* operator new[](size_t bytes, std::align_val_t step) { return allocate(bytes, step); }
void operator delete(void* block) noexcept { std::free(block); }
void operator delete[](void* block) noexcept { std::free(block); }
void operator delete(void* block, size_t) noexcept { std::free(block); }
void operator delete[](void* block, size_t) noexcept { std::free(block); }
void operator delete(void* block, std::align_val_t) noexcept { std::free(block); }
void operator delete[](void* block, std::align_val_t) noexcept { std::free(block); }
void operator delete(void* block, size_t, std::align_val_t) noexcept { std::free(block); }
void operator delete[](void* block, size_t, std::align_val_t) noexcept { std::free(block); }

// <new> declares these operators visible, and only the assembler can hide them.
asm(".private_extern __Znwm, __Znam, __ZnwmSt11align_val_t, __ZnamSt11align_val_t\n"
    ".private_extern __ZdlPv, __ZdaPv, __ZdlPvm, __ZdaPvm\n"
    ".private_extern __ZdlPvSt11align_val_t, __ZdaPvSt11align_val_t\n"
    ".private_extern __ZdlPvmSt11align_val_t, __ZdaPvmSt11align_val_t");
