package catalog

import "github.com/ogive-go/ogive/internal/random"

var sampleSize = within("n", Domain{Min: 1, Max: 1e15, Whole: true}, 1, 300, random.Floored(random.OneOf(
	random.BitPatterns(1, 32), random.Uniform(1, 300), random.BitPatterns(100, 2e6), random.BitPatterns(1, 2e15),
))).huge(1e6, 1e15)

// These two have no type, but only an upper tail and its inverse.
var (
	kolmogorov = &Distribution{
		Name: "Kolmogorov", Support: halfLine,
		Point: anyReal("y", 0, 3).wide(random.OneOf(random.Uniform(0, 2), random.Uniform(0, 20), random.Point)),
	}
	smirnov = &Distribution{Name: "Smirnov", Support: unit, Point: anyReal("d", 0, 0.6).wide(random.Probability), Fields: []Arg{sampleSize}}
)

var kolmogorovFamily = family("kolmogorov", []Function{
	{
		Name: "Kolmogorov", Args: []Arg{kolmogorov.Point}, Bound: 4, Cost: Formula,
		Summary: "limiting upper tail of sqrt(n) times the two-sided Kolmogorov-Smirnov statistic",
		Doc:     "the limit of P(√n·Dₙ > y) for a large n, where Dₙ is the two-sided Kolmogorov–Smirnov statistic of n observations.",
		Special: "1 for y ≤ 0; Kolmogorov(+Inf) = 0",
		Link:    kolmogorov.caseOf("Survival", "y"), Results: unit, Slope: -1, TrueZero: at(0, inf),
	},
	{
		Name: "Kolmogi", Args: []Arg{probability("p")}, Bound: 4, Cost: Formula,
		Summary: "inverse of Kolmogorov",
		Doc:     "the y with Kolmogorov(y) = p.",
		Special: "Kolmogi(0) = +Inf, Kolmogi(1) = 0",
		Link:    kolmogorov.caseOf("InvSurvival", "q"), Results: halfLine, Slope: -1, TrueZero: at(0, 1),
	},
	{
		Name: "Smirnov", Args: []Arg{sampleSize, smirnov.Point}, Bound: 32, Cost: Mixture,
		Summary: "exact upper tail of the one-sided Kolmogorov-Smirnov statistic",
		Doc:     "the exact P(Dₙ⁺ ≥ d), where Dₙ⁺ is the one-sided Kolmogorov–Smirnov statistic of n observations.",
		Special: "1 for d ≤ 0, and 0 for d ≥ 1",
		Link:    smirnov.caseOf("Survival", "n d"), Results: unit, Slope: -1, TrueZero: func(in []float64) bool { return in[1] >= 1 },
	},
	{
		Name: "Smirnovi", Args: []Arg{sampleSize, probability("p")}, Bound: 32, Conditioning: ByConditionInP, Cost: Mixture,
		Summary: "inverse of Smirnov",
		Doc:     "the d with Smirnov(n, d) = p.",
		Special: "Smirnovi(n, 0) = 1, Smirnovi(n, 1) = 0",
		Link:    smirnov.caseOf("InvSurvival", "n q"), Results: unit, Slope: -1, TrueZero: at(1, 1),
	},
})
