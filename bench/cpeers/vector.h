// Macros for peers that have a function for each amd64 vector type.
#pragma once

#include <immintrin.h>

#include "peer.h"

// VECTOR makes a loop for AVX2 and another for AVX-512.
#define VECTOR(function, real, expression)                                                                      \
	LOOP(__COUNTER__, function, "avx2", __attribute__((target("avx2,fma"))), real, real##_avx2, expression) \
	LOOP(__COUNTER__, function, "avx512", __attribute__((target("avx512f"))), real, real##_avx512, expression)

typedef __m256d double_avx2;
typedef __m512d double_avx512;
typedef __m256 float_avx2;
typedef __m512 float_avx512;

// OVERLOAD declares a library's four symbols for a function of one argument,
// and CALL picks the one that fits the argument. The libraries' own headers
// hide them unless the whole file is compiled for one instruction set.
#define OVERLOAD(name, double4, double8, float8, float16)       \
	double_avx2 name##_d4(double_avx2) __asm__(#double4);     \
	double_avx512 name##_d8(double_avx512) __asm__(#double8); \
	float_avx2 name##_f8(float_avx2) __asm__(#float8);        \
	float_avx512 name##_f16(float_avx512) __asm__(#float16);

#define CALL(name, x) \
	_Generic((x), double_avx2: name##_d4, double_avx512: name##_d8, float_avx2: name##_f8, float_avx512: name##_f16)(x)
