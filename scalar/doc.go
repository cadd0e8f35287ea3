// Package scalar evaluates probability functions one value at a time, in plain Go.
//
// It is the reference for package vec, which has the same functions over
// slices. The two share no code, and agree within their error bounds. A bound
// is in units in the last place (ULP) of the true value, and holds over the
// whole domain, subnormal results included.
//
// NaN in any input gives NaN, and so does an input outside its domain. No value
// panics. Results have the same bits on every architecture: nothing calls
// math.Exp or math.Log, and no product is left for the compiler to fuse.
// Whatever would amplify a rounding error is done in double-double arithmetic.
package scalar
