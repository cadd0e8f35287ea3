/* The ways from a public function into Go. */
#ifndef OGIVE_CALL_H
#define OGIVE_CALL_H

#include "bridge.h"

int call_array(struct evaluation *e);

/* Leaves the output as it is if the call fails. */
void call_scalar(struct evaluation *e);

void call_routine(struct problem *p, int *status, double *bound);

#endif
