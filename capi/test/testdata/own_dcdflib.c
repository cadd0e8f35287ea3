/* A program that brings some of DCDFLIB's names keeps its own, and gets the others from the library. */
#include "check.h"

void cumnor(double *x, double *cum, double *ccum) { *cum = *ccum = *x; }
void cdfnor_(int *which) { *which = 7; }

int main(void)
{
	int which = 1, status;
	double p, q, x = 3, one = 1;
	cdfnor(&which, &p, &q, &x, &x, &one, &status, NULL);
	CHECK(status == 0 && p == 0.5 && q == 0.5);
	cumnor(&x, &p, &q);
	cdfnor_(&which);
	CHECK(p == 3 && which == 7);
	return 0;
}
