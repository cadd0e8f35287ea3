/* Runs a function on a thread with a small stack, and measures how much of it is used. */
#include <limits.h>
#include <pthread.h>
#include <sys/mman.h>

static char *first_frame;

static void *start_thread(void *body)
{
	first_frame = __builtin_frame_address(0);
	(*(void (**)(void))body)();
	return NULL;
}

/* Returns the most bytes that body used. Some systems allow no stack as small as size. */
__attribute__((no_sanitize_address)) static long run_on_stack(size_t size, void (*body)(void))
{
	enum { GUARD = 1 << 20, PAINT = 0x5a };
	if (size < (size_t)PTHREAD_STACK_MIN)
		size = PTHREAD_STACK_MIN;
	char *guard = mmap(NULL, GUARD + size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), *stack = guard + GUARD;
	CHECK(guard != MAP_FAILED && mprotect(stack, size, PROT_READ | PROT_WRITE) == 0);
	memset(stack, PAINT, size);

	pthread_attr_t attributes;
	pthread_t thread;
	CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstack(&attributes, stack, size) == 0);
	CHECK(pthread_create(&thread, &attributes, start_thread, &body) == 0 && pthread_join(thread, NULL) == 0);
	pthread_attr_destroy(&attributes);
	while (*stack == PAINT)
		stack++;
	return first_frame - stack;
}
