/* Replays the calls of ../calls_test.go in both forms, going round the floating-point environments.
 * The arguments are the size of the thread's stack, and with-memory or without-memory. */
#define _GNU_SOURCE
#include <stdint.h>

#include "check.h"
#include "environments.h"
#include "failing_malloc.h"
#include "small_stack.h"

enum { MOST_INPUTS = 4, LONGEST = 4000, UNTOUCHED = 0x77 };

struct call {
	int32_t function, count, misalignment, in_place, out_stride, strides[MOST_INPUTS];
};

struct array {
	char *memory, *first;
	size_t size, width;
	ptrdiff_t stride;
};

static char *element(const struct array *a, int i) { return a->first + i * a->stride * (ptrdiff_t)a->width; }

#define EACH1(m, T) m(T, 0)
#define EACH2(m, T) EACH1(m, T), m(T, 1)
#define EACH3(m, T) EACH2(m, T), m(T, 2)
#define EACH4(m, T) EACH3(m, T), m(T, 3)
#define VALUE(T, k) values[k]
#define ARRAY(T, k) (T *)in[k].first, in[k].stride

/* The conversions to and from float are outside the environment, where they cannot trap. */
#define FUNCTION(name, T, inputs, ...) \
	static double one_##name(int e, const double *row) \
	{ \
		volatile T values[inputs], result; \
		for (int k = 0; k < inputs; k++) \
			values[k] = row[k]; \
		IN_ENVIRONMENT(e, result = name(EACH##inputs(VALUE, T))); \
		return result; \
	} \
	static int array_##name(size_t count, const struct array *out, const struct array *in) \
	{ \
		return name##_array(count, (T *)out->first, out->stride, EACH##inputs(ARRAY, T)); \
	}
#include "functions.inc"
#undef FUNCTION

static const struct function {
	const char *name;
	size_t width;
	int inputs;
	double (*one)(int e, const double *row);
	int (*array)(size_t count, const struct array *out, const struct array *in);
} functions[] = {
#define FUNCTION(name, T, inputs, ...) {#name, sizeof(T), inputs, one_##name, array_##name},
#include "functions.inc"
};

static int calls, has_memory;
static double inputs[MOST_INPUTS][LONGEST], want[LONGEST];

/* The array ends where its memory does, so that the address sanitizer sees any step beyond. */
static struct array new_array(const struct call *c, ptrdiff_t stride)
{
	size_t width = functions[c->function].width, reach = labs(stride) * (c->count - 1) * width;
	struct array a = {.size = c->misalignment + reach + width, .width = width, .stride = stride};
	CHECK((a.memory = malloc(a.size)));
	memset(a.memory, UNTOUCHED, a.size);
	a.first = a.memory + c->misalignment + (stride < 0 ? reach : 0);
	return a;
}

static void store(const struct array *a, int i, double wide)
{
	float narrow = wide;
	memcpy(element(a, i), a->width == sizeof wide ? (void *)&wide : &narrow, a->width);
}

/* Returns an element, and marks its place as untouched again. */
static double take(const struct array *a, int i)
{
	union {
		double wide;
		float narrow;
	} value;
	memcpy(&value, element(a, i), a->width);
	memset(element(a, i), UNTOUCHED, a->width);
	return a->width == sizeof value.wide ? value.wide : value.narrow;
}

static void expect(const struct call *c, const char *form, int i, double got)
{
	if (same(got, want[i]))
		return;
	printf("call %d, %s, %s, element %d of %d: got %a, want %a, from", calls, functions[c->function].name, form, i, c->count, got, want[i]);
	for (int k = 0; k < functions[c->function].inputs; k++)
		printf(" %a", inputs[k][i]);
	exit(1);
}

static void test_array_form(const struct call *c, const struct function *f)
{
	struct array in[MOST_INPUTS], own = new_array(c, c->out_stride), *out = c->in_place ? in : &own;
	for (int k = 0; k < f->inputs; k++) {
		in[k] = new_array(c, c->strides[k]);
		for (int i = 0; i < c->count; i++)
			store(&in[k], i, inputs[k][i]);
	}
	out_of_memory = !has_memory;
	IN_ENVIRONMENT(calls + c->function, CHECK(f->array(c->count, out, in) == OGIVE_OK));
	out_of_memory = 0;
	for (int i = 0; i < c->count; i++)
		expect(c, "array", i, take(out, i));
	for (size_t i = 0; i < own.size; i++)
		CHECK(own.memory[i] == UNTOUCHED);
	for (int k = 0; k < f->inputs; k++)
		free(in[k].memory);
	free(own.memory);
}

static void test_one_value_form(const struct call *c, const struct function *f)
{
	for (int i = 0; i < c->count; i++) {
		out_of_memory = !has_memory;
		double got = f->one(i, (double[]){inputs[0][i], inputs[1][i], inputs[2][i], inputs[3][i]});
		out_of_memory = 0;
		expect(c, "one value", i, got);
	}
}

static void replay(void)
{
	for (struct call c; fread(&c, sizeof c, 1, stdin) == 1; calls++) {
		CHECK((size_t)c.function < LENGTH(functions) && c.count <= LONGEST);
		const struct function *f = &functions[c.function];
		for (int k = 0; k <= f->inputs; k++)
			CHECK(fread(k < f->inputs ? inputs[k] : want, sizeof(double), c.count, stdin) == (size_t)c.count);
		test_array_form(&c, f);
		/* The other layouts would only repeat the work. */
		if (c.out_stride == 1)
			test_one_value_form(&c, f);
	}
}

int main(int argc, char **argv)
{
	CHECK(argc == 3);
	has_memory = strcmp(argv[2], "with-memory") == 0;
	long peak = run_on_stack(atol(argv[1]), replay);
	printf("%d calls, %d refusals, %ld bytes of stack\n", calls, refusals, peak);
	return 0;
}
