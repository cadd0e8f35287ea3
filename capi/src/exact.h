/* Every operation must round just as it is written, or the bits would not be vec's.
 * The Makefile and setup.py keep the user's options from changing that, in three ways:
 *
 * - They put exact.flags last. Those undo -ffast-math and its parts, fused products, and errno.
 *   They also undo -flto, which could move arithmetic out of the default environment.
 *   -ffp-contract=off is there twice: clang warns if it is still fast at -fno-fast-math.
 * - They refuse an option that starts with a word of refused.flags. No option that all compilers
 *   know undoes those, and no macro shows them. Some would change the whole process's arithmetic.
 * - This file refuses the rest, and what it can see of fast math in a build by other means. */
#ifndef OGIVE_EXACT_H
#define OGIVE_EXACT_H

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__) || __FINITE_MATH_ONLY__
#error "Ogive cannot be built with -ffast-math or any of its parts"
#endif
#if __FLT_EVAL_METHOD__ != 0 && __FLT_EVAL_METHOD__ != 16
#error "Ogive cannot be built with excess precision, such as the x87's"
#endif
_Static_assert(sizeof 0.5 == sizeof(double), "Ogive cannot be built with -fsingle-precision-constant");

#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

#endif
