/* Prints what exact.c finds. */
#include <stdio.h>

const char *ogive_liberty(void);

int main(void)
{
	const char *liberty = ogive_liberty();
	fputs(liberty ? liberty : "", stdout);
	return 0;
}
