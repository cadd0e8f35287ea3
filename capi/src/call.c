#include "call.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdio.h>

#include "environment.h"
#include "ogive.h"
#include "runtime.h"

enum { STATUS_FAILED = 10 };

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
		return "the library was in use before fork() and cannot restart in the child: "
		       "fork before the first call, or exec a new process";
	case OGIVE_EINTERNAL:
		return "a bug in the library";
	}
	return "unknown error code";
}

/* NaN or a status alone would pass for a fault in the arguments. */
static void explain_fork(void)
{
	static atomic_flag explained = ATOMIC_FLAG_INIT;
	if (!atomic_flag_test_and_set(&explained))
		fprintf(stderr, "ogive: %s\n", ogive_strerror(OGIVE_EFORK));
	errno = ENOTSUP;
}

int call_array(struct evaluation *e)
{
	environment callers = enter_default_environment();
	const struct runtime *go = live_runtime();
	int code = go ? go->evaluate(e) : OGIVE_EFORK;
	restore_environment(callers);
	return code;
}

void call_scalar(struct evaluation *e)
{
	if (call_array(e) == OGIVE_EFORK)
		explain_fork();
}

void call_routine(struct problem *p, int *status, double *bound)
{
	environment callers = enter_default_environment();
	const struct runtime *go = live_runtime();
	int result = go ? go->solve(p) : STATUS_FAILED;
	restore_environment(callers);
	if (!go)
		explain_fork();
	if (status)
		*status = result;
	if (bound)
		*bound = p->bound;
}
