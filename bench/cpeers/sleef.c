//go:build sleef

#include <math.h>

#define PEER "SLEEF"
#include "vector.h"

#define DECLARE(name, ulp)                                                            \
	OVERLOAD(name, Sleef_##name##d4_##ulp##avx2, Sleef_##name##d8_##ulp##avx512f, \
	         Sleef_##name##f8_##ulp##avx2, Sleef_##name##f16_##ulp##avx512f)

DECLARE(erf, u10)
DECLARE(erfc, u15)
DECLARE(lgamma, u10)

VECTOR("Erf", double, CALL(erf, a))
VECTOR("Erfc", double, CALL(erfc, a))
VECTOR("Ndtr", double, 0.5 * CALL(erfc, a * -M_SQRT1_2))
VECTOR("Erf32", float, CALL(erf, a))
VECTOR("Erfc32", float, CALL(erfc, a))
VECTOR("Ndtr32", float, 0.5f * CALL(erfc, a * (float)-M_SQRT1_2))
VECTOR("Normal.CDF", double, 0.5 * CALL(erfc, (b - a) / c * M_SQRT1_2))
VECTOR("Lgam", double, CALL(lgamma, a))
