// What Debian's C++ libraries want from glibc, and a newer Node from them, so that both run on
// musl. The addon uses none of it.
#include <stddef.h>

// NOLINTBEGIN(bugprone-reserved-identifier,clang-analyzer-security.*)
void* malloc(size_t size);
void free(void* block);
void* memmove(void* to, const void* from, size_t size);
int getentropy(void* bytes, size_t size);
size_t strftime_l(char* text, size_t size, const char* format, const void* time, void* locale);

char __libc_single_threaded = 0;

int _dl_find_object(void) { return -1; }

// Destructors of thread-local objects do not run.
int __cxa_thread_atexit_impl(void) { return 0; }

// No feature of the processor is reported.
unsigned __cpu_model[4];
int __cpu_indicator_init(void) { return 0; }

unsigned arc4random(void) {
  unsigned value = 0;
  getentropy(&value, sizeof value);
  return value;
}

size_t __strftime_l(char* text, size_t size, const char* format, const void* time, void* locale) {
  return strftime_l(text, size, format, time, locale);
}

// std::string::replace, where the new text lies inside the string.
void replaceWithin(void* string, char* at, size_t oldSize, const char* text, size_t newSize, size_t rest) __asm__(
    "_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE15_M_replace_coldEPcmPKcmm");
void replaceWithin(void* string, char* at, size_t oldSize, const char* text, size_t newSize,
                   size_t rest) {
  (void)string;
  char* copy = memmove(malloc(newSize + 1), text, newSize);
  memmove(at + newSize, at + oldSize, rest);
  memmove(at, copy, newSize);
  free(copy);
}
// NOLINTEND(bugprone-reserved-identifier,clang-analyzer-security.*)
