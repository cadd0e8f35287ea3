/* Finds a Go runtime that is alive in this process. */
#ifndef OGIVE_RUNTIME_H
#define OGIVE_RUNTIME_H

#include "bridge.h"

struct runtime {
	int (*evaluate)(struct evaluation *);
	int (*solve)(struct problem *);
};

/* Returns the runtime, which the first call starts, or NULL if fork() has left
 * the process without one. Go's threads and its packages' variables take on the
 * floating-point environment of that first call. */
const struct runtime *live_runtime(void);

typedef const struct runtime *starter(void);

/* Loads another copy of the library, and returns its counterpart of start, or NULL. */
starter *reload(starter *start);

#endif
