// Package kernels describes each of the library's kernels once, in the language
// of package simd.
package kernels

import (
	"math"

	"github.com/ogive-go/ogive/avo/emit"
	"github.com/ogive-go/ogive/avo/simd"
)

type (
	vec  = simd.Vec
	mask = simd.Mask
	vars = simd.Vars
	bits = simd.Bits
)

const largest = math.MaxFloat64

var (
	inf = math.Inf(1)
	nan = math.NaN()
)

// How many vectors to interleave. The x86 figures are the fastest on Zen 5.
var (
	usual = simd.Interleave{AVX512: 5, AVX2: 4, NEON: 4}
	// For kernels that keep many values at once.
	crowded = simd.Interleave{AVX512: 4, AVX2: 4, NEON: 3}
	// For those that do little besides loading long rows.
	longRows = simd.Interleave{AVX512: 5, AVX2: 2, NEON: 4}
)

// Families lists every kernel.
func Families() []emit.Family {
	return []emit.Family{
		{Name: "normal", Kernels: []simd.Kernel{
			unary("Erf", "is the error function.", longRows, erf),
			unary("Erfc", "is 1 − erf x.", usual, erfc),
			unary("Erfcx", "is exp(x²)·erfc x.", longRows, erfcx),
			unary("Erfinv", "inverts erf.", longRows, erfinv),
			unary("Erfcinv", "inverts erfc.", longRows, erfcinv),
			unary("Ndtr", "is Φ, the standard normal CDF.", usual, ndtr),
			unary("Ndtri", "inverts Φ.", longRows, ndtri),
			unary("LogNdtr", "is log Φ.", usual, logNdtr),
			unary("NdtriExp", "inverts log Φ.", usual, ndtriExp),
			normalMethod("NormalCDF", "is the normal CDF.", normal.cdf),
			normalMethod("NormalSurvival", "is its complement.", normal.survival),
			normalMethod("NormalLogCDF", "is the logarithm of the normal CDF.", normal.logCDF),
			normalMethod("NormalLogSurvival", "is that of its complement.", normal.logSurvival),
			normalMethod("NormalProb", "is the normal density.", normal.prob),
			normalMethod("NormalLogProb", "is its logarithm.", normal.logProb),
			normalMethod("NormalQuantile", "inverts NormalCDF.", normal.quantile),
			normalMethod("NormalInvSurvival", "inverts NormalSurvival.", normal.invSurvival),
			normalMethod("Cdfn", "is NormalCDF, kept below 1.", normal.cappedCDF),
			normalMethod("Cdfnc", "is NormalSurvival, kept below 1.", normal.cappedSurvival),
		}},
		{Name: "normal32", Kernels: []simd.Kernel{
			unary32("Erf32", "is Erf in float32.", erf32),
			unary32("Erfc32", "is Erfc in float32.", erfc32),
			unary32("Erfinv32", "is Erfinv in float32.", erfinv32),
			unary32("Ndtr32", "is Ndtr in float32.", ndtr32),
			unary32("Ndtri32", "is Ndtri in float32.", ndtri32),
		}},
	}
}

func unary(name, doc string, interleave simd.Interleave, f func(vec) vec) simd.Kernel {
	return simd.Kernel{
		Name: name, Doc: doc, Lane: simd.Float64, Interleave: interleave,
		Inputs: []string{"x"}, Outputs: []string{"dst"},
		Body: func(in []vec) []vec { return []vec{f(in[0])} },
	}
}

func unary32(name, doc string, f func(vec) vec) simd.Kernel {
	k := unary(name, doc, crowded, f)
	k.Lane = simd.Float32
	return k
}

func normalMethod(name, doc string, method func(normal, vec) vec) simd.Kernel {
	return simd.Kernel{
		Name: name, Doc: doc, Lane: simd.Float64, Interleave: crowded,
		Inputs: []string{"x", "mu", "sigma"}, Outputs: []string{"dst"},
		Body: func(in []vec) []vec {
			n := normal{mu: in[1], sigma: in[2]}
			return []vec{n.valid().Select(method(n, in[0]), nan)}
		},
	}
}
