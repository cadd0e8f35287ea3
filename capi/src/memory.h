/* malloc and free, but they leave errno alone. */
#ifndef OGIVE_MEMORY_H
#define OGIVE_MEMORY_H

#include <errno.h>
#include <stdlib.h>

/* A compiler may assume that malloc and free keep errno, and drop a plain store that restores it. */
#define ERRNO (*(volatile int *)&errno)

static inline void *allocate(size_t size)
{
	int callers = ERRNO;
	void *memory = malloc(size);
	ERRNO = callers;
	return memory;
}

static inline void release(void *memory)
{
	int callers = ERRNO;
	free(memory);
	ERRNO = callers;
}

#endif
