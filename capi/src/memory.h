/* malloc and free, but they leave errno alone. */
#ifndef OGIVE_MEMORY_H
#define OGIVE_MEMORY_H

#include <errno.h>
#include <stdlib.h>

static inline void *allocate(size_t size)
{
	int callers = errno;
	void *memory = malloc(size);
	errno = callers;
	return memory;
}

static inline void release(void *memory)
{
	int callers = errno;
	free(memory);
	errno = callers;
}

#endif
