package formula

import (
	"sync"

	"github.com/ogive-go/ogive/avo/simd"
)

// A Distribution is a struct of its parameters, whose fields name a function's inputs.
type Distribution interface {
	// Tail finishes the probability on a side of x.
	Tail(x, side Vec, as Finish) Vec
	// Quantile is the point that has the probability p on a side.
	Quantile(p, side Vec) Vec
}

// A central distribution has a density too.
type central interface {
	Distribution
	Density(x Vec, as Finish) Vec
}

// A distribution withTies has tails that float64 holds exactly, and gives those exactly.
type withTies interface{ Probability(x, side Vec) Vec }

func Probability(d Distribution, x, side Vec) Vec {
	if exact, hasTies := d.(withTies); hasTies {
		return exact.Probability(x, side)
	}
	return d.Tail(x, side, AsValue)
}

// TailMethods describes the functions that every distribution has. Both sides share their code.
func TailMethods[D Distribution](name string, tuning simd.Tuning) []simd.Kernel {
	bothSides := func(lower, upper, variable string, shared func(d D, x, side Vec) Vec) []simd.Kernel {
		on := func(method string, side func(Vec) Vec) simd.Kernel {
			return methodOf(name, method, variable, tuning, func(x Vec, d D) Vec { return shared(d, x, side(x)) })
		}
		return []simd.Kernel{on(lower, LowerSide), on(upper, UpperSide)}
	}
	return append(append(
		bothSides("CDF", "Survival", "x", Routine(name+"CDFOnSide", func(d D, x, side Vec) Vec { return Probability(d, x, side) })),
		bothSides("LogCDF", "LogSurvival", "x", Routine(name+"LogCDFOnSide", func(d D, x, side Vec) Vec { return d.Tail(x, side, AsLog) }))...),
		bothSides("Quantile", "InvSurvival", "prob", SharedQuantile[D](name))...)
}

var sharedQuantiles sync.Map

// SharedQuantile is the Quantile of the distribution with a name, as one routine for all families.
func SharedQuantile[D Distribution](name string) func(d D, p, side Vec) Vec {
	routine, _ := sharedQuantiles.LoadOrStore(name, Routine(name+"QuantileOnSide", D.Quantile))
	return routine.(func(D, Vec, Vec) Vec)
}

// CentralMethods is TailMethods with the density and its logarithm. Those have no regimes, so
// a block of them pays sooner.
func CentralMethods[D central](name string, tuning simd.Tuning) []simd.Kernel {
	return append(TailMethods[D](name, tuning),
		methodOf(name, "Prob", "x", BlocksFrom(4), func(x Vec, d D) Vec { return d.Density(x, AsValue) }),
		methodOf(name, "LogProb", "x", BlocksFrom(4), func(x Vec, d D) Vec { return d.Density(x, AsLog) }))
}

func methodOf[D any](name, method, variable string, tuning simd.Tuning, f func(x Vec, d D) Vec) simd.Kernel {
	return Function(name+method+"("+variable+" d) dst", "is vec."+name+"."+method+".", tuning, f)
}

// Half is x/2, or NaN for a negative x, which might round to zero.
func Half(x Vec) Vec { return x.Less(0).Select(NaN, x).Mul(0.5) }

var Halved = Stage("Half", ShortChain, Half)
