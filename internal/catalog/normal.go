package catalog

import "github.com/ogive-go/ogive/internal/random"

var normalFamily = family("normal", []Function{
	ndtr, ndtri,
	{
		Name: "LogNdtr", Aliases: []string{"log_ndtr"}, Args: []Arg{anyReal("x", -40, 40)}, Bound: 2, Cost: Formula,
		Summary: "logarithm of Ndtr",
		Doc:     "log Φ(x), which stays accurate where Φ(x) underflows or rounds to 1.",
		Special: "LogNdtr(−Inf) = −Inf, LogNdtr(+Inf) = 0",
		Link:    normal.caseOf("LogCDF", "x"), Results: Interval{-inf, 0}, Slope: 1, TrueZero: at(0, inf),
	},
	{
		Name: "NdtriExp", Aliases: []string{"ndtri_exp"}, Args: []Arg{logProbability("logp").wide(logOfTail)}, Bound: 2, Cost: Formula,
		Summary: "inverse of LogNdtr",
		Doc:     "the inverse of [LogNdtr]: the x with log Φ(x) = logp.",
		Special: "NdtriExp(−Inf) = −Inf, NdtriExp(0) = +Inf",
		Link:    normal.caseOf("InvLogCDF", "logp"), Slope: 1, TrueZero: always,
	},
	ndtr.inFloat32(3, -15, 6), ndtri.inFloat32(3, 0, 1),
}, normal.methods(), []Function{
	{
		Name: "Cdfn", Args: []Arg{normal.Point, normal.Fields[0], normal.Fields[1]}, Bound: 4, Cost: Formula,
		Summary: "Normal.CDF, but never above 1 - 2^-53",
		Doc:     "[Normal.CDF], but stops at 1 − 2⁻⁵³ and never returns 1, as in GAUSS.",
		Special: "0 at x = −Inf, 1 − 2⁻⁵³ at x = +Inf",
		Link:    normal.caseOf("CDF", "x mu sigma"), Results: Interval{0, 1 - 0x1p-53}, Slope: 1, TrueZero: at(0, -inf),
	},
	{
		Name: "Cdfnc", Args: []Arg{normal.Point, normal.Fields[0], normal.Fields[1]}, Bound: 4, Cost: Formula,
		Summary: "Normal.Survival, but never above 1 - 2^-53",
		Doc:     "[Normal.Survival], but stops at 1 − 2⁻⁵³ and never returns 1, as in GAUSS.",
		Special: "1 − 2⁻⁵³ at x = −Inf, 0 at x = +Inf",
		Link:    normal.caseOf("Survival", "x mu sigma"), Results: Interval{0, 1 - 0x1p-53}, Slope: -1, TrueZero: at(0, inf),
	},
})

var ndtr = Function{
	Name: "Ndtr", Args: []Arg{anyReal("x", -39, 9)}, Bound: 1, Cost: Formula,
	Summary: "standard normal distribution function",
	Doc:     "the standard normal distribution function, Φ(x) = erfc(−x/√2)/2.",
	Special: "Ndtr(−Inf) = 0, Ndtr(0) = 0.5, Ndtr(+Inf) = 1",
	Link:    normal.caseOf("CDF", "x"), Results: unit, Slope: 1, TrueZero: at(0, -inf),
}

var ndtri = Function{
	Name: "Ndtri", Args: []Arg{probability("p")}, Bound: 2, Cost: Formula,
	Summary: "standard normal quantile, the inverse of Ndtr",
	Doc:     "the standard normal quantile, or probit: the x with Φ(x) = p.",
	Special: "Ndtri(0) = −Inf, Ndtri(0.5) = 0, Ndtri(1) = +Inf",
	Link:    normal.caseOf("Quantile", "p"), Slope: 1, TrueZero: always,
}

var normal = &Distribution{
	Name: "Normal", prose: "normal", r: "norm", scipy: "norm", Bound: 4, Cost: Formula,
	Doc:   "the normal distribution",
	Note:  "Neither field has a default: the standard normal is Normal{Mu: Const(0), Sigma: Const(1)}.",
	Point: anyReal("x", -20, 20), Support: wholeLine, Shifted: true, median: "μ",
	Fields: []Arg{
		finite("mu", -5, 5).orElse(0).huge(1e299, 1e300).wide(means).about("the mean μ: finite"),
		positive("sigma", 0.25, 8).orElse(1).huge(1e299, 1e300).wide(random.Scale).about("the standard deviation σ: finite and > 0"),
	},
	cdf: " = Φ((x − μ)/σ)", density: "the density, exp(−(x − μ)²/(2σ²)) / (σ√(2π))",
}

var (
	means     = random.OneOf(random.Uniform(-3, 3), random.Uniform(-3, 3), random.EitherSign(random.AnyPositive))
	logOfTail = random.Subtracted(0, random.OneOf(random.Uniform(0, 5), random.BitPatterns(0x1p-60, 0x1p12), random.AnyPositive))
)
