package catalog

import "github.com/ogive-go/ogive/internal/random"

// largestTotal is the limit of a population, and of the counts in an exact test.
const largestTotal = 1e13

var anyCount = random.Floored(random.OneOf(
	random.Uniform(0, 12), random.Uniform(0, 100), random.Uniform(0, 3000), random.BitPatterns(1, 1e6), random.BitPatterns(1e3, largestTotal),
))

func count(name string, usualLo, usualHi float64) Arg {
	return within(name, Domain{Max: largestTotal, Whole: true}, usualLo, usualHi, anyCount)
}

var hypergeometric = &Distribution{
	Name: "Hypergeometric", prose: "hypergeometric", r: "hyper", scipy: "hypergeom", Bound: 32, Cost: Series,
	Doc:   "the distribution of the number of successes in a sample drawn without replacement",
	Note:  "The support runs from max(0, Successes + Draws − Population) to min(Successes, Draws).",
	Point: anyReal("k", 0, 40), Support: halfLine, from: "the first count", to: "the last count", Discrete: true,
	Fields: []Arg{
		count("population", 100, 300).huge(1e12, 1e13).far(10000, 20000).about("the number of items: whole, and from 0 to 1e13"),
		count("successes", 0, 100).huge(1e6, 1e12).far(3000, 6000).about("how many of them are successes: whole, and from 0 to Population"),
		count("draws", 0, 100).huge(1e6, 1e12).far(3000, 6000).about("how many are drawn: likewise"),
	},
	density: "the probability of exactly k successes",
	ends:    func(p Parameters) Interval { return Interval{max(0, p[1]+p[2]-p[0]), min(p[1], p[2])} },
	joint:   Joint{"successes and draws at most population", func(in []float64) bool { return max(in[2], in[3]) <= in[1] }},
}

const likelier = "at most 1 + 1e-7 times as likely as the one seen"

var (
	fisherExact = Function{
		Name: "FisherExact", Aliases: []string{"fisher_exact"}, inR: "fisher.test",
		Args:    []Arg{count("a", 0, 50), count("b", 0, 50), count("c", 0, 50), count("d", 0, 50)},
		Joint:   Joint{"a + b + c + d at most 1e13", func(in []float64) bool { return in[0]+in[1]+in[2]+in[3] <= largestTotal }},
		Summary: "two-sided p of Fisher's exact test on the table with rows (a, b) and (c, d)",
		Doc: "the two-sided p of Fisher's exact test, for the table with the rows (a, b) and (c, d). " +
			"That is the total of all tables with the same margins that are " + likelier + ".",
		Special: "1 if a row or a column is empty",
		Bound:   64, Cost: Inverse, Results: unit, TrueZero: never,
	}
	binomialTest = Function{
		Name: "BinomialTest", Aliases: []string{"binomtest"}, inR: "binom.test",
		Args:    []Arg{count("k", 0, 50), count("n", 50, 100), probability("p").wide(chances)},
		Joint:   Joint{"k at most n", func(in []float64) bool { return in[0] <= in[1] }},
		Summary: "two-sided p of the exact binomial test of k successes in n trials",
		Doc:     "the two-sided p of k successes in n trials with the chance p. That is the total of all counts that are " + likelier + ".",
		Special: "1 at a mode, and 0 for a count that cannot occur",
		Bound:   64, Cost: Inverse, Results: unit, TrueZero: func(in []float64) bool { return in[2] == 0 || in[2] == 1 },
	}
)

var countsFamily = family("counts", hypergeometric.methods(), []Function{
	fisherExact, fisherExact.logarithm("0 if a row or a column is empty"),
	binomialTest, binomialTest.logarithm("0 at a mode, and −Inf for a count that cannot occur"),
})

// logarithm returns the entry of a test's logarithm.
func (f Function) logarithm(special string) Function {
	f.Summary, f.Doc = "logarithm of "+f.Name, "the logarithm of ["+f.Name+"], even where that underflows."
	f.Name, f.Aliases, f.inR, f.Special = "Log"+f.Name, nil, "", special
	f.Conditioning, f.Results, f.TrueZero = Crossing, Interval{-inf, 0}, always
	return f
}
