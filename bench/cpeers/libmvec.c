//go:build libmvec

#include <math.h>

#define PEER "libmvec"
#include "vector.h"

#define DECLARE(name) OVERLOAD(name, _ZGVdN4v_##name, _ZGVeN8v_##name, _ZGVdN8v_##name##f, _ZGVeN16v_##name##f)

DECLARE(erf)
DECLARE(erfc)

#include "erf_rows.h"
