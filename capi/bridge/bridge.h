/* What the C and Go halves of the library pass to each other. */
#ifndef OGIVE_BRIDGE_H
#define OGIVE_BRIDGE_H

#include <stddef.h>

enum { MAX_INPUTS = 4, MAX_QUANTITIES = 6 };

struct strided {
	const void *first;
	ptrdiff_t stride;
};

/* A call of a function, in either form. */
struct evaluation {
	int function; /* its number in functions.inc */
	size_t count;
	struct strided out, in[MAX_INPUTS];
};

/* A call of one of DCDFLIB's routines. */
struct problem {
	int routine; /* its number in routines.inc */
	int *which;
	double *quantities[MAX_QUANTITIES];
	double bound; /* a result */
};

#endif
