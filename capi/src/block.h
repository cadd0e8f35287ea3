/* What the block forms call between their kernels. It mirrors avo/golang/support, which explains it. */
#ifndef OGIVE_BLOCK_H
#define OGIVE_BLOCK_H

#include "function.h"

#pragma GCC visibility push(hidden)

/* A kernel takes its arguments as an array, and returns its report. */
#ifdef __x86_64__
#define DECLARE_KERNEL(name) __attribute__((visibility("hidden"))) uint64_t name##AVX512(intptr_t *), name##AVX2(intptr_t *);
#define KERNEL_OF_PATH(name) (path == avx512Path ? name##AVX512 : name##AVX2)
#else
#define DECLARE_KERNEL(name) __attribute__((visibility("hidden"))) uint64_t name##NEON(intptr_t *);
#define KERNEL_OF_PATH(name) name##NEON
#endif

/* The braces end the array's life, so that all the calls in a function share one piece of stack. */
#define KERNEL(name, ...) \
	__extension__({ \
		intptr_t arguments[] = {__VA_ARGS__}; \
		KERNEL_OF_PATH(name)(arguments); \
	})

void fill(column home, column c, int n);
column widen(column home, column c, int n);
column move(column home, column c, int n);

typedef struct {
	const uint16_t *order; /* NULL if all are in one regime */
	uint16_t starts[maxRegimes + 1];
} grouping;

typedef struct {
	const uint16_t *order; /* NULL if the elements lie side by side */
	int n, start;
} subset;

grouping group(column home, column regimes, int n);

static inline subset choose(const grouping *g, int first, int last)
{
	return (subset){g->order ? g->order + g->starts[first] : NULL, g->starts[last + 1] - g->starts[first], 0};
}

static inline subset chooseWithin(const grouping *g, int outer, int first, int last)
{
	return (subset){NULL, g->starts[last + 1] - g->starts[first], g->starts[first] - g->starts[outer]};
}

static inline column view(const subset *s, column c) { return skip(c, s->start); }
static inline column target(const subset *s, column home, column whole) { return s->order ? home : view(s, whole); }
column pack(const subset *s, column home, column c);
void unpack(const subset *s, column whole, column c);

typedef struct {
	int n, left, rounds, isWhole;
	uint16_t *places, *kept;
} iteration;

static inline iteration iterate(column places, column kept, int n, int limit)
{
	return (iteration){n, 0, limit, 1, (uint16_t *)places, (uint16_t *)kept};
}

int sift(iteration *l, column pending);
void deliver(const iteration *l, column whole, column c);
int isOver(iteration *l, column result);
void keep(const iteration *l, const column *homes, column *columns, int count);

typedef struct {
	column counts;
	int n, first, elements;
	const uint16_t *places; /* NULL if there is no table */
} countTable;

countTable tabulate(column home, column places, column counts, int fixed, int n);
static inline column entries(const countTable *t, column home, column whole) { return t->places ? skip(home, t->first) : whole; }
void lookUp(const countTable *t, column whole, column home);

#pragma GCC visibility pop

#endif
