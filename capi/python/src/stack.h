// Finds libogive the stack that it needs. NumPy 2 leaves a loop only 4 KiB of a thread's 32.
#pragma once

#include <stdbool.h>

// Runs job on the calling thread, but on a stack from the heap if too little of the thread's
// own is left. Returns false, without running it, if there is no memory for that.
bool run_with_enough_stack(void (*job)(void *), void *argument);
