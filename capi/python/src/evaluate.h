// Runs a function of libogive on arrays as NumPy and Numba lay them out.
// Nothing here needs the GIL.
#pragma once

#include "catalog.h"

// An operand is one axis of an array. It need not be aligned.
struct operand {
    char *data;
    ptrdiff_t step; // in bytes
    ptrdiff_t size; // of an element: a float or a double
};

// These take f's inputs and then its output, and return a code of ogive.h.

// Works as a loop over the elements would, so that an input may be an earlier
// result. NumPy's reduce and accumulate rely on that.
int evaluate_in_order(const struct function *f, ptrdiff_t n, const struct operand *operands);

// Works as if all inputs were read before anything is written.
int evaluate_at_once(const struct function *f, ptrdiff_t n, const struct operand *operands);
