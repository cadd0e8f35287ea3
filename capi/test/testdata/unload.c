/* dlclose removes the library, and it works when it is loaded again. */
#define _GNU_SOURCE
#include <dlfcn.h>

#include "check.h"

int main(void)
{
	for (int i = 0; i < 3; i++) {
		void *library = dlopen("libogive.so.0", RTLD_NOW);
		CHECK(library);
		double (*incbet)(double, double, double) = dlsym(library, "ogive_incbet");
		CHECK(incbet && fabs(incbet(1, 3, 0.3) - 0.657) < 1e-15);
		CHECK(dlclose(library) == 0 && !dlopen("libogive.so.0", RTLD_NOW | RTLD_NOLOAD));
	}
	return 0;
}
