/* Gives the generated functions their memory. It comes from the heap, so that a small stack
 * will do. Without it, they take one value at a time, which needs none. */
#include <stdlib.h>

#include "function.h"
#include "memory.h"

static void runInParts(const struct function *f, const column *room, size_t part, size_t count, column dst, const column *in)
{
	for (size_t lo = 0; lo < count; lo += part) {
		column own[mostInputs];
		for (int i = 0; i < f->inputs; i++)
			own[i] = skipping(in[i], lo, f->width);
		int size = min(part, count - lo);
		if (room)
			f->onBlock(room, size, activePath(), dst + lo * f->width, own);
		else
			(mayUseFastVariant() ? f->eachFast : f->eachPlain)(size, dst + lo * f->width, own);
	}
}

void run(const struct function *f, size_t count, column dst, const column *in)
{
	enum { line = 64, longestPart = 1 << 20 };
	if (count < (size_t)f->shortestBlock || activePath() == genericPath) {
		runInParts(f, NULL, longestPart, count, dst, in);
		return;
	}
	if (f->columns == 0) {
		runInParts(f, (column[1]){0}, longestPart, count, dst, in);
		return;
	}
	size_t block = count >= 2 * (size_t)f->longestBlock ? f->longestBlock : usualBlock;
	size_t stride = (min(count, block) * sizeof(double) + line - 1) / line * line;
	column *room = allocate(f->columns * (sizeof(column) + stride) + line);
	if (room) {
		column first = (column)(room + f->columns);
		first += -(uintptr_t)first % line;
		for (int i = 0; i < f->columns; i++)
			room[i] = first + i * stride;
	}
	runInParts(f, room, block, count, dst, in);
	release(room);
}

/* Each term takes a lane of its own. For several elements at once, their inputs must be spread over those lanes. */
void addTerms(const struct function *f, int terms, int count, column dst, const column *in)
{
	int given = f->inputs - 1, atOnce = min(count, usualBlock / terms);
	double few[2 * terms], *many = atOnce > 1 ? allocate((2 + given) * atOnce * terms * sizeof *many) : NULL;
	if (!many)
		atOnce = 1;
	int lanes = atOnce * terms;
	double *values = many ? many : few, *numbers = values + lanes;
	for (int i = 0; i < lanes; i++)
		numbers[i] = i % terms;

	for (int lo = 0; lo < count; lo += atOnce) {
		int size = min(atOnce, count - lo);
		column own[mostInputs];
		for (int j = 0; j < given; j++) {
			own[j] = markOf(in[j]) ? in[j] : marked(skip(in[j], lo), 1);
			if (markOf(in[j]) || size == 1)
				continue;
			own[j] = (column)(numbers + (1 + j) * lanes);
			for (int i = 0; i < size; i++)
				for (int term = 0; term < terms; term++)
					put(own[j], i * terms + term, get(in[j], lo + i));
		}
		own[given] = (column)numbers;
		run(f, size * terms, (column)values, own);
		for (int i = 0; i < size; i++) {
			double total = 0;
			for (int term = 0; term < terms; term++)
				total += values[i * terms + term];
			put(dst, lo + i, total);
		}
	}
	release(many);
}
