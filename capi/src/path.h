/* Which instructions the library runs on. */
#ifndef OGIVE_PATH_H
#define OGIVE_PATH_H

#include <stdatomic.h>

/* The one-value forms are compiled as a fast variant, which on x86-64 needs AVX2 and FMA.
 * There, a plain variant with the same bits serves the generic path. */
#if defined(__x86_64__)
#define HAS_KERNELS 1
#define HAS_PLAIN_VARIANT 1
#elif defined(__aarch64__)
#define HAS_KERNELS 1
#define HAS_PLAIN_VARIANT 0
#else
#define HAS_KERNELS 0
#define HAS_PLAIN_VARIANT 0
#endif

#pragma GCC visibility push(hidden)

enum path { notChosen, genericPath, avx2Path, avx512Path, neonPath };

extern atomic_int chosenPath;

/* On x86-64, whether the CPU has AVX-512 VBMI2. It changes no result, so a thread may see it late. */
extern atomic_int hasVBMI2;

/* Chooses the best path that the machine has, or the one that OGIVE_PATH names. */
enum path choosePath(void);

#pragma GCC visibility pop

static inline enum path activePath(void)
{
	enum path path = atomic_load_explicit(&chosenPath, memory_order_relaxed);
	return __builtin_expect(path != notChosen, 1) ? path : choosePath();
}

static inline int mayUseFastVariant(void) { return !HAS_PLAIN_VARIANT || activePath() != genericPath; }

#endif
