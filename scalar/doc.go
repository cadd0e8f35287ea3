// Package scalar evaluates probability functions one value at a time, in plain Go.
//
// It has erf and the normal family, the incomplete gamma and beta functions,
// fourteen distributions as types, exact tests on counts,
// their classic names from Cephes and SciPy, such
// as [Chdtrc], and solvers for their parameters, such as [Chdtriv].
// [Random] draws variates from any of the distributions, as gonum's samplers require.
//
// Package [github.com/ogive-go/ogive/vec] has the same functions over slices, and
// it alone has the float32 functions. This package uses none of vec's kernels, so
// that it can serve as their reference. The two keep the same error bounds, but
// their results may differ in the last bits. The last bits may also change between
// releases.
//
// A bound is in units in the last place (ULP) of the true value, and holds over
// the whole domain, subnormal results included. The bound of an inverse is
// multiplied by its condition number, where that exceeds 1. The condition number
// is the result's relative change for a relative change in the smaller of the two
// tails.
//
// NaN in any input gives NaN, and so does an input outside its domain. No value
// panics. Results have the same bits on every architecture, because nothing calls
// math.Exp or math.Log, and no product is left for the compiler to fuse.
// Whatever would amplify a rounding error is done in double-double arithmetic.
package scalar
