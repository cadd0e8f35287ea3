package catalog

import (
	"slices"

	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

var normalFamily = slices.Concat(normalFunctions, normalMethods, normalClassics)

var normalFunctions = []Function{
	unary(Function{
		Name: "Ndtr", Args: []Arg{anyReal("x", -39, 9)}, Bound: 1,
		Summary: "standard normal distribution function",
	}, vec.Ndtr, scalar.Ndtr),
	unary(Function{
		Name: "Ndtri", Args: []Arg{probability("p")}, Bound: 2,
		Summary: "standard normal quantile, the inverse of Ndtr",
	}, vec.Ndtri, scalar.Ndtri),
	unary(Function{
		Name: "LogNdtr", Aliases: []string{"log_ndtr"}, Args: []Arg{anyReal("x", -40, 40)}, Bound: 2,
		Summary: "logarithm of Ndtr",
	}, vec.LogNdtr, scalar.LogNdtr),
	unary(Function{
		Name: "NdtriExp", Aliases: []string{"ndtri_exp"}, Args: []Arg{logProbability("logp")}, Bound: 2,
		Summary: "inverse of LogNdtr",
	}, vec.NdtriExp, scalar.NdtriExp),
	{Name: "Ndtr32", Args: []Arg{anyReal("x", -15, 6)}, Bound: 3, Summary: "Ndtr in float32", Vec32: vec.Ndtr32},
	{Name: "Ndtri32", Args: []Arg{probability("p")}, Bound: 3, Summary: "Ndtri in float32", Vec32: vec.Ndtri32},
}

var normalMethods = methods(
	distribution{
		name: "Normal", prose: "normal", r: "norm", scipy: "norm", bound: 4,
		point: normalPoint, fields: []Arg{normalMu, normalSigma},
	},
	func(f [][]float64) vec.Normal { return vec.Normal{Mu: f[0], Sigma: f[1]} },
	func(f []float64) scalar.Normal { return scalar.Normal{Mu: f[0], Sigma: f[1]} },
)

var normalClassics = []Function{
	ternary(Function{
		Name: "Cdfn", Args: []Arg{normalPoint, normalMu, normalSigma}, Bound: 4,
		Summary: "Normal.CDF, but never above 1 - 2^-53",
	}, vec.Cdfn, scalar.Cdfn),
	ternary(Function{
		Name: "Cdfnc", Args: []Arg{normalPoint, normalMu, normalSigma}, Bound: 4,
		Summary: "Normal.Survival, but never above 1 - 2^-53",
	}, vec.Cdfnc, scalar.Cdfnc),
}

var (
	normalPoint = anyReal("x", -20, 20)
	normalMu    = Arg{Name: "mu", Domain: "(-Inf, +Inf)", Usual: Interval{-5, 5}}.orElse(0)
	normalSigma = positive("sigma", 0.25, 8).orElse(1)
)
