/* The generated functions for the CPUs that have kernels, and on all but x86-64 for the others too. */
#define VARIANT(name) name##Fast
#ifdef __x86_64__
#define TARGET __attribute__((target("avx2,fma,popcnt")))
#else
#define TARGET
#endif

#include "variant.h"

#if HAS_KERNELS
#include "block.h"
#include "blocks.inc"
#endif
