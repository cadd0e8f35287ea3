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

#include "erf_rows.h"
VECTOR("Lgam", double, CALL(lgamma, a))
