/* Compiles the one-value forms. VARIANT names them, and TARGET gives their instruction set. */
#include "function.h"

/* The generator gives a form all the inputs of its description, whether it reads them or not. */
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wparentheses"

#define INNER TARGET __attribute__((unused)) static
#define OUTER TARGET __attribute__((noinline)) static
#define EXPORTED TARGET

#include "one.inc"
