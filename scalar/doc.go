// Package scalar evaluates probability functions one value at a time, in plain Go.
//
// It has erf and the normal family, the incomplete gamma and beta functions,
// twelve distributions as types, their classic names from Cephes and SciPy, such
// as [Chdtrc], and solvers for their parameters, such as [Chdtriv].
// [Random] draws variates from any of the distributions, as gonum's samplers require.
//
// It is the reference for package [github.com/ogive-go/ogive/vec], which has the
// same functions over slices. It uses none of vec's kernels, and the two agree
// within their error bounds. A bound is in units in the last place (ULP) of the
// true value, and holds over the whole domain, subnormal results included. The
// condition number of an inverse is taken against the smaller of the two tails.
//
// NaN in any input gives NaN, and so does an input outside its domain. No value
// panics. Results have the same bits on every architecture: nothing calls
// math.Exp or math.Log, and no product is left for the compiler to fuse.
// Whatever would amplify a rounding error is done in double-double arithmetic.
package scalar
