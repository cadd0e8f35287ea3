package catalog

import "github.com/ogive-go/ogive/internal/random"

var noncentralFamily = family("noncentral", noncentralChiSquared.methods(), noncentralF.methods(), noncentralT.methods(), []Function{
	noncentralChiSquared.classic("Chndtr", scipy, "CDF", "x df=k nc=lambda"),
	noncentralChiSquared.classic("Chndtrix", scipy, "Quantile", "p df=k nc=lambda"),
	noncentralF.classic("Ncfdtr", scipy, "CDF", "dfn=d1 dfd=d2 nc=lambda f=x"),
	noncentralF.classic("Ncfdtri", scipy, "Quantile", "dfn=d1 dfd=d2 nc=lambda p"),
	noncentralT.classic("Nctdtr", scipy, "CDF", "df=nu nc=delta t=x"),
	noncentralT.classic("Nctdtrit", scipy, "Quantile", "df=nu nc=delta p"),
})

// The largest noncentralities.
const LargestLambda, LargestDelta = 1e24, 1e12

func lambda(name string) Arg {
	wide := random.OneOf(random.Uniform(0, 30), random.Uniform(0, 400), random.BitPatterns(0x1p-20, 0x1p16),
		random.OneOf(random.BitPatterns(1, LargestLambda), random.BitPatterns(0, 1)))
	return within(name, Domain{Max: LargestLambda}, 0, 40, wide).huge(1e4, 1e10).about("the noncentrality λ: from 0 to 1e24")
}

func delta(name string) Arg {
	wide := random.EitherSign(random.OneOf(random.Uniform(0, 5), random.Uniform(0, 40), random.BitPatterns(0x1p-10, 0x1p8),
		random.OneOf(random.BitPatterns(1, LargestDelta), random.BitPatterns(0, 1))))
	return within(name, Domain{Min: -LargestDelta, Max: LargestDelta}, -6, 6, wide).huge(1e2, 1e5).about("the noncentrality δ: from −1e12 to 1e12")
}

var noncentralChiSquared = &Distribution{
	Name: "NoncentralChiSquared", prose: "noncentral chi-square", scipy: "ncx2", Bound: 64, Cost: Mixture,
	Doc:   "the noncentral χ² distribution",
	Point: chiSquared.Point, Support: halfLine,
	Fields: []Arg{degrees("k").huge(1, 1e6).about("the degrees of freedom: finite and > 0"), lambda("lambda")},
	atEnds: "at 0 it is +Inf, exp(−Lambda/2)/2 or 0 as K is below, at or above 2",
}

var noncentralF = &Distribution{
	Name: "NoncentralF", prose: "noncentral F", scipy: "ncf", Bound: 64, Cost: Mixture,
	Doc:   "the noncentral F distribution",
	Point: fisher.Point, Support: halfLine,
	Fields: []Arg{
		degrees("d1").huge(1, 1e6).about("the numerator's degrees of freedom: finite and > 0"),
		fisher.Fields[1].huge(1, 1e6).about("the denominator's: > 0, or +Inf for the limit"),
		lambda("lambda"),
	},
	atEnds: "at 0 it is +Inf, exp(−Lambda/2) or 0 as D1 is below, at or above 2",
}

var noncentralT = &Distribution{
	Name: "NoncentralT", prose: "noncentral t", scipy: "nct", Bound: 64, Cost: Mixture,
	Doc:   "the noncentral t distribution",
	Point: studentsT.Point, Support: wholeLine,
	Fields: []Arg{
		studentsT.Fields[0].huge(1, 1e6).about("the degrees of freedom ν: > 0; +Inf gives the normal with mean δ"),
		delta("delta"),
	},
}
