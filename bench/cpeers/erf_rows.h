// The rows that a vector library has through its erf and erfc. Include it after
// vector.h, with both declared.

VECTOR("Erf", double, CALL(erf, a))
VECTOR("Erfc", double, CALL(erfc, a))
VECTOR("Ndtr", double, 0.5 * CALL(erfc, a * -M_SQRT1_2))
VECTOR("Erf32", float, CALL(erf, a))
VECTOR("Erfc32", float, CALL(erfc, a))
VECTOR("Ndtr32", float, 0.5f * CALL(erfc, a * (float)-M_SQRT1_2))
VECTOR("Normal.CDF", double, 0.5 * CALL(erfc, (b - a) / c * M_SQRT1_2))
