/* A routine of DCDFLIB gives the same subnormal result in every environment. */
#define _GNU_SOURCE
#include "check.h"
#include "environments.h"

int main(void)
{
	int which = 1, status;
	double p, q, x = -38, mean = 0, sd = 1, bound, usual;
	cdfnor(&which, &usual, &q, &x, &mean, &sd, &status, &bound);
	for (size_t e = 0; e < LENGTH(environments); e++) {
		IN_ENVIRONMENT(e, cdfnor(&which, &p, &q, &x, &mean, &sd, &status, &bound));
		CHECK(status == 0 && fpclassify(p) == FP_SUBNORMAL && same(p, usual));
	}
	return 0;
}
