/* Go needs the default floating-point environment: rounding to nearest, subnormal
 * numbers and no traps. The caller gets its own back, flags included. */
#ifndef OGIVE_ENVIRONMENT_H
#define OGIVE_ENVIRONMENT_H

#ifdef __x86_64__

/* Go leaves the x87 unit alone, and <fenv.h> would spend most of a call on it. */
#include <xmmintrin.h>

typedef unsigned environment;

static inline environment enter_default_environment(void)
{
	environment callers = _mm_getcsr();
	if ((callers & ~_MM_EXCEPT_MASK) != _MM_MASK_MASK)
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
