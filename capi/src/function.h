/* How the hand-written code sees the generated functions. */
#ifndef OGIVE_FUNCTION_H
#define OGIVE_FUNCTION_H

#include "column.h"
#include "path.h"

#pragma GCC visibility push(hidden)

enum { mostInputs = 12 };

/* A function of arrays, or the terms of a sum. */
struct function {
	int inputs;
	int width;         /* of an element, in bytes */
	int columns;       /* of room, for the block form */
	int shortestBlock; /* a shorter call takes one value at a time */
	int longestBlock;  /* for a call that fills two */
	void (*eachFast)(int size, column dst, const column *in);
	void (*eachPlain)(int size, column dst, const column *in);
	void (*onBlock)(const column *room, int size, int path, column dst, const column *in);
};

/* Computes count elements, in the default floating-point environment. An input may be dst itself. */
void run(const struct function *f, size_t count, column dst, const column *in);

/* Sets each of count elements to the sum of so many terms, whose number is the last input of f. */
void addTerms(const struct function *f, int terms, int count, column dst, const column *in);

/* Calls the one-value form of a function, as in ONE(igam, a, x). Where there are several
 * results, they come in the array at of a struct. */
#define ONE(name, ...) (mayUseFastVariant() ? name##Fast(__VA_ARGS__) : PLAIN(name)(__VA_ARGS__))

#if HAS_PLAIN_VARIANT
#define PLAIN(name) name##Plain
#else
#define PLAIN(name) name##Fast
#endif
#if HAS_KERNELS
#define ON_BLOCK(name) name##OnBlock
#else
#define ON_BLOCK(name) NULL
#endif

#define DECLARE_ONE(T, name, ...) T name##Fast(__VA_ARGS__), name##Plain(__VA_ARGS__);
#define DECLARE_FUNCTION(name) \
	extern const struct function name##Function; \
	DECLARE_ONE(void, name##Each, int size, column dst, const column *in) \
	void name##OnBlock(const column *room, int size, int path, column dst, const column *in);
#define DEFINE_FUNCTION(name, ...) \
	const struct function name##Function = { \
		__VA_ARGS__, .eachFast = name##EachFast, .eachPlain = PLAIN(name##Each), .onBlock = ON_BLOCK(name)};

#include "generated.h"

#pragma GCC visibility pop

#endif
