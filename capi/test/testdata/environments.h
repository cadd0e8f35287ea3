/* Floating-point environments that a caller may have. It needs _GNU_SOURCE. */
#include <errno.h>
#include <fenv.h>

#ifdef __x86_64__
#include <xmmintrin.h>
static unsigned long control(void) { return _mm_getcsr(); }
static void flush_to_zero(void) { _mm_setcsr(_mm_getcsr() | 0x8040); }
#elif defined __aarch64__
static unsigned long control(void)
{
	unsigned long fpcr;
	__asm__ volatile("mrs %0, fpcr" : "=r"(fpcr));
	return fpcr;
}
static void flush_to_zero(void) { __asm__ volatile("msr fpcr, %0" : : "r"(control() | 1 << 24)); }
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

static void (*const environments[])(void) = {upward_with_traps, downward_with_flags, flush_to_zero, as_usual};

/* The statement must leave environment e, and errno, as it found them. */
#define IN_ENVIRONMENT(e, statement) \
	do { \
		fesetenv(FE_DFL_ENV); \
		environments[(e) % LENGTH(environments)](); \
		unsigned long before = control(); \
		int flags = fetestexcept(FE_ALL_EXCEPT); \
		errno = EXDEV; \
		statement; \
		CHECK(errno == EXDEV && control() == before && fetestexcept(FE_ALL_EXCEPT) == flags); \
		fesetenv(FE_DFL_ENV); \
	} while (0)
