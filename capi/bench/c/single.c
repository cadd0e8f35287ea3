/* Times one value at a time beside Cephes and DCDFLIB, and prints two tables. The arguments are the
 * number of rounds, then the shared libraries that hold the peers, in the order in which they load. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "cdflib.h"
#include "ogive.h"

enum { COUNT = 8192, MOST_QUANTITIES = 6, MOST_LIBRARIES = 8 };

static int rounds, library_count;
static void *libraries[MOST_LIBRARIES];
static double rows[COUNT][MOST_QUANTITIES], results[2][COUNT];

static void *peer(const char *name)
{
	for (int i = 0; i < library_count; i++)
		if (dlsym(libraries[i], name))
			return dlsym(libraries[i], name);
	fprintf(stderr, "no peer has %s\n", name);
	exit(1);
}

static double nanoseconds(void)
{
	struct timespec t;
	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &t);
	return 1e9 * t.tv_sec + t.tv_nsec;
}

/* A loop calls function on each row. */
typedef void loop(void *function, double *out);

/* The two take turns. They must agree, or they would not be doing the same work. */
static void compare(const char *label, loop *our_loop, void *ours, loop *their_loop, void *theirs)
{
	double best[2] = {INFINITY, INFINITY};
	for (int turn = 0; turn < 2 * rounds; turn++) {
		double start = nanoseconds();
		(turn % 2 ? their_loop : our_loop)(turn % 2 ? theirs : ours, results[turn % 2]);
		best[turn % 2] = fmin(best[turn % 2], (nanoseconds() - start) / COUNT);
	}
	int agreeing = 0;
	for (int i = 0; i < COUNT; i++)
		agreeing += fabs(results[0][i] - results[1][i]) <= 1e-3 * fabs(results[0][i]);
	printf("| %s | %.1f | %.1f | %.2f× |", label, best[0], best[1], best[1] / best[0]);
	printf(agreeing < 0.9 * COUNT ? " only %d%% of the results agree\n" : "\n", 100 * agreeing / COUNT);
	fflush(stdout);
}

static double uniform(double lo, double hi) { return lo + (hi - lo) * drand48(); }
static double chance(void) { return uniform(0, 1); }
static double shape(void) { return uniform(0.5, 40); }

#define LOOP(name, parameters, ...) \
	static void name(void *function, double *out) \
	{ \
		for (double(*row)[MOST_QUANTITIES] = rows; row < rows + COUNT; row++) \
			*out++ = ((double(*) parameters)function)(__VA_ARGS__); \
	}
LOOP(of_one, (double), row[0][0])
LOOP(of_two, (double, double), row[0][0], row[0][1])
LOOP(of_three, (double, double, double), row[0][0], row[0][1], row[0][2])
LOOP(of_int_and_one, (int, double), row[0][0], row[0][1])

/* The arguments that follow the loops are expressions in the shapes a and b, a whole number k and a chance p. */
#define CEPHES(name, their_name, our_loop, their_loop, ...) \
	do { \
		for (int i = 0; i < COUNT; i++) { \
			__attribute__((unused)) double a = shape(), b = shape(), k = ceil(a), p = chance(); \
			memcpy(rows[i], (double[MOST_QUANTITIES]){__VA_ARGS__}, sizeof rows[i]); \
		} \
		compare("`" #name "`", our_loop, ogive_##name, their_loop, peer(their_name)); \
	} while (0)

static void compare_with_cephes(void)
{
	puts("| Function | Ogive | Cephes | Lead |\n|---|---|---|---|");
	CEPHES(erf, "md_erf", of_one, of_one, ogive_ndtri(p));
	CEPHES(erfc, "md_erfc", of_one, of_one, ogive_ndtri(p));
	CEPHES(ndtr, "ndtr", of_one, of_one, ogive_ndtri(p));
	CEPHES(ndtri, "ndtri", of_one, of_one, p);
	CEPHES(lgam, "lgam", of_one, of_one, a);
	CEPHES(igam, "igam", of_two, of_two, a, ogive_igaminv(a, p));
	CEPHES(igami, "igami", of_two, of_two, a, p / 2); /* Cephes' is for the upper half only */
	CEPHES(chdtrc, "chdtrc", of_two, of_two, k, ogive_chdtri(k, p));
	CEPHES(incbet, "incbet", of_three, of_three, a, b, ogive_incbi(a, b, p));
	CEPHES(incbi, "incbi", of_three, of_three, a, b, p);
	CEPHES(stdtr, "stdtr", of_two, of_int_and_one, k, ogive_stdtrit(k, p));
	CEPHES(stdtrit, "stdtri", of_two, of_int_and_one, k, p);
}

/* A routine's quantities are p, q, the point, and parameters that are drawn from their ranges.
 * A range of nothing stands for 1 minus the quantity before it. */
static const struct routine {
	const char *name;
	void *function;
	int quantities, unknowns[5]; /* the quantity that which = 1, 2 … solves for; the list ends at a 0 */
	struct {
		double lo, hi;
	} parameters[3];
} routines[] = {
	{"cdfbet", cdfbet, 6, {0, 2, 4, 5}, {{0, 0}, {0.5, 40}, {0.5, 40}}},
	{"cdfbin", cdfbin, 6, {0, 2, 3, 4}, {{40, 200}, {0.2, 0.8}, {0, 0}}},
	{"cdfchi", cdfchi, 4, {0, 2, 3}, {{1, 40}}},
	{"cdfchn", cdfchn, 5, {0, 2, 3, 4}, {{1, 40}, {1, 40}}},
	{"cdff", cdff, 5, {0, 2}, {{1, 40}, {5, 40}}}, /* the degrees of freedom often have two roots */
	{"cdffnc", cdffnc, 6, {0, 2, 5}, {{1, 40}, {5, 40}, {1, 40}}},
	{"cdfgam", cdfgam, 5, {0, 2, 3, 4}, {{0.5, 40}, {0.5, 4}}},
	{"cdfnbn", cdfnbn, 6, {0, 2, 3, 4}, {{20, 100}, {0.2, 0.7}, {0, 0}}},
	{"cdfnor", cdfnor, 5, {0, 2, 3, 4}, {{-2, 2}, {0.5, 4}}},
	{"cdfpoi", cdfpoi, 4, {0, 2, 3}, {{5, 100}}},
	{"cdft", cdft, 4, {0, 2, 3}, {{1, 40}}},
}, *routine;

static int which, unknown;

static void solve(void *function, double *v)
{
	int status;
	double bound;
#define CALL(types, ...) ((void (*) types)function)(&which, v, v + 1, v + 2, v + 3, __VA_ARGS__)
#define FIRST int *, double *, double *, double *, double *
	if (routine->quantities == 4)
		CALL((FIRST, int *, double *), &status, &bound);
	else if (routine->quantities == 5)
		CALL((FIRST, double *, int *, double *), v + 4, &status, &bound);
	else
		CALL((FIRST, double *, double *, int *, double *), v + 4, v + 5, &status, &bound);
}

static void of_routine(void *function, double *out)
{
	for (int i = 0; i < COUNT; i++) {
		double v[MOST_QUANTITIES];
		memcpy(v, rows[i], sizeof v);
		v[unknown] = 0;
		solve(function, v);
		out[i] = v[unknown];
	}
}

static void draw_problems(void)
{
	which = 2;
	for (int i = 0; i < COUNT; i++) {
		double *v = rows[i];
		v[0] = uniform(0.01, 0.99);
		v[1] = 1 - v[0];
		for (int j = 3; j < routine->quantities; j++) {
			double lo = routine->parameters[j - 3].lo, hi = routine->parameters[j - 3].hi;
			v[j] = lo < hi ? uniform(lo, hi) : 1 - v[j - 1];
		}
		solve(routine->function, v);
	}
}

static void compare_with_dcdflib(void)
{
	puts("| Routine | `which` | Ogive | DCDFLIB | Lead |\n|---|---|---|---|---|");
	for (routine = routines; routine < routines + sizeof routines / sizeof *routines; routine++) {
		draw_problems();
		for (int i = 0; i == 0 || routine->unknowns[i]; i++) {
			unknown = routine->unknowns[i];
			which = routine->function == cdffnc && unknown == 5 ? 5 : i + 1;
			char label[32];
			snprintf(label, sizeof label, "`%s` | %d", routine->name, which);
			compare(label, of_routine, routine->function, of_routine, peer(routine->name));
		}
	}
}

int main(int argc, char **argv)
{
	if (argc < 3 || argc > 2 + MOST_LIBRARIES || (rounds = atoi(argv[1])) < 1) {
		fputs("usage: single ROUNDS LIBRARY...\n", stderr);
		return 2;
	}
	/* Without DEEPBIND, DCDFLIB's cdfchi would call Ogive's cumchi. */
	for (; library_count < argc - 2; library_count++)
		if (!(libraries[library_count] = dlopen(argv[2 + library_count], RTLD_LAZY | RTLD_GLOBAL | RTLD_DEEPBIND))) {
			fprintf(stderr, "%s\n", dlerror());
			return 1;
		}
	puts("Nanoseconds per call:\n");
	compare_with_cephes();
	puts("");
	compare_with_dcdflib();
	return 0;
}
