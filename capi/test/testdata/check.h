/* What the test programs share. Each exits with 1 at its first fault. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cdflib.h>
#include <ogive.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

#define CHECK(condition) \
	do { \
		if (!(condition)) { \
			fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition); \
			exit(1); \
		} \
	} while (0)

/* Compares bits, except those of a NaN. */
static inline int same(double a, double b) { return memcmp(&a, &b, sizeof a) == 0 || (isnan(a) && isnan(b)); }

static inline double read_number(void)
{
	double v;
	CHECK(scanf("%lf", &v) == 1);
	return v;
}
