/* Prints the p-values of some t statistics, and a confidence limit from DCDFLIB's cdfbin. */
#include <stdio.h>

#include <cdflib.h>
#include <ogive.h>

int main(void)
{
	printf("incbet(1, 3, 0.3) = %.3f\n", ogive_incbet(1, 3, 0.3));

	/* A stride of 0 gives every element the same degrees of freedom. */
	double t[] = {1, 2.5, 40}, df = 10, tail[3];
	int code = ogive_studentst_survival_array(3, tail, 1, t, 1, &df, 0);
	if (code != OGIVE_OK) {
		fprintf(stderr, "%s\n", ogive_strerror(code));
		return 1;
	}
	for (int i = 0; i < 3; i++)
		printf("t = %g: p = %.4g\n", t[i], 2 * tail[i]);

	int which = 4, status;
	double p = 0.025, q = 0.975, successes = 3, trials = 50, pr, ompr, bound;
	cdfbin(&which, &p, &q, &successes, &trials, &pr, &ompr, &status, &bound);
	if (status != 0) {
		fprintf(stderr, "cdfbin: status %d, bound %g\n", status, bound);
		return 1;
	}
	printf("3 of 50: the chance is at most %.4f\n", pr);
	return 0;
}
