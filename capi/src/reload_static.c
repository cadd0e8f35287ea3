#include "runtime.h"

/* Linked statically, the library has no file of its own to load again. */
starter *reload(starter *start)
{
	(void)start;
	return NULL;
}
