#define _POSIX_C_SOURCE 200809L
#include "path.h"

#include <stdlib.h>
#include <strings.h>

atomic_int chosenPath;

/* The same rules as in package ogive. The compiler's tests include the operating system's support. */
static int isAvailable(enum path path)
{
#if defined(__x86_64__)
	__builtin_cpu_init();
	int hasAVX2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
	if (path == avx512Path)
		return hasAVX2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
		       __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("bmi2");
	if (path == avx2Path)
		return hasAVX2;
#elif defined(__aarch64__)
	if (path == neonPath)
		return 1;
#endif
	return path == genericPath;
}

/* Threads that get here at once all make the same choice. */
enum path choosePath(void)
{
	static const char *const names[] = {[genericPath] = "generic", [avx2Path] = "avx2", [avx512Path] = "avx512", [neonPath] = "neon"};
	const char *wanted = getenv("OGIVE_PATH");
	enum path best = genericPath;
	for (enum path path = genericPath; path <= neonPath; path++) {
		if (!isAvailable(path))
			continue;
		best = path;
		if (wanted && strcasecmp(wanted, names[path]) == 0)
			break;
	}
	atomic_store_explicit(&chosenPath, best, memory_order_relaxed);
	return best;
}
