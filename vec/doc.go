// Package vec evaluates probability functions over slices, on SIMD kernels.
//
//	z := vec.Ndtri(nil, u)                                 // allocates the result
//	vec.Ndtr(z, z)                                         // in place
//	vec.Normal{Mu: mu, Sigma: vec.Const(2)}.Survival(p, x) // μ per element, one σ for all
//
// It has erf and the normal family, the incomplete gamma and beta functions,
// fourteen distributions as types, exact tests on counts,
// their classic names from Cephes and SciPy, such
// as [Chdtrc], and solvers for their parameters, such as [Chdtriv]. The functions
// whose names end in 32 work on float32, and are in this package only.
//
// For many points of one distribution, its Prepare method returns a [Prepared],
// which looks its results up in tables and also draws random variates.
//
// # Slices
//
// Every function computes n results, stores them in dst and returns dst.
//
//   - Each input, a distribution's fields included, has length n, or has length
//     1 and is used for every element. [Const] makes such an input. If all
//     inputs have length 1, a longer dst is filled. n may be 0.
//   - dst has length n, or is nil and gets allocated.
//   - dst may be the very same slice as an input, but must not overlap one in
//     any other way. Inputs may overlap each other freely.
//
// A call that breaks these rules panics before it writes anything.
//
// With a dst, a call allocates nothing, lets no argument escape to the heap and
// starts no goroutine; only the first call of a [Prepared] method allocates, for
// its table. Calls are safe from many goroutines, and [Parallel] spreads a large
// job over the cores.
//
// # Values
//
// No value ever panics. NaN in any input gives NaN, and so does an input
// outside the domain that the function states.
//
// Each function states a bound on its error, in units in the last place (ULP)
// of the true result. It holds over the whole domain, far tails and subnormal
// results included. The bound of an inverse is multiplied by its condition
// number, where that exceeds 1. The condition number is the result's relative
// change for a relative change in the smaller of the two tails.
//
// An element's result depends on its own inputs alone. It has the same bits on
// every path and architecture, at any position, beside any neighbours and
// whether or not an input is broadcast; only the sign and payload of a NaN may
// differ.
//
// Package [github.com/ogive-go/ogive/scalar] keeps the same bounds, but its
// results may differ from these in the last bits. The last bits may also change
// between releases.
package vec
