/* What every generated form works with. It mirrors avo/golang/support, which explains it. */
#ifndef OGIVE_COLUMN_H
#define OGIVE_COLUMN_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "exact.h"

/* The address of a block's values, or 1 more than that of a value for all its elements. */
typedef char *column;

#define min(a, b) ((a) < (b) ? (a) : (b))

static inline int markOf(column c) { return (uintptr_t)c & 1; }
static inline column marked(column c, int mark) { return c + mark; }
static inline column constant(const uint64_t *bits) { return marked((column)bits, 1); }

/* Returns a column of elements of some width, from element i on. */
static inline column skipping(column c, ptrdiff_t i, int width) { return markOf(c) ? c : c + i * width; }
static inline column skip(column c, int i) { return skipping(c, i, sizeof(double)); }

#define ACCESSORS(T, Bits, get, put, bitsOf, fromBits) \
	static inline T get(column c, int i) \
	{ \
		T value; \
		memcpy(&value, skipping(c, i, sizeof value) - markOf(c), sizeof value); \
		return value; \
	} \
	static inline void put(column c, int i, T value) { memcpy(c + i * sizeof value, &value, sizeof value); } \
	static inline Bits bitsOf(T value) { return (union { T value; Bits bits; }){.value = value}.bits; } \
	static inline T fromBits(Bits bits) { return (union { T value; Bits bits; }){.bits = bits}.value; }

ACCESSORS(double, uint64_t, get, put, bitsOf64, fromBits64)
ACCESSORS(float, uint32_t, get32, put32, bitsOf32, fromBits32)

static inline double notANumber(void) { return __builtin_nan(""); }
static inline int regimeOf(double name) { return bitsOf64(name) / 8; }

#endif
