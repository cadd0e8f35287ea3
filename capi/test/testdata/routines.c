/* Replays calls of DCDFLIB's routines, under their C and their Fortran names. A line of input
 * has a name, which, the quantities, and then the quantities, status and bound to expect. For a
 * cum routine, which is 0 and the two tails are expected. */
#include "check.h"

#define QUANTITIES1 v
#define QUANTITIES2 QUANTITIES1, v + 1
#define QUANTITIES3 QUANTITIES2, v + 2
#define QUANTITIES4 QUANTITIES3, v + 3
#define QUANTITIES5 QUANTITIES4, v + 4
#define QUANTITIES6 QUANTITIES5, v + 5

#define CDF(routine, ...) extern __typeof__(routine) routine##_;
#define CUM CDF
#include "routines.inc"
#undef CDF
#undef CUM

int main(void)
{
	char name[16];
	int which, count, calls = 0;
	for (; scanf("%15s %d %d", name, &which, &count) == 3; calls++) {
		double v[6], bound = -7, cum = -7, ccum = -7;
		int status = -99, given_which = which;
		for (int i = 0; i < count; i++)
			v[i] = read_number();

#define CALL(routine, ...) \
	if (strcmp(name, #routine) == 0) \
		routine(__VA_ARGS__); \
	if (strcmp(name, #routine "_") == 0) \
		routine##_(__VA_ARGS__);
#define CDF(routine, quantities, ...) CALL(routine, &which, QUANTITIES##quantities, &status, &bound)
#define CUM(routine, quantities) CALL(routine, QUANTITIES##quantities, &cum, &ccum)
#include "routines.inc"

		int right = which == given_which;
		for (int i = 0; i < count; i++)
			right &= same(v[i], read_number());
		int is_cum = strncmp(name, "cum", 3) == 0;
		right &= same(is_cum ? cum : status, read_number());
		right &= same(is_cum ? ccum : bound, read_number());
		if (!right)
			printf("call %d: %s with which %d is wrong; its status is %d\n", calls, name, which, status);
	}
	printf("%d calls\n", calls);
	return 0;
}
