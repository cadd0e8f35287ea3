// Package cdflib has the interface of DCDFLIB: given all but one of a
// distribution's quantities, compute that one.
//
// Each of the twelve routines is a struct that holds its arguments, in DCDFLIB's
// order. Its method Solve fills in the unknown, which you name with a constant such
// as [BinomialPr]. The constant has the value of DCDFLIB's argument "which". A Solve
// that fails returns an [*Error] and changes no field.
//
// P is the CDF and Q its complement. Set both: the smaller is the one used, so
// Q = 1e-200 with P = 1 works. The same goes for X and Y of [Beta], and for Pr
// and Ompr. The three noncentral routines ignore a Q that does not complement P.
// P must be above 0 where the support reaches −∞, and Q where it reaches +∞.
//
// A positive parameter must be at least 1e-100, and an answer must lie within
// ±1e100. A noncentrality may be up to 1e24, or within ±1e12 for t. Counts and
// degrees of freedom need not be whole. Where several values fit, the answer is
// the largest.
package cdflib
