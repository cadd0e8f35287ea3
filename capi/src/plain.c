/* The one-value forms for an x86-64 CPU without AVX2 and FMA. The C library's fma() gives the same bits. */
#include "function.h"

#if HAS_PLAIN_VARIANT
#define VARIANT(name) name##Plain
#define TARGET
#include "variant.h"
#endif
