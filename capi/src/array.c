#include "array.h"

#include "environment.h"
#include "memory.h"
#include "ogive.h"

enum { mostPublicInputs = 4 };

static size_t magnitude(ptrdiff_t stride) { return stride < 0 ? -(size_t)stride : (size_t)stride; }

/* The bytes from the start of an array's lowest element to the start of its highest. */
static size_t reach(struct array a, size_t count, int width) { return magnitude(a.stride) * (count - 1) * width; }

static uintptr_t lowest(struct array a, size_t count, int width)
{
	return (uintptr_t)a.first - (a.stride < 0 ? reach(a, count, width) : 0);
}

/* Makes sure that the elements could lie in memory, which also refuses a negative count. */
static int check(struct array a, size_t count, int width)
{
	const size_t most = min((uint64_t)1 << 48, (uint64_t)PTRDIFF_MAX) / width;
	if (!a.first)
		return OGIVE_ENULL;
	if (count > 1 && (count > most || magnitude(a.stride) > most / (count - 1) || (a.stride < 0 && reach(a, count, width) >= (uintptr_t)a.first)))
		return OGIVE_ELAYOUT;
	return OGIVE_OK;
}

/* Whether writing out, a part at a time, could change an element of in that is still to be read. */
static int isAtRisk(struct array in, struct array out, size_t count, int width)
{
	uintptr_t inLow = lowest(in, count, width), outLow = lowest(out, count, width);
	if (inLow + reach(in, count, width) + width <= outLow || outLow + reach(out, count, width) + width <= inLow)
		return 0;
	if (in.stride != out.stride)
		return 1;
	/* Arrays of one stride may be the same, or lie in each other's gaps. */
	size_t step = magnitude(in.stride) * width, offset = (inLow > outLow ? inLow - outLow : outLow - inLow) % step;
	return in.first != out.first && (offset < (size_t)width || step - offset < (size_t)width);
}

static struct array from(struct array a, size_t i, int width)
{
	return (struct array){(const char *)a.first + (ptrdiff_t)i * a.stride * width, a.stride};
}

/* With a constant width, each memcpy is one instruction. */
#define COPY(width) \
	for (ptrdiff_t i = 0; i < (ptrdiff_t)count; i++) \
		memcpy((char *)to.first + i * to.stride * width, (const char *)source.first + i * source.stride * width, width)

static void copy(struct array to, struct array source, size_t count, int width)
{
	if (width == 8)
		COPY(8);
	else
		COPY(4);
}

/* Whether the generated functions can take an array where it lies. */
static int isColumn(struct array a, int width) { return (a.stride == 0 || a.stride == 1) && (uintptr_t)a.first % width == 0; }

/* Copies the arrays that are no columns to a buffer and back, a part at a time. */
static void runBuffered(const struct function *f, size_t count, struct array out, const struct array *in)
{
	enum { fewest = 16 };
	double few[(1 + mostPublicInputs) * fewest];
	size_t part = min(count, 2 * longBlock);
	double *many = part > fewest ? allocate((1 + f->inputs) * part * sizeof *many) : NULL, *buffer = many ? many : few;
	if (!many)
		part = fewest;
	for (size_t lo = 0; lo < count; lo += part) {
		size_t size = min(part, count - lo);
		column own[mostPublicInputs];
		for (int i = 0; i < f->inputs; i++) {
			struct array source = from(in[i], lo, f->width);
			own[i] = marked((column)source.first, source.stride == 0);
			if (!isColumn(source, f->width))
				copy((struct array){own[i] = (column)(buffer + (1 + i) * part), 1}, source, size, f->width);
		}
		struct array to = from(out, lo, f->width);
		run(f, size, isColumn(to, f->width) ? (column)to.first : (column)buffer, own);
		if (!isColumn(to, f->width))
			copy(to, (struct array){buffer, 1}, size, f->width);
	}
	release(many);
}

static void runSafely(const struct function *f, size_t count, struct array out, const struct array *in)
{
	column columns[mostPublicInputs];
	int areColumns = isColumn(out, f->width);
	for (int i = 0; i < f->inputs; i++) {
		areColumns &= isColumn(in[i], f->width);
		columns[i] = marked((column)in[i].first, in[i].stride == 0);
	}
	environment callers = enter_default_environment();
	if (areColumns)
		run(f, count, (column)out.first, columns);
	else
		runBuffered(f, count, out, in);
	restore_environment(callers);
}

int runOnArrays(const struct function *f, size_t count, struct array out, struct array *in)
{
	if (count == 0)
		return OGIVE_OK;
	int code = check(out, count, f->width);
	for (int i = 0; i < f->inputs && code == OGIVE_OK; i++)
		code = check(in[i], count, f->width);
	if (code != OGIVE_OK)
		return code;
	if (count == 1)
		out.stride = 1;
	if (out.stride == 0)
		return OGIVE_ELAYOUT;

	/* The result is as if every input had been read first. */
	double values[mostPublicInputs];
	void *copies[mostPublicInputs] = {0};
	for (int i = 0; i < f->inputs && code == OGIVE_OK; i++) {
		if (count == 1 || in[i].stride == 0) {
			copy((struct array){&values[i], 0}, in[i], 1, f->width);
			in[i] = (struct array){&values[i], 0};
		} else if (isAtRisk(in[i], out, count, f->width)) {
			if ((copies[i] = allocate(count * f->width)))
				copy((struct array){copies[i], 1}, in[i], count, f->width);
			else
				code = OGIVE_ENOMEM;
			in[i] = (struct array){copies[i], 1};
		}
	}
	if (code == OGIVE_OK)
		runSafely(f, count, out, in);
	for (int i = 0; i < f->inputs; i++)
		if (copies[i])
			release(copies[i]);
	return code;
}

const char *ogive_strerror(int code)
{
	switch (code) {
	case OGIVE_OK:
		return "success";
	case OGIVE_ENULL:
		return "an array is a null pointer";
	case OGIVE_ELAYOUT:
		return "the output has a stride of 0, or a count and a stride reach beyond any memory";
	case OGIVE_EFORK:
		return "the library could not restart after fork()";
	case OGIVE_EINTERNAL:
		return "a bug in the library";
	case OGIVE_ENOMEM:
		return "there is no memory to copy an input that partly overlaps the output";
	}
	return "unknown error code";
}
