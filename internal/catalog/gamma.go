package catalog

import "github.com/ogive-go/ogive/internal/random"

var gammaFamily = family("gamma", gammaFunctions, gamma.methods(), chiSquared.methods(), poisson.methods(), []Function{
	gamma.classic("Gdtr", cephes, "CDF", "rate shape x"),
	gamma.classic("Gdtrc", cephes, "Survival", "rate shape x"),
	gamma.classic("Gdtrix", scipy, "Quantile", "rate shape p"),
	chiSquared.classic("Chdtr", cephes, "CDF", "k x"),
	chiSquared.classic("Chdtrc", cephes, "Survival", "k x"),
	chiSquared.classic("Chdtri", cephes, "InvSurvival", "k q", "It inverts Chdtrc, not Chdtr."),
	poisson.classic("Pdtr", cephes, "CDF", "k m=lambda", "The mean is m."),
	poisson.classic("Pdtrc", cephes, "Survival", "k m=lambda", "The mean is m."),
})

const igamLimit = "An a of 0 or +Inf gives the limit, a point mass."

var igamShape, igamPoint = shape("a").orZero().orInfinite(), nonNegative("x", 0, 60).orInfinite()

var gammaFunctions = []Function{
	{
		Name: "Lgam", Aliases: []string{"gammaln", "lgamma"}, Args: []Arg{anyReal("x", 0, 30).wide(random.OneOf(random.Point, random.Shape))},
		Summary: "logarithm of the gamma function's absolute value",
		Doc:     "the logarithm of the gamma function's absolute value.",
		Special: "Lgam(1) = Lgam(2) = 0; +Inf at 0, the negative integers and ±Inf",
		Bound:   2, Conditioning: CrossingBelowZero, Cost: Formula, TrueZero: always,
	},
	{
		Name: "Igam", Aliases: []string{"gammainc"}, Args: []Arg{igamShape, igamPoint}, Proviso: igamLimit,
		Summary: "regularised lower incomplete gamma function, P",
		Doc:     "the regularised lower incomplete gamma function, P(a, x) = ∫₀ˣ tᵃ⁻¹ exp(−t) dt / Γ(a).",
		Special: "Igam(a, 0) = 0, Igam(a, +Inf) = 1",
		Bound:   16, Cost: Series, Link: gamma.caseOf("CDF", "shape x"), TrueZero: ofShapes(1, 0),
	},
	{
		Name: "Igamc", Aliases: []string{"gammaincc"}, Args: []Arg{igamShape, igamPoint}, Proviso: igamLimit,
		Summary: "regularised upper incomplete gamma function, Q = 1 - P",
		Doc:     "the regularised upper incomplete gamma function, Q(a, x) = 1 − P(a, x), without cancellation.",
		Special: "Igamc(a, 0) = 1, Igamc(a, +Inf) = 0",
		Bound:   16, Cost: Series, Link: gamma.caseOf("Survival", "shape x"), TrueZero: ofShapes(1, inf),
	},
	{
		Name: "Igaminv", Aliases: []string{"gammaincinv"}, Args: []Arg{igamShape, probability("p")}, Proviso: igamLimit,
		Summary: "inverse of Igam",
		Doc:     "the x with Igam(a, x) = p.",
		Special: "Igaminv(a, 0) = 0, Igaminv(a, 1) = +Inf",
		Bound:   16, Conditioning: ByCondition, Cost: Inverse, Link: gamma.caseOf("Quantile", "shape p"), TrueZero: ofShapes(1, 0),
	},
	{
		Name: "Igami", Aliases: []string{"gammainccinv"}, Args: []Arg{igamShape, probability("q")}, Proviso: igamLimit,
		Summary: "inverse of Igamc",
		Doc:     "the x with Igamc(a, x) = q. As in Cephes, it inverts the upper function.",
		Special: "Igami(a, 0) = +Inf, Igami(a, 1) = 0",
		Bound:   16, Conditioning: ByCondition, Cost: Inverse, Link: gamma.caseOf("InvSurvival", "shape q"), TrueZero: ofShapes(1, 1),
	},
}

// It has no name in SciPy: where it takes a rate, scipy.stats.gamma takes a location.
var gamma = &Distribution{
	Name: "Gamma", prose: "gamma", r: "gamma", Bound: 16, Cost: Series,
	Doc:   "the gamma distribution",
	Point: anyReal("x", 0, 30), Support: halfLine,
	Fields: []Arg{
		shape("shape").about("a: finite and > 0"),
		positive("rate", 0.25, 4).orElse(1).wide(random.Scale).about("b, the reciprocal of the scale: finite and > 0"),
	},
	density:  "the density, bᵃ xᵃ⁻¹ exp(−bx) / Γ(a)",
	atEnds:   "at 0 it is +Inf, b or 0 as a is below, at or above 1",
	ClosedAt: 0.5, // an error function
}

var chiSquared = &Distribution{
	Name: "ChiSquared", prose: "chi-square", r: "chisq", scipy: "chi2", Bound: 16, Cost: Series,
	Doc:   "the χ² distribution",
	Point: anyReal("x", 0, 100), Support: halfLine,
	Fields: []Arg{
		degrees("k").about("the degrees of freedom: finite and > 0").
			wide(random.OneOf(random.Shape, random.Shape, random.Shape, random.Floored(random.Uniform(1, 18)))),
	},
	density:  "the density, that of the gamma distribution with shape K/2 and rate 1/2",
	atEnds:   "at 0 it is +Inf, 1/2 or 0 as K is below, at or above 2",
	ClosedAt: 2 * gamma.ClosedAt,
}

var poisson = &Distribution{
	Name: "Poisson", prose: "Poisson", r: "pois", scipy: "poisson", Bound: 16, Cost: Series,
	Doc: "the Poisson distribution", Note: "With λ = 0, every quantile is 0.",
	Point: anyReal("k", 0, 60), Support: halfLine, Discrete: true,
	Fields: []Arg{
		nonNegative("lambda", 0, 40).huge(1e6, 1e15).far(3000, 6000).about("the mean λ: finite and ≥ 0").
			wide(random.OneOf(random.Shape, random.Shape, random.Floored(random.Shape))),
	},
	density: "the probability of exactly k, λᵏ exp(−λ) / k!",
	ends:    func(p Parameters) Interval { return Interval{0, either(p[0] == 0, 0, inf)} },
}
