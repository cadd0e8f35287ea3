package kernels

import "github.com/ogive-go/ogive/avo/simd"

// A distribution is a struct of its parameters, whose fields name a function's inputs.
type distribution interface {
	// tail finishes the probability on a side of x.
	tail(x, side vec, as finish) vec
	// quantile is the point that has the probability p on a side.
	quantile(p, side vec) vec
}

// A central distribution has a density too.
type central interface {
	distribution
	density(x vec, as finish) vec
}

// A distribution withTies has tails that float64 holds exactly, and gives those exactly.
type withTies interface{ probability(x, side vec) vec }

func probability(d distribution, x, side vec) vec {
	if exact, hasTies := d.(withTies); hasTies {
		return exact.probability(x, side)
	}
	return d.tail(x, side, asValue)
}

// tailMethods describes the functions that every distribution has. Both sides share their code.
func tailMethods[D distribution](name string, tuning simd.Tuning) []simd.Kernel {
	bothSides := func(lower, upper, variable string, f func(d D, x, side vec) vec) []simd.Kernel {
		shared := routine(name+lower+"OnSide", f)
		on := func(method string, side func(vec) vec) simd.Kernel {
			return methodOf(name, method, variable, tuning, func(x vec, d D) vec { return shared(d, x, side(x)) })
		}
		return []simd.Kernel{on(lower, lowerSide), on(upper, upperSide)}
	}
	return append(append(
		bothSides("CDF", "Survival", "x", func(d D, x, side vec) vec { return probability(d, x, side) }),
		bothSides("LogCDF", "LogSurvival", "x", func(d D, x, side vec) vec { return d.tail(x, side, asLog) })...),
		bothSides("Quantile", "InvSurvival", "prob", D.quantile)...)
}

// centralMethods is tailMethods with the density and its logarithm.
func centralMethods[D central](name string, tuning simd.Tuning) []simd.Kernel {
	return append(tailMethods[D](name, tuning),
		methodOf(name, "Prob", "x", tuning, func(x vec, d D) vec { return d.density(x, asValue) }),
		methodOf(name, "LogProb", "x", tuning, func(x vec, d D) vec { return d.density(x, asLog) }))
}

func methodOf[D any](name, method, variable string, tuning simd.Tuning, f func(x vec, d D) vec) simd.Kernel {
	return function(name+method+"("+variable+" d) dst", "is vec."+name+"."+method+".", tuning, f)
}

// half is x/2, or NaN for a negative x, which might round to zero.
func half(x vec) vec { return x.Less(0).Select(nan, x).Mul(0.5) }

var halved = stage("Half", shortChain, half)
