// bcryptprimitives.dll, which wine 8 lacks and the test runner's Rust code imports.
__declspec(dllimport) unsigned char SystemFunction036(void* bytes, unsigned long size);

__declspec(dllexport) int ProcessPrng(void* bytes, unsigned long long size) {
  return SystemFunction036(bytes, (unsigned long)size);
}
