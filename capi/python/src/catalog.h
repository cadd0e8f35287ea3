// The functions of libogive. catalog.c is generated from the project's catalogue.
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { MAX_ARITY = 4 };

// Callers cast this to the signature that a function's arity and type give.
typedef void (*entry_point)(void);

struct function {
    const char *const *names; // ends with NULL; the first is libogive's, less its prefix
    int arity;
    bool float32; // its kernel computes in float32
    entry_point scalar, array;
    const char *doc;
};

extern const struct function functions[];
extern const size_t function_count;
