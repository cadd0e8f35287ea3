/* Defines the routines of cdflib.h. Their rules are in the generated functions. */
#include <math.h>

#include "cdflib.h"
#include "environment.h"
#include "function.h"

/* EACHn applies a macro to the index of each of n quantities. */
#define EACH1(m) m(0)
#define EACH2(m) EACH1(m), m(1)
#define EACH3(m) EACH2(m), m(2)
#define EACH4(m) EACH3(m), m(3)
#define EACH5(m) EACH4(m), m(4)
#define EACH6(m) EACH5(m), m(5)

#define PARAMETER(i) double *quantity##i

/* Fortran passes every argument by address, so its name needs no code of its own. */
#define FORTRAN_NAME(name) extern __typeof__(name) name##_ __attribute__((alias(#name)));

static inline void report(int *status, double *bound, int code, double limit)
{
	if (status)
		*status = code;
	if (bound)
		*bound = limit;
}

/* A routine reads only the given quantities and writes only the unknown ones, so a caller may
 * share the former or leave the latter unset. */
#define NOTE_IF_MISSING(i) (missing = missing || quantity##i ? missing : i + 2)
#define GIVEN(i) (solved_by[i] == unknown ? 0 : *quantity##i)
#define STORE_IF_UNKNOWN(i) (solved_by[i] == unknown ? (void)(*quantity##i = results.at[i]) : (void)0)

#define CDF(name, count, ...) \
	void name(int *which, EACH##count(PARAMETER), int *status, double *bound) \
	{ \
		static const int solved_by[] = {__VA_ARGS__}; \
		int missing = !which; \
		EACH##count(NOTE_IF_MISSING); \
		if (missing) { \
			report(status, bound, -missing, 0); \
			return; \
		} \
		int unknown = *which; \
		environment callers = enter_default_environment(); \
		__auto_type results = ONE(name, unknown, EACH##count(GIVEN)); \
		restore_environment(callers); \
		int code = (int)results.at[count]; \
		if (code == 0) \
			EACH##count(STORE_IF_UNKNOWN); \
		report(status, bound, code, results.at[count + 1]); \
	} \
	FORTRAN_NAME(name)

#define VALUE_OR_NAN(i) (quantity##i ? *quantity##i : NAN)

#define CUM(name, count) \
	void name(EACH##count(PARAMETER), double *cum, double *ccum) \
	{ \
		environment callers = enter_default_environment(); \
		__auto_type tails = ONE(name, EACH##count(VALUE_OR_NAN)); \
		restore_environment(callers); \
		if (cum) \
			*cum = tails.at[0]; \
		if (ccum) \
			*ccum = tails.at[1]; \
	} \
	FORTRAN_NAME(name)

#include "routines.inc"
