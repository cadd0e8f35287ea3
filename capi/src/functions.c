/* Defines the two forms of each function in ogive.h. */
#include <math.h>

#include "call.h"
#include "ogive.h"

/* EACHn applies a macro to each of n inputs. */
#define EACH1(m, T) m(T, a)
#define EACH2(m, T) EACH1(m, T), m(T, b)
#define EACH3(m, T) EACH2(m, T), m(T, c)
#define EACH4(m, T) EACH3(m, T), m(T, d)

#define SCALAR_PARAMETER(T, x) T x
#define SCALAR_INPUT(T, x) {&x, 0}
#define ARRAY_PARAMETER(T, x) const T *x, ptrdiff_t x##_stride
#define ARRAY_INPUT(T, x) {x, x##_stride}

#define FUNCTION(number, name, T, inputs) \
	T name(EACH##inputs(SCALAR_PARAMETER, T)) \
	{ \
		T out = NAN; \
		call_scalar(&(struct evaluation){number, 1, {&out, 1}, {EACH##inputs(SCALAR_INPUT, T)}}); \
		return out; \
	} \
	int name##_array(size_t count, T *out, ptrdiff_t out_stride, EACH##inputs(ARRAY_PARAMETER, T)) \
	{ \
		return call_array(&(struct evaluation){number, count, {out, out_stride}, {EACH##inputs(ARRAY_INPUT, T)}}); \
	}

#include "functions.inc"
