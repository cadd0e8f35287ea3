#define _GNU_SOURCE
#include "stack.h"

#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>

#ifdef __GLIBC__
#include <ucontext.h>

// Both are more than ogive.h asks for, since a signal handler may run on top of a call.
enum { ENOUGH = 40 << 10, SPARE = 96 << 10 };

struct detour {
    char stack[SPARE];
    ucontext_t caller, callee;
    void (*job)(void *);
    void *argument;
};

// makecontext can pass only ints.
static _Thread_local struct detour *starting;

static void start(void) { starting->job(starting->argument); }

static bool run_on_heap(void (*job)(void *), void *argument) {
    struct detour *d = starting = malloc(sizeof *d);
    if (!d) return false;
    d->job = job;
    d->argument = argument;
    bool ran = getcontext(&d->callee) == 0;
    if (ran) {
        d->callee.uc_stack = (stack_t){.ss_sp = d->stack, .ss_size = sizeof d->stack};
        d->callee.uc_link = &d->caller;
        makecontext(&d->callee, start, 0);
        ran = swapcontext(&d->caller, &d->callee) == 0;
    }
    free(d);
    return ran;
}

// Returns the lowest address of this thread's stack, or 1 if that is unknown.
static uintptr_t find_stack_end(void) {
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) return 1;
    void *end;
    size_t size;
    int failure = pthread_attr_getstack(&attributes, &end, &size);
    pthread_attr_destroy(&attributes);
    return failure ? 1 : (uintptr_t)end;
}

bool run_with_enough_stack(void (*job)(void *), void *argument) {
    static _Thread_local uintptr_t stack_end;
    if (!stack_end) stack_end = find_stack_end();
    if ((uintptr_t)__builtin_frame_address(0) - stack_end < ENOUGH) return run_on_heap(job, argument);
    job(argument);
    return true;
}

#else

// Other C libraries have no makecontext.
bool run_with_enough_stack(void (*job)(void *), void *argument) {
    job(argument);
    return true;
}

#endif
