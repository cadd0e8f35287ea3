//go:build libmvec

#include <math.h>

#define PEER "libmvec"
#include "vector.h"

#define DECLARE(name) OVERLOAD(name, _ZGVdN4v_##name, _ZGVeN8v_##name, _ZGVdN8v_##name##f, _ZGVeN16v_##name##f)

DECLARE(erf)
DECLARE(erfc)

VECTOR("Erf", double, CALL(erf, a))
VECTOR("Erfc", double, CALL(erfc, a))
VECTOR("Ndtr", double, 0.5 * CALL(erfc, a * -M_SQRT1_2))
VECTOR("Erf32", float, CALL(erf, a))
VECTOR("Erfc32", float, CALL(erfc, a))
VECTOR("Ndtr32", float, 0.5f * CALL(erfc, a * (float)-M_SQRT1_2))
VECTOR("Normal.CDF", double, 0.5 * CALL(erfc, (b - a) / c * M_SQRT1_2))
