#define _GNU_SOURCE
#include "runtime.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>

int go_evaluate(struct evaluation *);
int go_solve(struct problem *);

/* Go would run this when the library is loaded. The Makefile takes it out of the
 * constructors, because a call from an earlier one would wait for it for ever,
 * and a process that forks before its first call would lose the runtime. */
extern void (*go_constructor)(int argc, char **argv);

/* Returns what Go expects to find at argv: the arguments, the environment and the
 * auxiliary vector, one after the other. */
static char **go_arguments(void)
{
	static const unsigned long keys[] = {AT_PAGESZ, AT_HWCAP, AT_HWCAP2, AT_SECURE, AT_SYSINFO_EHDR};
	enum { KEYS = sizeof keys / sizeof *keys };
	static char path[64];
	/* Preemption by signal would interrupt the program's own system calls. */
	static struct {
		char *argv[2], *environment[3];
		unsigned long auxiliary[KEYS + 1][2];
	} block = {.argv = {"libogive"}, .environment = {"GODEBUG=asyncpreemptoff=1", path}};

	const char *choice = getenv("OGIVE_PATH");
	snprintf(path, sizeof path, "OGIVE_PATH=%s", choice ? choice : "");
	for (int i = 0; i < KEYS; i++) {
		block.auxiliary[i][0] = keys[i];
		block.auxiliary[i][1] = getauxval(keys[i]);
	}
	return block.argv;
}

static const struct runtime *start(void)
{
	static const struct runtime own = {go_evaluate, go_solve};

	/* Go's threads inherit this mask, and so leave the program's signals to it. */
	sigset_t all, callers;
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &callers);
	go_constructor(1, go_arguments());
	pthread_sigmask(SIG_SETMASK, &callers, NULL);
	return &own;
}

static _Atomic(const struct runtime *) live;
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
static bool started; /* by this process or an ancestor */
static bool tried;   /* by this process */

const struct runtime *live_runtime(void)
{
	const struct runtime *runtime = live;
	if (runtime)
		return runtime;

	int cancellation;
	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
	pthread_mutex_lock(&starting);
	if (!tried) {
		starter *unused = started ? reload(start) : start;
		started = tried = true;
		if (unused)
			live = unused();
	}
	pthread_mutex_unlock(&starting);
	pthread_setcancelstate(cancellation, NULL);
	return live;
}

/* A child has none of the runtime's threads, and would sooner or later wait for one. */
static void forget_runtime(void)
{
	pthread_mutex_init(&starting, NULL);
	live = NULL;
	tried = false;
}

__attribute__((constructor(101))) static void watch_for_forks(void)
{
	pthread_atfork(NULL, NULL, forget_runtime);
}
