/* Replays every function in both forms, in several layouts and floating-point
 * environments. The input has, for each, its name, its inputs and its results. */
#define _GNU_SOURCE
#include <fenv.h>

#include "check.h"

#ifdef __x86_64__
#include <xmmintrin.h>
static unsigned long control(void) { return _mm_getcsr(); }
static void flush_to_zero(void) { _mm_setcsr(_mm_getcsr() | 0x8040); }
#elif defined __aarch64__
#include <fpu_control.h>
static unsigned long control(void)
{
	fpu_control_t fpcr;
	_FPU_GETCW(fpcr);
	return fpcr;
}
static void flush_to_zero(void) { _FPU_SETCW(control() | 1 << 24); }
#else
static unsigned long control(void) { return fegetround(); }
static void flush_to_zero(void) {}
#endif

static void upward_with_traps(void)
{
	fesetround(FE_UPWARD);
	feenableexcept(FE_ALL_EXCEPT);
}

static void downward_with_flags(void)
{
	fesetround(FE_DOWNWARD);
	feraiseexcept(FE_DIVBYZERO | FE_INVALID);
}

static void as_usual(void) {}

/* The runtime starts in the first. */
static void (*const environments[])(void) = {upward_with_traps, downward_with_flags, flush_to_zero, as_usual};

#define IN_ENVIRONMENT(e, statement) \
	do { \
		fesetenv(FE_DFL_ENV); \
		environments[e](); \
		unsigned long before = control(); \
		int flags = fetestexcept(FE_ALL_EXCEPT); \
		statement; \
		CHECK(control() == before && fetestexcept(FE_ALL_EXCEPT) == flags); \
		fesetenv(FE_DFL_ENV); \
	} while (0)

enum { COUNT = 40, ROOM = 3 * COUNT, UNTOUCHED = -77 };

static const struct {
	ptrdiff_t out, in;
} layouts[] = {{1, 1}, {1, 0}, {1, -1}, {-3, 2}, {2, 0}};

static double inputs[4][COUNT], want[COUNT];

static void read_case(const char *name, int arity)
{
	char word[64];
	CHECK(scanf("%63s", word) == 1 && strcmp(word, name) == 0);
	for (int k = 0; k <= arity; k++)
		for (int i = 0; i < COUNT; i++)
			(k < arity ? inputs[k] : want)[i] = read_number();
}

static void expect(const char *name, const char *form, int i, double got, double wanted)
{
	if (!same(got, wanted)) {
		printf("%s, %s, element %d: got %a, want %a\n", name, form, i, got, wanted);
		exit(1);
	}
}

static ptrdiff_t position(ptrdiff_t stride, int i) { return stride * (stride < 0 ? i - (COUNT - 1) : i); }

#define EACH1(m) m(0)
#define EACH2(m) EACH1(m), m(1)
#define EACH3(m) EACH2(m), m(2)
#define EACH4(m) EACH3(m), m(3)
#define ELEMENT(k) in[k][i]
#define ARRAY(k) in[k] + position(from, 0), from

#define FUNCTION(number, name, T, arity) \
	static void test_##name(int e) \
	{ \
		T in[arity][ROOM], out[ROOM]; \
		for (size_t l = LENGTH(layouts); l-- > 0;) { \
			ptrdiff_t to = layouts[l].out, from = layouts[l].in; \
			for (int k = 0; k < arity; k++) \
				for (int i = COUNT; i-- > 0;) \
					in[k][position(from, i)] = inputs[k][i]; \
			for (int i = 0; i < ROOM; i++) \
				out[i] = UNTOUCHED; \
			IN_ENVIRONMENT(e, CHECK(name##_array(COUNT, out + position(to, 0), to, EACH##arity(ARRAY)) == OGIVE_OK)); \
			for (int i = 0; i < COUNT; i++) { \
				expect(#name, "array", i, out[position(to, i)], want[from ? i : 0]); \
				out[position(to, i)] = UNTOUCHED; \
			} \
			for (int i = 0; i < ROOM; i++) \
				CHECK(out[i] == UNTOUCHED); \
		} \
		for (int i = 0; i < COUNT; i++) { \
			IN_ENVIRONMENT(e, out[i] = name(EACH##arity(ELEMENT))); \
			expect(#name, "scalar", i, out[i], want[i]); \
		} \
	}
#include "functions.inc"
#undef FUNCTION

static void test_routine(int e)
{
	int which = 1, status;
	double p, q, x = -38, mean = 0, sd = 1, bound, usual;
	IN_ENVIRONMENT(e, cdfnor(&which, &p, &q, &x, &mean, &sd, &status, &bound));
	cdfnor(&which, &usual, &q, &x, &mean, &sd, &status, &bound);
	CHECK(status == 0 && fpclassify(p) == FP_SUBNORMAL && same(p, usual));
}

int main(void)
{
	int functions = 0;
#define FUNCTION(number, name, T, arity) \
	read_case(#name, arity); \
	for (size_t e = 0; e < LENGTH(environments); e++) \
		test_##name(e); \
	functions++;
#include "functions.inc"

	for (size_t e = 0; e < LENGTH(environments); e++)
		test_routine(e);
	printf("%d functions\n", functions);
	return 0;
}
