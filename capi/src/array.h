/* The array forms' rules for strides and overlaps. */
#ifndef OGIVE_ARRAY_H
#define OGIVE_ARRAY_H

#include "function.h"

/* Its stride counts elements. */
struct array {
	const void *first;
	ptrdiff_t stride;
};

/* Returns a code of ogive.h. */
__attribute__((visibility("hidden"))) int runOnArrays(const struct function *f, size_t count, struct array out, struct array *in);

#endif
