/* Times libogive for ../main.go, which takes turns with it. The arguments are a
 * function's name and a count, and the input starts with its inputs, in binary.
 * Each further byte asks for one time, in ns per element: 'a' of the array form,
 * and 's' of the scalar form. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "ogive.h"

static size_t count;
static void *out, *in[4];
static ptrdiff_t strides[4];

#define EACH1(m, T) m(T, 0)
#define EACH2(m, T) EACH1(m, T), m(T, 1)
#define EACH3(m, T) EACH2(m, T), m(T, 2)
#define EACH4(m, T) EACH3(m, T), m(T, 3)
#define ELEMENT(T, k) ((T *)in[k])[i * strides[k]]
#define ARRAY(T, k) in[k], strides[k]

#define FUNCTION(name, T, inputs, ...) \
	static void run_##name(size_t n, int scalar) \
	{ \
		if (scalar) \
			for (size_t i = 0; i < n; i++) \
				((T *)out)[i] = name(EACH##inputs(ELEMENT, T)); \
		else if (name##_array(n, out, 1, EACH##inputs(ARRAY, T)) != OGIVE_OK) \
			exit(1); \
	}
#include "functions.inc"
#undef FUNCTION

static const struct function {
	const char *name;
	size_t width;
	int inputs;
	void (*run)(size_t n, int scalar);
} functions[] = {
#define FUNCTION(name, T, inputs, ...) {#name, sizeof(T), inputs, run_##name},
#include "functions.inc"
	{0},
};

static double nanoseconds(void)
{
	struct timespec t;
	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &t);
	return 1e9 * t.tv_sec + t.tv_nsec;
}

/* An input is its length, which is count or 1, and then its elements. */
static int read_input(int k, size_t width)
{
	unsigned long long length;
	if (fread(&length, sizeof length, 1, stdin) != 1)
		return 0;
	in[k] = aligned_alloc(64, (length * width + 63) / 64 * 64);
	strides[k] = length > 1;
	return fread(in[k], width, length, stdin) == length;
}

int main(int argc, char **argv)
{
	const struct function *f = functions;
	while (argc == 3 && f->name && strcmp(f->name, argv[1]) != 0)
		f++;
	if (argc != 3 || !f->name)
		return 2;
	count = strtoul(argv[2], NULL, 10);
	out = aligned_alloc(64, count * f->width);
	for (int k = 0; k < f->inputs; k++)
		if (!read_input(k, f->width))
			return 1;

	/* Any program that has rounded a number has this flag. Without it, each call pays to clear it again. */
	volatile double third = 1;
	third /= 3;
	for (int form; (form = getchar()) != EOF;) {
		size_t n = form == 's' ? count / 64 : count;
		double start = nanoseconds();
		f->run(n, form == 's');
		printf("%g\n", (nanoseconds() - start) / n);
		fflush(stdout);
	}
	return 0;
}
