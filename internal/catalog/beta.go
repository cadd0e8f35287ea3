package catalog

import "github.com/ogive-go/ogive/internal/random"

var betaFamily = family("beta", betaFunctions, beta.methods(), fisher.methods(), studentsT.methods(), binomial.methods(), negativeBinomial.methods(), negativeBinomialMean.methods(), []Function{
	beta.classic("Btdtr", cephes, "CDF", "a=alpha b=beta x"),
	fisher.classic("Fdtr", cephes, "CDF", "dfn=d1 dfd=d2 x"),
	fisher.classic("Fdtrc", cephes, "Survival", "dfn=d1 dfd=d2 x"),
	fisher.classic("Fdtri", scipy, "Quantile", "dfn=d1 dfd=d2 p", "It inverts Fdtr, where the function of Cephes inverts Fdtrc."),
	studentsT.classic("Stdtr", cephes, "CDF", "df=nu t=x"),
	studentsT.classic("Stdtrit", scipy, "Quantile", "df=nu p").alias("stdtri"),
	binomial.classic("Bdtr", cephes, "CDF", "k n p"),
	binomial.classic("Bdtrc", cephes, "Survival", "k n p"),
	negativeBinomial.classic("Nbdtr", cephes, "CDF", "k n p", "It does not truncate n."),
	negativeBinomial.classic("Nbdtrc", cephes, "Survival", "k n p", "It does not truncate n."),
})

const incbetLimit = "A shape of 0 or +Inf gives the limit, a point mass, unless the other is the same."

func incbetArgs(variable string) []Arg {
	return []Arg{shape("a").orZero().orInfinite(), shape("b").orZero().orInfinite(), probability(variable)}
}

var betaFunctions = []Function{
	{
		Name: "Lbeta", Aliases: []string{"betaln"}, Args: []Arg{shape("a"), shape("b")},
		Summary: "logarithm of the beta function",
		Doc:     "the logarithm of the beta function, log(Γ(a) Γ(b) / Γ(a + b)).",
		Special: "Lbeta(1, 1) = 0",
		Bound:   4, Conditioning: Crossing, Cost: Formula, TrueZero: always,
	},
	{
		Name: "Incbet", Aliases: []string{"betainc"}, Args: incbetArgs("x"), Proviso: incbetLimit,
		Summary: "regularised incomplete beta function",
		Doc:     "the regularised incomplete beta function, I(a, b, x) = ∫₀ˣ tᵃ⁻¹ (1 − t)ᵇ⁻¹ dt / B(a, b).",
		Special: "0 at x = 0, 1 at x = 1",
		Bound:   32, Cost: Series, Link: beta.caseOf("CDF", "alpha beta x"), TrueZero: ofShapes(2, 0),
	},
	{
		Name: "Incbetc", Aliases: []string{"betaincc"}, Args: incbetArgs("x"), Proviso: incbetLimit,
		Summary: "complement of the incomplete beta function, 1 - Incbet",
		Doc:     "the complement 1 − Incbet(a, b, x), without cancellation.",
		Special: "1 at x = 0, 0 at x = 1",
		Bound:   32, Cost: Series, Link: beta.caseOf("Survival", "alpha beta x"), TrueZero: ofShapes(2, 1),
	},
	{
		Name: "Incbi", Aliases: []string{"betaincinv", "btdtri"}, Args: incbetArgs("p"), Proviso: incbetLimit,
		Summary: "inverse of Incbet",
		Doc:     "the x with Incbet(a, b, x) = p.",
		Special: "0 at p = 0, 1 at p = 1",
		Bound:   32, Conditioning: ByCondition, Cost: Inverse, Link: beta.caseOf("Quantile", "alpha beta p"), TrueZero: ofShapes(2, 0),
	},
	{
		Name: "Incbci", Aliases: []string{"betainccinv"}, Args: incbetArgs("q"), Proviso: incbetLimit,
		Summary: "inverse of Incbetc",
		Doc:     "the x with Incbetc(a, b, x) = q.",
		Special: "1 at q = 0, 0 at q = 1",
		Bound:   32, Conditioning: ByCondition, Cost: Inverse, Link: beta.caseOf("InvSurvival", "alpha beta q"), TrueZero: ofShapes(2, 1),
	},
}

var (
	shapeOrInfinite = random.OneOf(random.Shape, random.Constant(inf))
	tDegrees        = random.OneOf(random.Shape, random.Shape, random.Shape, random.Floored(random.Uniform(1, 100)), random.Among(1, 2, 4, 20), shapeOrInfinite)
	fDegrees        = random.OneOf(random.Shape, random.Shape, random.Shape, random.OneOf(random.Shape, random.Shape, random.Shape, random.Constant(inf)))
	chances         = random.OneOf(random.Uniform(0, 1), random.Probability)
)

var beta = &Distribution{
	Name: "Beta", prose: "beta", r: "beta", scipy: "beta", Bound: 32, Cost: Series,
	Doc:   "the beta distribution",
	Point: anyReal("x", 0, 1), Support: unit,
	Fields:  []Arg{shape("alpha").about("α: finite and > 0"), shape("beta").about("β: finite and > 0")},
	density: "the density, x^(α−1) (1 − x)^(β−1) / B(α, β)",
	atEnds:  "at 0 it is +Inf, β or 0 as α is below, at or above 1, and likewise at 1",
}

var fisher = &Distribution{
	Name: "F", prose: "F", r: "f", scipy: "f", Bound: 32, Cost: Series,
	Doc:   "the F distribution",
	Point: anyReal("x", 0, 8), Support: halfLine,
	Fields: []Arg{
		degrees("d1").orInfinite().wide(fDegrees).about("the numerator's degrees of freedom: > 0, or +Inf for the limit"),
		degrees("d2").orInfinite().wide(fDegrees).about("the denominator's: likewise"),
	},
	atEnds: "at 0 it is +Inf, 1 or 0 as D1 is below, at or above 2",
	ends:   func(p Parameters) Interval { return either(p[0] == inf && p[1] == inf, Interval{1, 1}, halfLine) },
}

var studentsT = &Distribution{
	Name: "StudentsT", prose: "Student's t", r: "t", scipy: "t", Bound: 32, Cost: Series,
	Doc:   "Student's t distribution",
	Point: anyReal("x", -8, 8), Support: wholeLine, median: "0",
	Fields:   []Arg{degrees("nu").orInfinite().wide(tDegrees).about("the degrees of freedom ν: > 0; +Inf gives the standard normal")},
	ClosedAt: inf, ClosedLogs: true,
}

var binomial = &Distribution{
	Name: "Binomial", prose: "binomial", r: "binom", scipy: "binom", Bound: 32, Cost: Series,
	Doc: "the distribution of the number of successes in N trials", Note: "With P = 0, every quantile is 0.",
	Point: anyReal("k", 0, 60), Support: halfLine, to: "n", Discrete: true,
	Fields: []Arg{
		nonNegative("n", 0, 100).whole().huge(1e6, 1e15).far(3000, 6000).wide(random.Trials).about("the number of trials: whole and ≥ 0"),
		probability("p").far(0.3, 0.7).wide(chances).about("the chance of a success: from 0 to 1"),
	},
	density: "the probability of exactly k successes",
	ends:    func(p Parameters) Interval { return Interval{either(p[1] == 1, p[0], 0), either(p[1] == 0, 0, p[0])} },
}

var negativeBinomial = &Distribution{
	Name: "NegativeBinomial", prose: "negative binomial", r: "nbinom", scipy: "nbinom", Bound: 32, Cost: Series,
	Doc: "the distribution of the number of failures before the N-th success", Note: "With P = 1, every quantile is 0.",
	Point: anyReal("k", 0, 60), Support: halfLine, Discrete: true, FineSteps: true,
	Fields: []Arg{
		shape("n").far(3000, 6000).about("the number of successes: finite and > 0, and not always whole"),
		within("p", Domain{Max: 1, OpenMin: true}, 0.02, 1, chances).far(0.3, 0.7).about("the chance of a success: > 0 and at most 1"),
	},
	density: "the probability of exactly k failures",
	ends:    func(p Parameters) Interval { return Interval{0, either(p[1] == 1, 0, inf)} },
}

var negativeBinomialMean = &Distribution{
	Name: "NegativeBinomialMean", prose: "negative binomial (by its mean)", Bound: 32, Cost: Series,
	Doc: "the negative binomial distribution with the mean Mu and the variance Mu + Mu²/N", Note: "With Mu = 0, every quantile is 0.",
	Point: anyReal("k", 0, 60), Support: halfLine, Discrete: true, FineSteps: true,
	Fields: []Arg{
		shape("n").orInfinite().far(3000, 6000).wide(fDegrees).about("the size, or the reciprocal of the dispersion: > 0; +Inf gives the Poisson distribution"),
		nonNegative("mu", 0, 60).far(3000, 6000).about("the mean μ: finite and ≥ 0"),
	},
	density: "the probability of the count k",
	ends:    func(p Parameters) Interval { return Interval{0, either(p[1] == 0, 0, inf)} },
}
