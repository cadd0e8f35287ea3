// Package cdflib has the interface of DCDFLIB: given all but one of a
// distribution's quantities, compute that one.
//
// Each of the twelve routines is a struct that holds its arguments, in DCDFLIB's
// order. Its method Solve fills in the unknown, which is named by a constant whose
// value is DCDFLIB's which. A Solve that fails returns an [*Error] and changes no
// field.
//
// P is the CDF and Q its complement. Set both: the smaller is the one used, so
// Q = 1e-200 with P = 1 works. The same goes for X and Y of [Beta], and for Pr
// and Ompr. The three noncentral routines ignore a Q that does not complement P.
// P must be above 0 where the support reaches −∞, and Q where it reaches +∞.
//
// Positive parameters start at 1e-100, and answers end at ±1e100. A noncentrality
// ends at 1e24, or ±1e12 for t. Counts and degrees of freedom need not be whole.
// Where several values fit, the answer is the largest.
package cdflib
