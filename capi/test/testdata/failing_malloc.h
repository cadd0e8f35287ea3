/* With -Wl,--wrap=malloc, the static library's malloc fails while out_of_memory is set. */
#include <errno.h>
#include <stddef.h>

static volatile int out_of_memory, refusals;

void *__real_malloc(size_t size);

void *__wrap_malloc(size_t size)
{
	if (!out_of_memory)
		return __real_malloc(size);
	refusals++;
	errno = ENOMEM;
	return NULL;
}
