/* Prints the path that the library chooses. Every path gives the same bits and the choice is
 * hidden, so this takes in the source. */
#include "path.c"

#include <stdio.h>

int main(void)
{
	static const char *const names[] = {[genericPath] = "generic", [avx2Path] = "avx2", [avx512Path] = "avx512", [neonPath] = "neon"};
	puts(names[activePath()]);
	return 0;
}
