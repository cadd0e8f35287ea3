/* Stands in for the library's sources, which take long to compile. Each check fails if the
 * compiler may take one liberty with arithmetic. */
#include "column.h"

static volatile double one = 1, zero = 0, three = 3, tiny = 0x1p-60, almost = 1 + 0x1p-30, subnormal = 0x1p-1060;

#ifdef __x86_64__
__attribute__((target("fma")))
#endif
static double multiply_and_subtract(double a, double b) { return a * a - b; }

/* Returns the name of the first liberty that was taken, or NULL. */
const char *ogive_liberty(void)
{
	double x = one, nan = zero / zero, minus_zero = -zero;
	if ((tiny + x) - x != 0)
		return "reassociation or excess precision";
	if (bitsOf64(three / 10) != 0x3fd3333333333333)
		return "a reciprocal";
	if (bitsOf64(x * 0.1) != 0x3fb999999999999a)
		return "a constant in single precision";
	if (nan == nan || nan == x || nan < x)
		return "no NaN";
	if (bitsOf64(minus_zero + 0.0) != 0)
		return "no signed zero";
	if (bitsOf64(subnormal * x) == 0)
		return "flush-to-zero";
#ifdef __x86_64__
	if (!__builtin_cpu_supports("fma"))
		return NULL;
#endif
	return multiply_and_subtract(almost, x) != 0x1p-29 ? "a fused product" : NULL;
}
