#define _POSIX_C_SOURCE 200809L
#include "path.h"

#include <stdlib.h>
#include <strings.h>

atomic_int chosenPath;

#if defined(__x86_64__)
#include <cpuid.h>

atomic_int hasVBMI2;

static int hasAll(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

/* Returns a bit for each kind of register that the operating system saves. It needs OSXSAVE. */
static unsigned savedRegisters(void)
{
	unsigned low, high;
	__asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
	return low;
}

/* The same rules as in package ogive. gcc 12's __builtin_cpu_supports would not do:
 * it finds no feature in a CPU that is neither Intel's nor AMD's. */
static enum path bestPath(void)
{
	enum { ymmRegisters = 0x06, zmmAndMaskRegisters = 0xe0 };
	unsigned a, b, c, d;
	if (!__get_cpuid(1, &a, &b, &c, &d) || !hasAll(c, bit_OSXSAVE | bit_AVX | bit_FMA | bit_POPCNT))
		return genericPath;
	unsigned saved = savedRegisters();
	if (!hasAll(saved, ymmRegisters) || !__get_cpuid_count(7, 0, &a, &b, &c, &d) || !hasAll(b, bit_AVX2))
		return genericPath;
	if (!hasAll(saved, zmmAndMaskRegisters) || !hasAll(b, bit_AVX512F | bit_AVX512DQ | bit_AVX512VL | bit_AVX512BW | bit_BMI2))
		return avx2Path;
	atomic_store_explicit(&hasVBMI2, hasAll(c, bit_AVX512VBMI2), memory_order_relaxed);
	return avx512Path;
}
#elif defined(__aarch64__)
static enum path bestPath(void) { return neonPath; }
#else
static enum path bestPath(void) { return genericPath; }
#endif

static int isAvailable(enum path path, enum path best) { return path == genericPath || path == best || (path == avx2Path && best == avx512Path); }

/* Threads that get here at once all make the same choice. */
enum path choosePath(void)
{
	static const char *const names[] = {[genericPath] = "generic", [avx2Path] = "avx2", [avx512Path] = "avx512", [neonPath] = "neon"};
	const char *wanted = getenv("OGIVE_PATH");
	enum path best = bestPath(), chosen = best;
	for (enum path path = genericPath; path <= neonPath; path++)
		if (wanted && strcasecmp(wanted, names[path]) == 0 && isAvailable(path, best))
			chosen = path;
	atomic_store_explicit(&chosenPath, chosen, memory_order_relaxed);
	return chosen;
}
