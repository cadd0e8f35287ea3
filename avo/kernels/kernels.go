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

// How many vectors to interleave, by the number of values that a kernel keeps
// at once.
var (
	light = simd.Interleave{AVX512: 4, AVX2: 3, NEON: 3}
	heavy = simd.Interleave{AVX512: 3, AVX2: 2, NEON: 2}
)

// Families lists every kernel.
func Families() []emit.Family {
	return []emit.Family{
		{Name: "normal", Kernels: []simd.Kernel{
			unary("Erf", "is the error function.", light, erf),
			unary("Erfc", "is 1 − erf x.", light, erfc),
			unary("Erfcx", "is exp(x²)·erfc x.", light, erfcx),
			unary("Erfinv", "inverts erf.", light, erfinv),
			unary("Erfcinv", "inverts erfc.", light, erfcinv),
			unary("Ndtr", "is Φ, the standard normal CDF.", light, ndtr),
			unary("Ndtri", "inverts Φ.", light, ndtri),
			unary("LogNdtr", "is log Φ.", light, logNdtr),
			unary("NdtriExp", "inverts log Φ.", heavy, ndtriExp),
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
	k := unary(name, doc, light, f)
	k.Lane = simd.Float32
	return k
}

func normalMethod(name, doc string, method func(normal, vec) vec) simd.Kernel {
	return simd.Kernel{
		Name: name, Doc: doc, Lane: simd.Float64, Interleave: heavy,
		Inputs: []string{"x", "mu", "sigma"}, Outputs: []string{"dst"},
		Body: func(in []vec) []vec {
			n := normal{mu: in[1], sigma: in[2]}
			return []vec{n.valid().Select(method(n, in[0]), nan)}
		},
	}
}
