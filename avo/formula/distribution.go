package formula

import (
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/ogive-go/ogive/avo/simd"
)

// A Distribution is a struct of its parameters, whose fields name a function's inputs.
type Distribution interface {
	// Tail finishes the probability on a side of x.
	Tail(x, side Vec, as Finish) Vec
	// Quantile is the point that has the probability p on a side.
	Quantile(p, side Vec) Vec
	// LogQuantile is the point whose probability on a side has the logarithm logp.
	LogQuantile(logp, side Vec, own Shared) Vec
	Density(x Vec, as Finish) Vec
}

// Shared holds two methods of one distribution as routines, so that using them again adds no code.
type Shared struct{ Quantile, LogTail func(x, side Vec) Vec }

// A distribution withTies has tails that float64 holds exactly, and gives those exactly.
type withTies interface{ Probability(x, side Vec) Vec }

// The tails and probabilities of a discrete distribution are routines [OnCounts].
type discrete interface{ IsDiscrete() }

func Probability(d Distribution, x, side Vec) Vec {
	if exact, hasTies := d.(withTies); hasTies {
		return exact.Probability(x, side)
	}
	return d.Tail(x, side, AsValue)
}

// Methods describes the functions that every distribution has. Both sides share their code.
// A density has few regimes or none, so a block of densities pays sooner.
func Methods[D Distribution](name string, tuning simd.Tuning) []simd.Kernel {
	bothSides := func(lower, upper, variable string, onSide func(d D, x, side Vec) Vec) []simd.Kernel {
		on := func(method string, side func(Vec) Vec) simd.Kernel {
			return methodOf(name, method, variable, tuning, func(x Vec, d D) Vec { return onSide(d, x, side(x)) })
		}
		return []simd.Kernel{on(lower, LowerSide), on(upper, UpperSide)}
	}
	quantile := SharedQuantile[D](name)
	logTail := sharedLogTail[D](name)
	density := func(method string, as Finish) simd.Kernel {
		f := func(x Vec, d D) Vec { return d.Density(x, as) }
		if isDiscrete[D]() {
			f = OnCounts(name+method+"OfCount", f)
		}
		return methodOf(name, method, "x", BlocksFrom(4), f)
	}
	logQuantile := Routine(name+"InvLogCDFOnSide", func(d D, logp, side Vec) Vec {
		return d.LogQuantile(logp, side, Shared{
			Quantile: func(p, side Vec) Vec { return quantile(d, p, side) },
			LogTail:  func(x, side Vec) Vec { return logTail(d, x, side) },
		})
	})
	return slices.Concat(
		bothSides("CDF", "Survival", "x", SharedProbability[D](name)),
		bothSides("LogCDF", "LogSurvival", "x", logTail),
		bothSides("Quantile", "InvSurvival", "prob", quantile),
		bothSides("InvLogCDF", "InvLogSurvival", "logProb", logQuantile),
		[]simd.Kernel{density("Prob", AsValue), density("LogProb", AsLog)})
}

func isDiscrete[D Distribution]() bool {
	_, is := any(*new(D)).(discrete)
	return is
}

// atPoint makes a routine of a method.
func atPoint[D Distribution](name string, f func(d D, x, side Vec) Vec) func(d D, x, side Vec) Vec {
	if !isDiscrete[D]() {
		return Routine(name, f)
	}
	onCounts := OnCounts(name, func(k Vec, d D, side Vec) Vec { return f(d, k, side) })
	return func(d D, k, side Vec) Vec { return onCounts(k, d, side) }
}

// SharedProbability, sharedLogTail and SharedQuantile are methods of the distribution with a name, each as one
// routine for all families.
func SharedProbability[D Distribution](name string) func(d D, x, side Vec) Vec {
	return shared(name+"CDFOnSide", atPoint[D], func(d D, x, side Vec) Vec { return Probability(d, x, side) })
}

func sharedLogTail[D Distribution](name string) func(d D, x, side Vec) Vec {
	return shared(name+"LogCDFOnSide", atPoint[D], func(d D, x, side Vec) Vec { return d.Tail(x, side, AsLog) })
}

func SharedQuantile[D Distribution](name string) func(d D, p, side Vec) Vec {
	return shared(name+"QuantileOnSide", Routine, D.Quantile)
}

// SharedTail is a tail's value or its logarithm, by way of those routines.
func SharedTail[D Distribution](name string, d D, x, side Vec, as Finish) Vec {
	if as == AsLog {
		return sharedLogTail[D](name)(d, x, side)
	}
	return SharedProbability[D](name)(d, x, side)
}

// MagnifiedTail is the tail that a search probes, as one routine for all searches.
func MagnifiedTail[D Distribution](d D, x, side Vec) Vec {
	name := strings.ReplaceAll(reflect.TypeFor[D]().String(), ".", "") + "Magnified"
	return shared(name, Routine, func(d D, x, side Vec) Vec { return d.Tail(x, side, AsMagnified) })(d, x, side)
}

var sharedRoutines sync.Map

func shared[F any](name string, routineOf func(name string, f F) F, f F) F {
	routine, _ := sharedRoutines.LoadOrStore(name, routineOf(name, f))
	return routine.(F)
}

func methodOf[D any](name, method, variable string, tuning simd.Tuning, f func(x Vec, d D) Vec) simd.Kernel {
	return Function(name+method+"("+variable+" d) dst", "is vec."+name+"."+method+".", tuning, f)
}

// Half is x/2, or NaN for a negative x, which might round to zero.
func Half(x Vec) Vec { return x.Less(0).Select(NaN, x).Mul(0.5) }

var Halved = Stage("Half", ShortChain, Half)
