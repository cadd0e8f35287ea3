/* Defines the two forms of each function in ogive.h. */
#include "array.h"
#include "environment.h"
#include "ogive.h"

/* EACHn applies a macro to each of n inputs. */
#define EACH1(m, T, a) m(T, a)
#define EACH2(m, T, a, b) m(T, a), m(T, b)
#define EACH3(m, T, a, b, c) EACH2(m, T, a, b), m(T, c)
#define EACH4(m, T, a, b, c, d) EACH3(m, T, a, b, c), m(T, d)
#define PARAMETERS1(m, T) EACH1(m, T, a)
#define PARAMETERS2(m, T) EACH2(m, T, a, b)
#define PARAMETERS3(m, T) EACH3(m, T, a, b, c)
#define PARAMETERS4(m, T) EACH4(m, T, a, b, c, d)

#define SCALAR_PARAMETER(T, x) T x
#define ARRAY_PARAMETER(T, x) const T *x, ptrdiff_t x##_stride
#define ARRAY_INPUT(T, x) {x, x##_stride}

#define FUNCTION(name, T, inputs, generated, ...) \
	T name(PARAMETERS##inputs(SCALAR_PARAMETER, T)) \
	{ \
		environment callers = enter_default_environment(); \
		T result = ONE(generated, __VA_ARGS__); \
		restore_environment(callers); \
		return result; \
	} \
	int name##_array(size_t count, T *out, ptrdiff_t out_stride, PARAMETERS##inputs(ARRAY_PARAMETER, T)) \
	{ \
		return runOnArrays(&generated##Function, count, (struct array){out, out_stride}, \
			(struct array[]){EACH##inputs(ARRAY_INPUT, T, __VA_ARGS__)}); \
	}

#include "functions.inc"
