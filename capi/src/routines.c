/* Defines the routines of cdflib.h. */
#include "call.h"
#include "cdflib.h"

/* EACHn applies a macro to each of n quantities. */
#define EACH4(m) m(p), m(q), m(a), m(b)
#define EACH5(m) EACH4(m), m(c)
#define EACH6(m) EACH5(m), m(d)

#define PARAMETER(x) double *x
#define QUANTITY(x) x

#define ROUTINE(number, name, quantities) \
	void name(int *which, EACH##quantities(PARAMETER), int *status, double *bound) \
	{ \
		call_routine(&(struct problem){number, which, {EACH##quantities(QUANTITY)}, 0}, status, bound); \
	}

#include "routines.inc"
