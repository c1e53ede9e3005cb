// Every outside header that the vector code needs. Each file in targets/ that enables an
// instruction set includes this first, so that no shared inline function is compiled for that set.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cmath>
#include <cstring>
#include <mutex>
#include <span>
#include <utility>

#include "core/kernel/kernel.h"
#include "core/kernel/limb_radix.h"
#include "core/kernel/modulus.h"
#include "core/kernel/roots.h"
#include "core/runtime/buffer.h"

#define RADIX_INLINE [[gnu::always_inline]] inline
#define RADIX_PRAGMA(text) _Pragma(#text)

#ifdef __clang__
#define RADIX_BEGIN_TARGET(name) \
  RADIX_PRAGMA(clang attribute push(__attribute__((target(name))), apply_to = function))
#define RADIX_END_TARGET RADIX_PRAGMA(clang attribute pop)
#else
#define RADIX_BEGIN_TARGET(name) RADIX_PRAGMA(GCC push_options) RADIX_PRAGMA(GCC target(name))
#define RADIX_END_TARGET RADIX_PRAGMA(GCC pop_options)
#endif
