package catalog

import (
	"slices"

	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

var gammaFamily = slices.Concat(gammaFunctions, gammaMethods, chiSquaredMethods, poissonMethods, gammaClassics)

var (
	igamShape = positive("a", 0.1, 40).orLimit()
	igamPoint = Arg{Name: "x", Domain: "[0, +Inf]", Usual: Interval{0, 60}}

	gammaPoint = anyReal("x", 0, 30)
	gammaShape = positive("shape", 0.1, 40)
	gammaRate  = positive("rate", 0.25, 4)

	chiSquaredPoint   = anyReal("x", 0, 100)
	chiSquaredDegrees = positive("k", 0.2, 80)

	poissonCount = anyReal("k", 0, 60)
)

func poissonMean(name string) Arg {
	return Arg{Name: name, Domain: "[0, +Inf)", Usual: Interval{0, 40}}
}

var gammaFunctions = []Function{
	unary(Function{
		Name: "Lgam", Aliases: []string{"gammaln", "lgamma"}, Args: []Arg{anyReal("x", 0, 30)}, Bound: 2, Kind: Formula,
		Summary: "logarithm of the gamma function's absolute value",
	}, vec.Lgam, scalar.Lgam),
	binary(Function{
		Name: "Igam", Aliases: []string{"gammainc"}, Args: []Arg{igamShape, igamPoint}, Bound: 16,
		Summary: "regularised lower incomplete gamma function, P",
	}, vec.Igam, scalar.Igam),
	binary(Function{
		Name: "Igamc", Aliases: []string{"gammaincc"}, Args: []Arg{igamShape, igamPoint}, Bound: 16,
		Summary: "regularised upper incomplete gamma function, Q = 1 - P",
	}, vec.Igamc, scalar.Igamc),
	binary(Function{
		Name: "Igaminv", Aliases: []string{"gammaincinv"}, Args: []Arg{igamShape, probability("p")}, Bound: 16,
		Summary: "inverse of Igam",
	}, vec.Igaminv, scalar.Igaminv),
	binary(Function{
		Name: "Igami", Aliases: []string{"gammainccinv"}, Args: []Arg{igamShape, probability("q")}, Bound: 16,
		Summary: "inverse of Igamc",
	}, vec.Igami, scalar.Igami),
}

// These have no aliases: where they take a rate, scipy.stats.gamma takes a location.
var gammaMethods = methods(
	distribution{
		name: "Gamma", prose: "gamma", r: "gamma", bound: 16,
		point: gammaPoint, fields: []Arg{gammaShape, gammaRate.orElse(1)},
	},
	func(f [][]float64) vec.Gamma { return vec.Gamma{Shape: f[0], Rate: f[1]} },
	func(f []float64) scalar.Gamma { return scalar.Gamma{Shape: f[0], Rate: f[1]} },
)

var chiSquaredMethods = methods(
	distribution{
		name: "ChiSquared", prose: "chi-square", r: "chisq", scipy: "chi2", bound: 16,
		point: chiSquaredPoint, fields: []Arg{chiSquaredDegrees},
	},
	func(f [][]float64) vec.ChiSquared { return vec.ChiSquared{K: f[0]} },
	func(f []float64) scalar.ChiSquared { return scalar.ChiSquared{K: f[0]} },
)

var poissonMethods = methods(
	distribution{
		name: "Poisson", prose: "Poisson", r: "pois", scipy: "poisson", bound: 16, discrete: true,
		point: poissonCount, fields: []Arg{poissonMean("lambda")},
	},
	func(f [][]float64) vec.Poisson { return vec.Poisson{Lambda: f[0]} },
	func(f []float64) scalar.Poisson { return scalar.Poisson{Lambda: f[0]} },
)

var gammaClassics = []Function{
	ternary(Function{
		Name: "Gdtr", Args: []Arg{gammaRate, gammaShape, gammaPoint}, Bound: 16,
		Summary: "Gamma.CDF, in Cephes' order",
	}, vec.Gdtr, scalar.Gdtr),
	ternary(Function{
		Name: "Gdtrc", Args: []Arg{gammaRate, gammaShape, gammaPoint}, Bound: 16,
		Summary: "Gamma.Survival, in Cephes' order",
	}, vec.Gdtrc, scalar.Gdtrc),
	ternary(Function{
		Name: "Gdtrix", Args: []Arg{gammaRate, gammaShape, probability("p")}, Bound: 16,
		Summary: "Gamma.Quantile, in SciPy's order",
	}, vec.Gdtrix, scalar.Gdtrix),
	binary(Function{
		Name: "Chdtr", Args: []Arg{chiSquaredDegrees, chiSquaredPoint}, Bound: 16,
		Summary: "ChiSquared.CDF, in Cephes' order",
	}, vec.Chdtr, scalar.Chdtr),
	binary(Function{
		Name: "Chdtrc", Args: []Arg{chiSquaredDegrees, chiSquaredPoint}, Bound: 16,
		Summary: "ChiSquared.Survival, in Cephes' order",
	}, vec.Chdtrc, scalar.Chdtrc),
	binary(Function{
		Name: "Chdtri", Args: []Arg{chiSquaredDegrees, probability("q")}, Bound: 16,
		Summary: "ChiSquared.InvSurvival, in Cephes' order",
	}, vec.Chdtri, scalar.Chdtri),
	binary(Function{
		Name: "Pdtr", Args: []Arg{poissonCount, poissonMean("m")}, Bound: 16,
		Summary: "Poisson.CDF, by Cephes' name",
	}, vec.Pdtr, scalar.Pdtr),
	binary(Function{
		Name: "Pdtrc", Args: []Arg{poissonCount, poissonMean("m")}, Bound: 16,
		Summary: "Poisson.Survival, by Cephes' name",
	}, vec.Pdtrc, scalar.Pdtrc),
}
