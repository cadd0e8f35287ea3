// Macros that turn an expression into a loop and list it for the Go side.
// A peer's file defines PEER as its name. In an expression, a, b, c and d are
// the function's arguments in the catalogue's order.
#pragma once

#include <stddef.h>

struct entry {
	const char *peer, *function, *path;
	size_t element_size;
	void (*run)(size_t n, void *dst, const void *a, const void *b, const void *c, const void *d);
	struct entry *next;
};

#ifdef __cplusplus
extern "C" struct entry *entries;
#else
extern struct entry *entries;
#endif

#define SCALAR(function, real, expression) LOOP(__COUNTER__, function, "generic", , real, real, expression)

// LOOP evaluates the expression on one value of the given type at a time, be it
// a real or a vector of reals. The extra level expands __COUNTER__.
#define LOOP(...) NUMBERED_LOOP(__VA_ARGS__)
#define NUMBERED_LOOP(id, function, path, attributes, real, type, expression)                                \
	attributes static void loop##id(size_t n, void *dst, const void *as, const void *bs, const void *cs, \
	                                const void *ds) {                                                    \
		typedef type value __attribute__((aligned(sizeof(real))));                                   \
		for (size_t i = 0; i < n * sizeof(real) / sizeof(value); i++) {                              \
			__attribute__((unused)) type a = ((const value *)as)[i], b = ((const value *)bs)[i], \
			                             c = ((const value *)cs)[i], d = ((const value *)ds)[i]; \
			((value *)dst)[i] = (expression);                                                    \
		}                                                                                            \
	}                                                                                                    \
	__attribute__((constructor)) static void enlist##id(void) {                                          \
		static struct entry e = {PEER, function, path, sizeof(real), loop##id, NULL};                \
		e.next = entries;                                                                            \
		entries = &e;                                                                                \
	}
