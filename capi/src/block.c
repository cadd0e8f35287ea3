#include "block.h"

/* A column's memory holds numbers, places and bytes by turns. */
typedef uint64_t word __attribute__((may_alias));
typedef uint16_t place __attribute__((may_alias));

static word only(column c) { return *(word *)marked(c, -1); }

void fill(column home, column c, int n)
{
	if (markOf(c)) {
		word value = only(c);
		for (int i = 0; i < n; i++)
			((word *)home)[i] = value;
	} else if (c != home) {
		memcpy(home, c, n * sizeof(word));
	}
}

column widen(column home, column c, int n)
{
	fill(home, c, n);
	return home;
}

column move(column home, column c, int n)
{
	fill(home, c, markOf(c) ? 1 : n);
	return marked(home, markOf(c));
}

static column gather(column home, column c, const place *from, int n)
{
	if (markOf(c))
		return c;
#pragma GCC unroll 8
	for (int i = 0; i < n; i++)
		((word *)home)[i] = ((word *)c)[from[i]];
	return home;
}

static void scatter(column whole, column c, const place *to, int n)
{
	if (markOf(c)) {
		for (int i = 0; i < n; i++)
			((word *)whole)[to[i]] = only(c);
		return;
	}
#pragma GCC unroll 8
	for (int i = 0; i < n; i++)
		((word *)whole)[to[i]] = ((word *)c)[i];
}

column pack(const subset *s, column home, column c) { return s->order ? gather(home, c, s->order, s->n) : view(s, c); }

void unpack(const subset *s, column whole, column c)
{
	if (s->order)
		scatter(whole, c, s->order, s->n);
	else
		fill(view(s, whole), c, s->n);
}

static void sortByCounting(place *order, uint16_t *starts, const word *names, int n)
{
	uint16_t next[maxRegimes] = {0};
	for (int i = 0; i < n; i++)
		next[names[i] / 8]++;
	for (int r = 0; r < maxRegimes; r++) {
		starts[r + 1] = starts[r] + next[r];
		next[r] = starts[r];
	}
	for (int i = 0; i < n; i++)
		order[next[names[i] / 8]++] = i;
}

#ifdef __x86_64__
#include <immintrin.h>

/* placesOfBits[b] lists 4j for each bit j that is set in b. */
#pragma GCC visibility push(hidden)
extern const uint16_t placesOfBits[256][8];
#pragma GCC visibility pop

/* A batch is the regimes of 32 elements, a byte each. That of element 4j + i is at 8i + j. */
enum { batchSize = 32 };

static int areAll(const unsigned char *batches, int n, unsigned char name)
{
	return batches[0] == name && memcmp(batches, batches + 1, n - 1) == 0;
}

/* listFlags writes the numbers of those of n flags that are 1, for a multiple of eight. */
__attribute__((target("avx2,popcnt"))) static int listFlags(place *numbers, const word *flags, int n)
{
	int listed = 0;
	for (int first = 0; first < n; first += 8) {
		unsigned bits = 0;
		for (int i = 0; i < 8; i += 4)
			bits |= _mm256_movemask_pd((__m256d)_mm256_slli_epi64(_mm256_loadu_si256((const void *)(flags + first + i)), 2)) << i;
		__m128i places = _mm_srli_epi16(_mm_loadu_si128((const void *)placesOfBits[bits]), 2);
		_mm_storeu_si128((void *)(numbers + listed), _mm_add_epi16(places, _mm_set1_epi16(first)));
		listed += __builtin_popcount(bits);
	}
	return listed;
}

/* listByCompressing appends the numbers of the elements in the regime with a name. It writes up to 64 bytes past them. */
__attribute__((target("avx512bw,avx512vl,avx512vbmi2,popcnt"))) static place *listByCompressing(place *next, const unsigned char *batches, int n, char name)
{
	__m512i places = _mm512_cvtepu8_epi16(_mm256_setr_epi64x(0x1c1814100c080400, 0x1d1915110d090501, 0x1e1a16120e0a0602, 0x1f1b17130f0b0703));
	for (int first = 0; first < n; first += batchSize) {
		__mmask32 bits = _mm256_cmpeq_epi8_mask(_mm256_loadu_si256((const void *)(batches + first)), _mm256_set1_epi8(name));
		_mm512_storeu_si512(next, _mm512_mask_compress_epi16(places, bits, places));
		next += __builtin_popcount(bits);
		places = _mm512_add_epi16(places, _mm512_set1_epi16(batchSize));
	}
	return next;
}

__attribute__((target("avx2,popcnt"))) static void sortByBatches(place *order, uint16_t *starts, const word *names, int n)
{
	unsigned char *batches = (unsigned char *)order + 4 * n;
	int whole = n / batchSize * batchSize;
	for (int first = 0; first < whole; first += batchSize) {
		__m256i batch = _mm256_setzero_si256();
#pragma GCC unroll 8
		for (int j = 0; j < 8; j++)
			batch |= _mm256_slli_epi64(_mm256_loadu_si256((const void *)(names + first + 4 * j)), 8 * j);
		_mm256_storeu_si256((void *)(batches + first), batch);
	}
	if (whole == n && areAll(batches, n, names[0])) {
		for (int r = names[0] / 8; r < maxRegimes; r++)
			starts[r + 1] = n;
		return;
	}
	memset(batches + whole, 0xff, batchSize);
	for (int i = 0; i < n - whole; i++)
		batches[whole + i % 4 * 8 + i / 4] = names[whole + i];

	place *next = order;
	int compresses = chosenPath == avx512Path && hasVBMI2;
	for (int r = 0; r < maxRegimes; starts[++r] = next - order) {
		if (compresses) {
			next = starts[r] < n ? listByCompressing(next, batches, n, 8 * r) : next;
			continue;
		}
		for (int first = 0; first < n && starts[r] < n; first += batchSize) {
			unsigned bits = _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256((void *)(batches + first)), _mm256_set1_epi8(8 * r)));
			if (bits == 0)
				continue;
			__m128i firstPlace = _mm_set1_epi16(first);
#pragma GCC unroll 4
			for (int i = 0; i < 4; i++, bits >>= 8) {
				__m128i places = _mm_add_epi16(_mm_loadu_si128((const void *)placesOfBits[bits & 255]), _mm_set1_epi16(i));
				_mm_storeu_si128((void *)next, _mm_add_epi16(places, firstPlace));
				next += __builtin_popcount(bits & 255);
			}
		}
	}
}
#endif

grouping group(column home, column regimes, int n)
{
	grouping g = {0};
	if (markOf(regimes)) {
		for (int r = only(regimes) / 8; r < maxRegimes; r++)
			g.starts[r + 1] = n;
		return g;
	}
	const word *names = (word *)regimes;
#ifdef __x86_64__
	(n >= batchSize ? sortByBatches : sortByCounting)((place *)home, g.starts, names, n);
#else
	sortByCounting((place *)home, g.starts, names, n);
#endif
	int r = names[0] / 8;
	if (g.starts[r + 1] - g.starts[r] < n)
		g.order = (uint16_t *)home;
	return g;
}

int sift(iteration *l, column pending)
{
	int left = 0, seen = 0, n = l->n, step = !markOf(pending);
	const word *flags = (word *)marked(pending, -markOf(pending));
	place *kept = l->kept;
#ifdef __x86_64__
	seen = step * (n & ~7);
	left = listFlags(kept, flags, seen);
#endif
#pragma GCC unroll 4
	for (int i = seen; i < n; i++) {
		kept[left] = i;
		left += flags[i * step] >> 61;
	}
	l->left = left;
	return --l->rounds < 0 || left < n;
}

void deliver(const iteration *l, column whole, column c)
{
	if (l->isWhole)
		fill(whole, c, l->n);
	else
		scatter(whole, c, l->places, l->n);
}

int isOver(iteration *l, column result)
{
	place *places = l->places, *kept = l->kept;
	int left = l->left, isWhole = l->isWhole;
	for (int i = 0; i < left; i++)
		places[i] = isWhole ? kept[i] : places[kept[i]];
	l->n = left;
	l->isWhole = 0;
	for (int i = 0; l->rounds < 0 && i < left; i++)
		put(result, places[i], notANumber());
	return left == 0 || l->rounds < 0;
}

void keep(const iteration *l, const column *homes, column *columns, int count)
{
	for (int i = 0; i < count; i++)
		columns[i] = gather(homes[i], columns[i], l->kept, l->n);
}

typedef double number __attribute__((may_alias));
typedef union {
	double value;
	uint64_t bits;
} shiftedCount;

countTable tabulate(column home, column places, column counts, int fixed, int n)
{
	enum { shortestTabulated = 64 };
	const double shifter = 0x1.8p52;
	const number *all = (number *)counts;
	countTable none = {.counts = counts, .n = n};
	if (!fixed || n < shortestTabulated || !(__builtin_fabs(all[0]) < 0x1p50))
		return none;
	uint64_t reach = n / 3, origin = (shiftedCount){all[0] + shifter}.bits - reach, least = reach, most = reach;
	for (int i = 0; i < n; i++) {
		shiftedCount k = {all[i] + shifter};
		uint64_t at = k.bits - origin;
		if (at > 2 * reach || k.value - shifter != all[i])
			return none;
		((place *)places)[i] = at;
		least = at < least ? at : least;
		most = at > most ? at : most;
	}
	for (uint64_t at = least; at <= most; at++)
		((number *)home)[at - least] = (shiftedCount){.bits = origin + at}.value - shifter;
	return (countTable){home, most - least + 1, least, n, (uint16_t *)places};
}

void lookUp(const countTable *t, column whole, column home)
{
	if (t->places)
		gather(whole, home, t->places, t->elements);
}
