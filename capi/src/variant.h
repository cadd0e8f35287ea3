/* Compiles the one-value forms. VARIANT names them, and TARGET gives their instruction set. */
#include "function.h"

/* Every operation must round just as it is written, or the bits would not be vec's. */
#ifdef __FAST_MATH__
#error "Ogive cannot be built with -ffast-math"
#endif
#if __FLT_EVAL_METHOD__ != 0 && __FLT_EVAL_METHOD__ != 16
#error "Ogive needs arithmetic without excess precision"
#endif
#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

/* The generator gives a form all the inputs of its description, whether it reads them or not. */
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wparentheses"

#define INNER TARGET __attribute__((unused)) static
#define OUTER TARGET __attribute__((noinline)) static
#define EXPORTED TARGET

#include "one.inc"
