/* The library leaves its host's signals, limits, descriptors and threads alone. The variable
 * SCENARIO names what to try. Each scenario makes the process's first call. */
#define _GNU_SOURCE
#include <dirent.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "check.h"

/* A scenario that hangs is ended by the alarm. */
enum { PATIENCE = 120 };

static void works(void)
{
	enum { COUNT = 5000 };
	static const double a = 1, b = 3;
	CHECK(fabs(ogive_incbet(a, b, 0.3) - 0.657) < 1e-15);
	double *x = malloc(COUNT * sizeof *x);
	CHECK(x);
	for (int i = 0; i < COUNT; i++)
		x[i] = 0.3;
	CHECK(ogive_incbet_array(COUNT, x + COUNT - 1, -1, &a, 0, &b, 0, x, 1) == OGIVE_OK && fabs(x[0] - 0.657) < 1e-15);
	free(x);
}

static pid_t start_child(void (*body)(void))
{
	pid_t child = fork();
	CHECK(child >= 0);
	if (child == 0) {
		alarm(PATIENCE);
		body();
		exit(0);
	}
	return child;
}

static void await(pid_t child)
{
	int status;
	CHECK(waitpid(child, &status, 0) == child && status == 0);
}

static int entries(const char *path)
{
	DIR *folder = opendir(path);
	CHECK(folder);
	int count = 0;
	while (readdir(folder))
		count++;
	closedir(folder);
	return count;
}

static void nothing_appears(void)
{
	enum { DOTS = 2 };
	int descriptors = entries("/proc/self/fd");
	works();
	CHECK(entries("/proc/self/fd") == descriptors && entries("/proc/self/task") == DOTS + 1);
	for (int number = 1; number < NSIG; number++) {
		struct sigaction action;
		if (sigaction(number, NULL, &action) == 0)
			CHECK(action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN);
	}
	stack_t alternate;
	CHECK(sigaltstack(NULL, &alternate) == 0 && alternate.ss_flags == SS_DISABLE);
}

static void works_with_signals_blocked(void)
{
	sigset_t all, before, after;
	sigfillset(&all);
	sigdelset(&all, SIGALRM);
	CHECK(sigprocmask(SIG_BLOCK, &all, NULL) == 0 && sigprocmask(SIG_BLOCK, NULL, &before) == 0);
	works();
	CHECK(sigprocmask(SIG_BLOCK, NULL, &after) == 0);
	for (int number = 1; number < NSIG; number++)
		CHECK(sigismember(&before, number) == sigismember(&after, number));
}

/* The signal arrives during calls, and must stay pending until it is asked for. */
static void receive(int number)
{
	sigset_t set;
	do {
		works();
		CHECK(sigpending(&set) == 0);
	} while (!sigismember(&set, number));
	sigemptyset(&set);
	sigaddset(&set, number);
	CHECK(sigwaitinfo(&set, NULL) == number);
}

static void blocked_timer(void)
{
	works_with_signals_blocked();
	timer_t timer;
	CHECK(timer_create(CLOCK_MONOTONIC, &(struct sigevent){.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGRTMIN}, &timer) == 0);
	CHECK(timer_settime(timer, 0, &(struct itimerspec){.it_value.tv_nsec = 1000000}, NULL) == 0);
	receive(SIGRTMIN);
}

static void wait_for_child(void)
{
	works_with_signals_blocked();
	pid_t child = start_child(works);
	receive(SIGCHLD);
	await(child);
}

enum { FEW_FILES = 64 };

static void works_with_few_files(void)
{
	struct rlimit limit;
	works();
	CHECK(getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur == FEW_FILES);
}

static void set_limit(int resource, rlim_t value)
{
	struct rlimit limit;
	CHECK(getrlimit(resource, &limit) == 0);
	limit.rlim_cur = value;
	CHECK(setrlimit(resource, &limit) == 0);
}

static void file_limit(void)
{
	set_limit(RLIMIT_NOFILE, FEW_FILES);
	works_with_few_files();
	await(start_child(works_with_few_files));
}

static void address_limit(void)
{
	set_limit(RLIMIT_AS, 64 << 20);
	works();
}

static void closed_descriptors(void)
{
	works();
	closefrom(3);
	works();
	CHECK(dup(0) == 3);
}

static void *outlive(void *main_thread)
{
	CHECK(pthread_join(*(pthread_t *)main_thread, NULL) == 0);
	works();
	puts("done");
	return NULL;
}

/* The process must end with its last thread. */
static void main_thread_exits(void)
{
	static pthread_t self, other;
	works();
	self = pthread_self();
	CHECK(pthread_create(&other, NULL, outlive, &self) == 0);
	pthread_exit(NULL);
}

static void *work_on_cpus(void *cpus)
{
	cpu_set_t after;
	CHECK(sched_setaffinity(0, sizeof after, cpus) == 0);
	works();
	CHECK(sched_getaffinity(0, sizeof after, &after) == 0 && CPU_EQUAL(&after, (cpu_set_t *)cpus));
	return NULL;
}

/* As under OMP_PROC_BIND, the first caller is bound to one CPU. No other thread may do its work or another's. */
static void affinity(void)
{
	cpu_set_t all, one;
	CHECK(sched_getaffinity(0, sizeof all, &all) == 0);
	CPU_ZERO(&one);
	CPU_SET(sched_getcpu(), &one);
	work_on_cpus(&one);
	nothing_appears();
	pthread_t other;
	CHECK(pthread_create(&other, NULL, work_on_cpus, &all) == 0 && pthread_join(other, NULL) == 0);
}

static void fork_first(void)
{
	await(start_child(works));
	works();
}

static void *keep_working(void *unused)
{
	for (int i = 0; i < 200; i++)
		works();
	return unused;
}

static void fork_among_threads(void)
{
	pthread_t threads[4];
	for (size_t i = 0; i < LENGTH(threads); i++)
		CHECK(pthread_create(&threads[i], NULL, keep_working, NULL) == 0);
	for (int i = 0; i < 10; i++)
		await(start_child(works));
	for (size_t i = 0; i < LENGTH(threads); i++)
		CHECK(pthread_join(threads[i], NULL) == 0);
}

static void generations(void)
{
	static int generation;
	works();
	if (++generation < 4)
		await(start_child(generations));
}

static int is_chosen(const char *scenario) { return getenv("SCENARIO") && strcmp(getenv("SCENARIO"), scenario) == 0; }

#define TRY(scenario) \
	if (is_chosen(#scenario)) { \
		scenario(); \
		puts("done"); \
	}

static void before_main(void) { works(); }

__attribute__((constructor)) static void construct(void)
{
	alarm(PATIENCE);
	TRY(before_main)
}

int main(void)
{
	TRY(nothing_appears)
	TRY(blocked_timer)
	TRY(wait_for_child)
	TRY(file_limit)
	TRY(address_limit)
	TRY(closed_descriptors)
	TRY(main_thread_exits)
	TRY(affinity)
	TRY(fork_first)
	TRY(fork_among_threads)
	TRY(generations)
	return 0;
}
