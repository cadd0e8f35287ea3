/* Bad pointers, counts and strides. */
#include <stdint.h>

#include "check.h"

static void test_refusals(void)
{
	double x[] = {0.5, 1, 2}, out[] = {7, 7, 7};
	float narrow = 7;
	CHECK(ogive_erf_array(0, NULL, 0, NULL, 0) == OGIVE_OK);
	CHECK(ogive_erf_array(3, NULL, 1, x, 1) == OGIVE_ENULL);
	CHECK(ogive_igam_array(3, out, 1, x, 1, NULL, 0) == OGIVE_ENULL);
	CHECK(ogive_erf32_array(1, &narrow, 1, NULL, 1) == OGIVE_ENULL);
	CHECK(ogive_erf_array(3, out, 0, x, 1) == OGIVE_ELAYOUT);
	CHECK(ogive_erf_array(SIZE_MAX, out, 1, x, 0) == OGIVE_ELAYOUT);
	CHECK(ogive_erf_array(SIZE_MAX / 8 + 2, out, 1, x, 1) == OGIVE_ELAYOUT);
	CHECK(ogive_erf_array(3, out, PTRDIFF_MAX, x, 1) == OGIVE_ELAYOUT);
	CHECK(ogive_erf_array(3, out, 1, x, PTRDIFF_MIN) == OGIVE_ELAYOUT);
	CHECK(out[0] == 7 && out[1] == 7 && out[2] == 7 && narrow == 7);

	/* One element takes no step. */
	CHECK(ogive_erf_array(1, out, 0, x, PTRDIFF_MIN) == OGIVE_OK && same(out[0], ogive_erf(x[0])));
	CHECK(ogive_erf_array(1, x, PTRDIFF_MAX, x, -5) == OGIVE_OK && same(x[0], out[0]));

	for (int code = OGIVE_OK; code <= OGIVE_ENOMEM; code++)
		CHECK(strcmp(ogive_strerror(code), ogive_strerror(-1)) != 0);
}

static void test_routine_pointers(void)
{
	int which = 1, status;
	double p = 7, q = 7, t = 0, df = 3, bound;
	cdft(NULL, &p, &q, &t, &df, &status, &bound);
	CHECK(status == -1);
	cdft(&which, NULL, &q, &t, &df, &status, &bound);
	CHECK(status == -2);
	cdft(&which, &p, &q, &t, NULL, &status, &bound);
	CHECK(status == -5 && p == 7 && q == 7);
	cdft(&which, &p, &q, &t, &df, NULL, NULL);
	CHECK(p == 0.5 && q == 0.5);

	/* A write to what is given would fault. */
	static const double half = 0.5, three = 3;
	double *constant = (double *)&half;
	which = 2, t = 7;
	cdft(&which, constant, constant, &t, (double *)&three, &status, &bound);
	CHECK(status == 0 && t == 0);

	p = q = 7;
	cumt(&t, (double *)&three, &p, NULL);
	cumt(&t, (double *)&three, NULL, &q);
	CHECK(p == 0.5 && q == 0.5);
	cumt(&t, NULL, &p, &q);
	CHECK(isnan(p) && isnan(q));
}

int main(void)
{
	test_refusals();
	test_routine_pointers();
	return 0;
}
