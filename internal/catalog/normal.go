package catalog

import (
	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

var normalFamily = []Function{
	unary(Function{
		Name: "Ndtr", Args: []Arg{anyReal("x", -39, 9)}, Bound: 2,
		Summary: "standard normal distribution function",
	}, vec.Ndtr, scalar.Ndtr),
	unary(Function{
		Name: "Ndtri", Args: []Arg{probability("p")}, Bound: 2,
		Summary: "standard normal quantile, the inverse of Ndtr",
	}, vec.Ndtri, scalar.Ndtri),
	unary(Function{
		Name: "LogNdtr", Aliases: []string{"log_ndtr"}, Args: []Arg{anyReal("x", -40, 40)}, Bound: 4,
		Summary: "logarithm of Ndtr",
	}, vec.LogNdtr, scalar.LogNdtr),
	unary(Function{
		Name: "NdtriExp", Aliases: []string{"ndtri_exp"}, Args: []Arg{{Name: "logp", Domain: "[-Inf, 0]", Usual: Interval{-20, 0}}}, Bound: 4,
		Summary: "inverse of LogNdtr",
	}, vec.NdtriExp, scalar.NdtriExp),
	{Name: "Ndtr32", Args: []Arg{anyReal("x", -15, 6)}, Bound: 3, Summary: "Ndtr in float32", Vec32: vec.Ndtr32},
	{Name: "Ndtri32", Args: []Arg{probability("p")}, Bound: 3, Summary: "Ndtri in float32", Vec32: vec.Ndtri32},

	normalMethod("CDF", "norm.cdf", normalPoint, "normal distribution function",
		vec.Normal.CDF, scalar.Normal.CDF),
	normalMethod("Survival", "norm.sf", normalPoint, "normal upper tail, 1 - CDF",
		vec.Normal.Survival, scalar.Normal.Survival),
	normalMethod("Quantile", "norm.ppf", probability("p"), "inverse of Normal.CDF",
		vec.Normal.Quantile, scalar.Normal.Quantile),
	normalMethod("InvSurvival", "norm.isf", probability("q"), "inverse of Normal.Survival",
		vec.Normal.InvSurvival, scalar.Normal.InvSurvival),
	normalMethod("Prob", "norm.pdf", normalPoint, "normal density",
		vec.Normal.Prob, scalar.Normal.Prob),
	normalMethod("LogProb", "norm.logpdf", normalPoint, "logarithm of Normal.Prob",
		vec.Normal.LogProb, scalar.Normal.LogProb),
	normalMethod("LogCDF", "norm.logcdf", normalPoint, "logarithm of Normal.CDF",
		vec.Normal.LogCDF, scalar.Normal.LogCDF),
	normalMethod("LogSurvival", "norm.logsf", normalPoint, "logarithm of Normal.Survival",
		vec.Normal.LogSurvival, scalar.Normal.LogSurvival),

	ternary(Function{
		Name: "Cdfn", Args: []Arg{normalPoint, normalMu, normalSigma}, Bound: 8,
		Summary: "Normal.CDF, but never above 1 - 2^-53",
	}, vec.Cdfn, scalar.Cdfn),
	ternary(Function{
		Name: "Cdfnc", Args: []Arg{normalPoint, normalMu, normalSigma}, Bound: 8,
		Summary: "Normal.Survival, but never above 1 - 2^-53",
	}, vec.Cdfnc, scalar.Cdfnc),
}

var (
	normalPoint = anyReal("x", -20, 20)
	normalMu    = Arg{Name: "mu", Domain: "(-Inf, +Inf)", Optional: true, Default: 0, Usual: Interval{-5, 5}}
	normalSigma = Arg{Name: "sigma", Domain: "(0, +Inf)", Optional: true, Default: 1, Usual: Interval{0.25, 8}}
)

func normalMethod(name, alias string, arg Arg, summary string,
	v func(d vec.Normal, dst, x []float64) []float64, s func(d scalar.Normal, x float64) float64,
) Function {
	return ternary(
		Function{
			Name: "Normal." + name, Aliases: []string{alias}, Args: []Arg{arg, normalMu, normalSigma}, Bound: 8,
			Summary: summary,
		},
		func(dst, x, mu, sigma []float64) []float64 { return v(vec.Normal{Mu: mu, Sigma: sigma}, dst, x) },
		func(x, mu, sigma float64) float64 { return s(scalar.Normal{Mu: mu, Sigma: sigma}, x) },
	)
}
