/* Replays calls of DCDFLIB's routines. A line of input has a name, which, the
 * quantities, and then the quantities, status and bound to expect. */
#include "check.h"

#define QUANTITIES4 v, v + 1, v + 2, v + 3
#define QUANTITIES5 QUANTITIES4, v + 4
#define QUANTITIES6 QUANTITIES5, v + 5

int main(void)
{
	char name[16];
	int which, count, calls = 0;
	for (; scanf("%15s %d %d", name, &which, &count) == 3; calls++) {
		double v[6], bound = -7;
		int status = -99, given_which = which;
		for (int i = 0; i < count; i++)
			v[i] = read_number();

#define ROUTINE(number, routine, quantities) \
	if (strcmp(name, #routine) == 0) \
		routine(&which, QUANTITIES##quantities, &status, &bound);
#include "routines.inc"

		int right = which == given_which;
		for (int i = 0; i < count; i++)
			right &= same(v[i], read_number());
		right &= status == read_number();
		right &= same(bound, read_number());
		if (!right)
			printf("call %d: %s with which %d is wrong; its status is %d\n", calls, name, which, status);
	}
	printf("%d calls\n", calls);
	return 0;
}
