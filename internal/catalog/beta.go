package catalog

import (
	"slices"

	"github.com/ogive-go/ogive/scalar"
	"github.com/ogive-go/ogive/vec"
)

var betaFamily = slices.Concat(betaFunctions, betaMethods, fMethods, studentsTMethods,
	binomialMethods, negativeBinomialMethods, betaClassics)

var (
	betaA, betaB     = betaShape("a"), betaShape("b")
	incbetA, incbetB = betaA.orLimit(), betaB.orLimit()
	incbetPoint      = Arg{Name: "x", Domain: "[0, 1]", Usual: Interval{0, 1}}
	betaPoint        = anyReal("x", 0, 1)

	fPoint         = anyReal("x", 0, 8)
	fDfn, fDfd     = unboundedDegrees("dfn"), unboundedDegrees("dfd")
	studentsTPoint = anyReal("t", -8, 8)

	binomialCount  = anyReal("k", 0, 60)
	binomialTrials = Arg{Name: "n", Domain: "0, 1, 2, ...", Usual: Interval{0, 100}, Whole: true}
	binomialChance = probability("p")

	negativeBinomialCount     = anyReal("k", 0, 60)
	negativeBinomialSuccesses = positive("n", 0.1, 40)
	negativeBinomialChance    = Arg{Name: "p", Domain: "(0, 1]", Usual: Interval{0.02, 1}}
)

func betaShape(name string) Arg { return positive(name, 0.1, 40) }

func degrees(name string) Arg { return positive(name, 0.2, 80) }

func unboundedDegrees(name string) Arg {
	arg := degrees(name)
	arg.Domain = "(0, +Inf]"
	return arg
}

var betaFunctions = []Function{
	binary(Function{
		Name: "Lbeta", Aliases: []string{"betaln"}, Args: []Arg{betaA, betaB}, Bound: 4, Kind: Formula,
		Summary: "logarithm of the beta function",
	}, vec.Lbeta, scalar.Lbeta),
	ternary(Function{
		Name: "Incbet", Aliases: []string{"betainc"}, Args: []Arg{incbetA, incbetB, incbetPoint}, Bound: 32,
		Summary: "regularised incomplete beta function",
	}, vec.Incbet, scalar.Incbet),
	ternary(Function{
		Name: "Incbetc", Aliases: []string{"betaincc"}, Args: []Arg{incbetA, incbetB, incbetPoint}, Bound: 32,
		Summary: "complement of the incomplete beta function, 1 - Incbet",
	}, vec.Incbetc, scalar.Incbetc),
	ternary(Function{
		Name: "Incbi", Aliases: []string{"betaincinv", "btdtri"}, Args: []Arg{incbetA, incbetB, probability("p")}, Bound: 32,
		Summary: "inverse of Incbet",
	}, vec.Incbi, scalar.Incbi),
	ternary(Function{
		Name: "Incbci", Aliases: []string{"betainccinv"}, Args: []Arg{incbetA, incbetB, probability("q")}, Bound: 32,
		Summary: "inverse of Incbetc",
	}, vec.Incbci, scalar.Incbci),
}

var betaMethods = methods(
	distribution{
		name: "Beta", prose: "beta", r: "beta", scipy: "beta", bound: 32,
		point: betaPoint, fields: []Arg{betaShape("alpha"), betaShape("beta")},
	},
	func(f [][]float64) vec.Beta { return vec.Beta{Alpha: f[0], Beta: f[1]} },
	func(f []float64) scalar.Beta { return scalar.Beta{Alpha: f[0], Beta: f[1]} },
)

var fMethods = methods(
	distribution{
		name: "F", prose: "F", r: "f", scipy: "f", bound: 32,
		point: fPoint, fields: []Arg{unboundedDegrees("d1"), unboundedDegrees("d2")},
	},
	func(f [][]float64) vec.F { return vec.F{D1: f[0], D2: f[1]} },
	func(f []float64) scalar.F { return scalar.F{D1: f[0], D2: f[1]} },
)

var studentsTMethods = methods(
	distribution{
		name: "StudentsT", prose: "Student's t", r: "t", scipy: "t", bound: 32,
		point: anyReal("x", -8, 8), fields: []Arg{unboundedDegrees("nu")},
	},
	func(f [][]float64) vec.StudentsT { return vec.StudentsT{Nu: f[0]} },
	func(f []float64) scalar.StudentsT { return scalar.StudentsT{Nu: f[0]} },
)

var binomialMethods = methods(
	distribution{
		name: "Binomial", prose: "binomial", r: "binom", scipy: "binom", bound: 32, discrete: true,
		point: binomialCount, fields: []Arg{binomialTrials, binomialChance},
	},
	func(f [][]float64) vec.Binomial { return vec.Binomial{N: f[0], P: f[1]} },
	func(f []float64) scalar.Binomial { return scalar.Binomial{N: f[0], P: f[1]} },
)

var negativeBinomialMethods = methods(
	distribution{
		name: "NegativeBinomial", prose: "negative binomial", r: "nbinom", scipy: "nbinom", bound: 32, discrete: true,
		point: negativeBinomialCount, fields: []Arg{negativeBinomialSuccesses, negativeBinomialChance},
	},
	func(f [][]float64) vec.NegativeBinomial { return vec.NegativeBinomial{N: f[0], P: f[1]} },
	func(f []float64) scalar.NegativeBinomial { return scalar.NegativeBinomial{N: f[0], P: f[1]} },
)

var betaClassics = []Function{
	ternary(Function{
		Name: "Btdtr", Args: []Arg{betaA, betaB, betaPoint}, Bound: 32,
		Summary: "Beta.CDF, in Cephes' order",
	}, vec.Btdtr, scalar.Btdtr),
	ternary(Function{
		Name: "Fdtr", Args: []Arg{fDfn, fDfd, fPoint}, Bound: 32,
		Summary: "F.CDF, in Cephes' order",
	}, vec.Fdtr, scalar.Fdtr),
	ternary(Function{
		Name: "Fdtrc", Args: []Arg{fDfn, fDfd, fPoint}, Bound: 32,
		Summary: "F.Survival, in Cephes' order",
	}, vec.Fdtrc, scalar.Fdtrc),
	ternary(Function{
		Name: "Fdtri", Args: []Arg{fDfn, fDfd, probability("p")}, Bound: 32,
		Summary: "F.Quantile, in SciPy's order",
	}, vec.Fdtri, scalar.Fdtri),
	binary(Function{
		Name: "Stdtr", Args: []Arg{unboundedDegrees("df"), studentsTPoint}, Bound: 32,
		Summary: "StudentsT.CDF, in Cephes' order",
	}, vec.Stdtr, scalar.Stdtr),
	binary(Function{
		Name: "Stdtrit", Aliases: []string{"stdtri"}, Args: []Arg{unboundedDegrees("df"), probability("p")}, Bound: 32,
		Summary: "StudentsT.Quantile, in SciPy's order",
	}, vec.Stdtrit, scalar.Stdtrit),
	ternary(Function{
		Name: "Bdtr", Args: []Arg{binomialCount, binomialTrials, binomialChance}, Bound: 32,
		Summary: "Binomial.CDF, by Cephes' name",
	}, vec.Bdtr, scalar.Bdtr),
	ternary(Function{
		Name: "Bdtrc", Args: []Arg{binomialCount, binomialTrials, binomialChance}, Bound: 32,
		Summary: "Binomial.Survival, by Cephes' name",
	}, vec.Bdtrc, scalar.Bdtrc),
	ternary(Function{
		Name: "Nbdtr", Args: []Arg{negativeBinomialCount, negativeBinomialSuccesses, negativeBinomialChance}, Bound: 32,
		Summary: "NegativeBinomial.CDF, by Cephes' name",
	}, vec.Nbdtr, scalar.Nbdtr),
	ternary(Function{
		Name: "Nbdtrc", Args: []Arg{negativeBinomialCount, negativeBinomialSuccesses, negativeBinomialChance}, Bound: 32,
		Summary: "NegativeBinomial.Survival, by Cephes' name",
	}, vec.Nbdtrc, scalar.Nbdtrc),
}
