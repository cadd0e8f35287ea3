/* However the arrays overlap, the result is as if every input had been read first. */
#include "check.h"
#include "failing_malloc.h"

enum { LONG = 2000, MIDDLE = 2 * LONG + 10 };

static double start[2 * MIDDLE], data[2 * MIDDLE], want[2 * MIDDLE];

/* The shift is in bytes, so that elements may also straddle each other. */
static void test_one_input(ptrdiff_t count, ptrdiff_t shift, ptrdiff_t to, ptrdiff_t from)
{
	static double results[LONG];
	CHECK(ogive_erf_array(count, results, 1, start + MIDDLE, from) == OGIVE_OK);
	memcpy(data, start, sizeof data);
	memcpy(want, start, sizeof want);
	for (ptrdiff_t i = 0; i < count; i++)
		memcpy((char *)(want + MIDDLE + i * to) + shift, &results[i], sizeof(double));
	CHECK(ogive_erf_array(count, (double *)((char *)(data + MIDDLE) + shift), to, data + MIDDLE, from) == OGIVE_OK);
	CHECK(memcmp(data, want, sizeof data) == 0);
}

/* One input is the output, one lies behind it, and one is a value within it. */
static void test_three_inputs(void)
{
	memcpy(data, start, sizeof data);
	memcpy(want, start, sizeof want);
	CHECK(ogive_incbet_array(LONG, want + 9, 1, start + 9, 1, start + 8, 1, start + 500, 0) == OGIVE_OK);
	CHECK(ogive_incbet_array(LONG, data + 9, 1, data + 9, 1, data + 8, 1, data + 500, 0) == OGIVE_OK);
	CHECK(memcmp(data, want, sizeof data) == 0);
}

static void test_floats(void)
{
	static float x[LONG + 1];
	for (int i = 0; i < LONG; i++)
		x[i] = start[i];
	CHECK(ogive_erf32_array(LONG, x + 1, 1, x, 1) == OGIVE_OK);
	for (int i = 0; i < LONG; i++)
		CHECK(x[i + 1] == ogive_erf32(start[i]));
}

/* Only a partial overlap needs memory. */
static void test_without_memory(void)
{
	memcpy(data, start, sizeof data);
	out_of_memory = 1;
	errno = 0;
	CHECK(ogive_erf_array(LONG, data + 1, 1, data, 1) == OGIVE_ENOMEM && errno == 0);
	CHECK(memcmp(data, start, sizeof data) == 0);
	test_one_input(LONG, 0, 1, 1);
	test_one_input(LONG, 0, -2, -2);
	test_one_input(LONG, sizeof(double), 2, 2);
	test_one_input(LONG, 0, 1, 0);
	out_of_memory = 0;
}

int main(void)
{
	static const int shifts[] = {-16, -8, -3, 0, 4, 8, 16};
	for (size_t i = 0; i < LENGTH(start); i++)
		start[i] = (double)i / MIDDLE;
	for (size_t s = 0; s < LENGTH(shifts); s++)
		for (int to = -2; to <= 2; to++)
			for (int from = -2; from <= 2 && to != 0; from++) {
				test_one_input(3, shifts[s], to, from);
				test_one_input(LONG, shifts[s], to, from);
			}
	test_three_inputs();
	test_floats();
	test_without_memory();
	return 0;
}
