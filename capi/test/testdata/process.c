/* The library among a program's constructors, threads, signals and children.
 * The argument names a scenario. */
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

/* Makes enough garbage for the collector to run, which takes the runtime's threads. */
static void works(void)
{
	static const double a = 1, b = 3, x = 0.3;
	double out[100], p = 0, q, t = 0, df = 3;
	int which = 1, status;
	CHECK(fabs(ogive_incbet(a, b, x) - 0.657) < 1e-15);
	CHECK(ogive_incbet_array(50, out, 2, &a, 0, &b, 0, &x, 0) == OGIVE_OK && fabs(out[98] - 0.657) < 1e-15);
	cdft(&which, &p, &q, &t, &df, &status, NULL);
	CHECK(status == 0 && p == 0.5);

	enum { COUNT = 1 << 18 };
	double *data = calloc(COUNT, sizeof *data);
	for (int i = 0; i < 8; i++)
		CHECK(ogive_erf_array(COUNT, data + COUNT - 1, -1, data, 1) == OGIVE_OK);
	free(data);
}

static void fails(void)
{
	double p = 7, q = 7, t = 0, df = 3, bound;
	int which = 1, status;
	CHECK(ogive_erf_array(0, NULL, 0, NULL, 0) == OGIVE_EFORK);
	CHECK(ogive_erf_array(1, &p, 1, &t, 1) == OGIVE_EFORK);
	errno = 0;
	CHECK(isnan(ogive_erf(1)) && errno == ENOTSUP);
	cdft(&which, &p, &q, &t, &df, &status, &bound);
	CHECK(status == 10 && bound == 0 && p == 7 && q == 7);
}

/* A scenario that hangs is ended by the alarm. */
enum { PATIENCE = 120 };

static void in_child(void (*body)(void))
{
	pid_t child = fork();
	CHECK(child >= 0);
	if (child == 0) {
		alarm(PATIENCE);
		body();
		exit(0);
	}
	int status;
	CHECK(waitpid(child, &status, 0) == child && status == 0);
}

static void works_for_generations(void)
{
	static int generation;
	works();
	if (++generation < 4)
		in_child(works_for_generations);
}

static void *keep_working(void *unused)
{
	for (int i = 0; i < 10; i++)
		works();
	return unused;
}

static void fork_among_threads(void (*child)(void))
{
	pthread_t threads[4];
	ogive_erf(1);
	for (size_t i = 0; i < LENGTH(threads); i++)
		CHECK(pthread_create(&threads[i], NULL, keep_working, NULL) == 0);
	for (int i = 0; i < 10; i++)
		in_child(child);
	for (size_t i = 0; i < LENGTH(threads); i++)
		CHECK(pthread_join(threads[i], NULL) == 0);
}

/* A signal that the program blocks must not be taken by one of Go's threads. */
static void waits_for_signal(void)
{
	works();
	sigset_t set;
	sigemptyset(&set);
	sigaddset(&set, SIGTERM);
	pthread_sigmask(SIG_BLOCK, &set, NULL);
	kill(getpid(), SIGTERM);
	works();
	int received;
	CHECK(sigwait(&set, &received) == 0 && received == SIGTERM);
}

__attribute__((constructor)) static void before_main(void)
{
	alarm(PATIENCE);
	if (getenv("CALL_BEFORE_MAIN"))
		works();
}

int main(int argc, char **argv)
{
	CHECK(argc >= 2);
	const char *scenario = argv[1];
	if (strcmp(scenario, "signal") == 0) {
		waits_for_signal();
	} else if (strcmp(scenario, "fork-first") == 0) {
		in_child(works);
	} else if (strcmp(scenario, "children-work") == 0) {
		fork_among_threads(works);
		in_child(works_for_generations);
	} else if (strcmp(scenario, "children-fail") == 0) {
		fork_among_threads(fails);
	} else if (strcmp(scenario, "replace") == 0) {
		CHECK(argc == 4 && rename(argv[2], argv[3]) == 0);
		fork_among_threads(fails);
	} else {
		CHECK(strcmp(scenario, "plain") == 0);
	}
	works();
	return 0;
}
