/* The generated code needs the default floating-point environment: rounding to nearest,
 * subnormal numbers and no traps. The caller gets its own back, flags included. */
#ifndef OGIVE_ENVIRONMENT_H
#define OGIVE_ENVIRONMENT_H

#include "exact.h"

#if defined(__x86_64__)

/* Nothing here uses the x87 unit, on which <fenv.h> would spend most of a call. */
#include <xmmintrin.h>

typedef unsigned environment;

static inline environment enter_default_environment(void)
{
	environment callers = _mm_getcsr();
	if (__builtin_expect((callers & ~_MM_EXCEPT_MASK) != _MM_MASK_MASK, 0))
		_mm_setcsr(_MM_MASK_MASK);
	return callers;
}

static inline void restore_environment(environment callers) { _mm_setcsr(callers); }

#else

#include <fenv.h>

typedef fenv_t environment;

static inline environment enter_default_environment(void)
{
	environment callers;
	fegetenv(&callers);
	fesetenv(FE_DFL_ENV);
	return callers;
}

static inline void restore_environment(environment callers) { fesetenv(&callers); }

#endif
#endif
