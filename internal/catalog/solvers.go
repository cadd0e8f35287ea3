package catalog

import "cmp"

// solvers completes their entries. A solver has its distribution's bound, but at least 16.
// Unless it says otherwise it is a search, and never 0, as no shape or scale is.
func solvers(all []Function) []Function {
	for i := range all {
		f := &all[i]
		f.Bound, f.Conditioning, f.Cost = max(16, f.Of.Bound), ByCondition, cmp.Or(f.Cost, Search)
		f.Special = cmp.Or(f.Special, either(f.Cost == Scanning, "the largest where several values fit, and NaN where none does", "NaN where no value fits"))
		if f.TrueZero == nil {
			f.TrueZero = never
		}
	}
	return all
}

// The parameter solvers have SciPy's names. Most of their usual inputs have a root.
var solverFamily = family("solver", solvers([]Function{
	{
		Name: "Nrdtrimn", Args: []Arg{probability("p"), positive("sd", 0.25, 4), finite("x", -8, 8)},
		Summary: "mean at which Cdfn is p",
		Doc:     "the mean with Cdfn(x, mean, sd) = p.",
		Special: "+Inf at p = 0, −Inf at p = 1",
		Link:    normal.solvedFor("mu", "mu sigma x"), Kernel: normal.caseOf("InvSurvival", "q sigma mu"), Cost: Formula, TrueZero: shiftedDeviate(2),
	},
	{
		Name: "Nrdtrisd", Args: []Arg{finite("mean", -2, 2), fraction("p", 0.5, 1), finite("x", 2, 8)},
		Summary: "standard deviation at which Cdfn is p",
		Doc:     "the standard deviation sd with Cdfn(x, mean, sd) = p.",
		Link:    normal.solvedFor("sigma", "mu sigma x"), Cost: Formula,
	},
	{
		Name: "Gdtria", Args: []Arg{probability("p"), shape("shape"), positive("x", 0.1, 30)},
		Summary: "rate at which Gdtr is p",
		Doc:     "the rate with Gdtr(rate, shape, x) = p.",
		Special: "0 at p = 0, +Inf at p = 1",
		Link:    gamma.solvedFor("rate", "rate shape x"), Kernel: gamma.caseOf("Quantile", "p shape rate"), Cost: Inverse, TrueZero: at(0, 0),
	},
	{
		Name: "Gdtrib", Args: []Arg{positive("rate", 0.25, 4), fraction("p", 0, 1), positive("x", 0.1, 30)},
		Summary: "shape at which Gdtr is p",
		Doc:     "the shape with Gdtr(rate, shape, x) = p.",
		Link:    gamma.solvedFor("shape", "rate shape x"),
	},
	{
		Name: "Chdtriv", Args: []Arg{fraction("p", 0, 1), positive("x", 0.1, 100)},
		Summary: "degrees of freedom at which Chdtr is p",
		Doc:     "the degrees of freedom k with Chdtr(k, x) = p.",
		Link:    chiSquared.solvedFor("k", "k x"),
	},
	{
		Name: "Pdtri", Args: []Arg{nonNegative("k", 0, 60), probability("y")},
		Summary: "mean at which Pdtr is y",
		Doc:     "the mean m with Pdtr(k, m) = y, for a real k.",
		Special: "+Inf at y = 0, 0 at y = 1",
		Link:    poisson.solvedFor("lambda", "k lambda"), Cost: Inverse, TrueZero: at(1, 1),
	},
	{
		Name: "Pdtrik", Args: []Arg{probability("p"), nonNegative("m", 0, 40)},
		Summary: "real count at which Pdtr is p",
		Doc:     "the real k at which Pdtr(k, m), continued between whole numbers, is p.",
		Special: "0 for any p up to Pdtr(0, m); otherwise +Inf at p = 1",
		Link:    poisson.solvedFor("k", "k lambda"), TrueZero: always,
	},
	{
		Name: "Btdtria", Args: []Arg{fraction("p", 0, 1), shape("b"), fraction("x", 0, 1)},
		Summary: "shape a at which Btdtr is p",
		Doc:     "the a with Btdtr(a, b, x) = p.",
		Link:    beta.solvedFor("alpha", "alpha beta x"),
	},
	{
		Name: "Btdtrib", Args: []Arg{shape("a"), fraction("p", 0, 1), fraction("x", 0, 1)},
		Summary: "shape b at which Btdtr is p",
		Doc:     "the b with Btdtr(a, b, x) = p.",
		Link:    beta.solvedFor("beta", "alpha beta x"),
	},
	{
		Name: "Fdtridfn", Args: []Arg{fraction("p", 0.3, 0.6), degrees("dfd").orInfinite().usually(5, 80), positive("x", 0.2, 0.7)},
		Summary: "largest numerator degrees of freedom at which Fdtr is p",
		Doc:     "the dfn with Fdtr(dfn, dfd, x) = p.",
		Link:    fisher.solvedFor("d1", "d1 d2 x"), Cost: Scanning,
	},
	{
		Name: "Fdtridfd", Args: []Arg{degrees("dfn").orInfinite().usually(2, 80), fraction("p", 0.05, 0.8), positive("x", 2, 8)},
		Summary: "largest denominator degrees of freedom at which Fdtr is p",
		Doc:     "the dfd with Fdtr(dfn, dfd, x) = p.",
		Link:    fisher.solvedFor("d2", "d1 d2 x"), Cost: Scanning,
	},
	{
		Name: "Stdtridf", Args: []Arg{fraction("p", 0.5, 0.97), finite("t", 2, 8)}, Proviso: "It needs t ≠ 0.",
		Summary: "degrees of freedom at which Stdtr is p",
		Doc:     "the df with Stdtr(df, t) = p.",
		Link:    studentsT.solvedFor("nu", "nu x"),
	},
	{
		Name: "Bdtri", Args: []Arg{nonNegative("k", 0, 30), positive("n", 30, 100), probability("y")}, Proviso: "It needs k < n.",
		Summary: "chance of success at which Bdtr is y",
		Doc:     "the p with Bdtr(k, n, p) = y, for real k and n.",
		Special: "1 at y = 0, 0 at y = 1",
		Link:    binomial.solvedFor("p", "k n p"), Cost: Inverse, TrueZero: at(2, 1),
	},
	{
		Name: "Bdtrik", Args: []Arg{probability("y"), nonNegative("n", 0, 100), probability("p")},
		Summary: "real count at which Bdtr is y",
		Doc:     "the real k at which Bdtr(k, n, p), continued between whole numbers, is y.",
		Special: "0 for any y up to Bdtr(0, n, p); otherwise n at y = 1",
		Link:    binomial.solvedFor("k", "k n p"), TrueZero: always,
	},
	{
		Name: "Bdtrin", Args: []Arg{nonNegative("k", 0, 60), fraction("y", 0, 1), fraction("p", 0.02, 0.98)},
		Summary: "real number of trials at which Bdtr is y",
		Doc:     "the real n > k at which Bdtr(k, n, p), continued between whole numbers, is y.",
		Link:    binomial.solvedFor("n", "k n p"),
	},
	{
		Name: "Nbdtri", Args: []Arg{nonNegative("k", 0, 60), shape("n"), probability("y")},
		Summary: "chance of success at which Nbdtr is y",
		Doc:     "the p with Nbdtr(k, n, p) = y, for a real k.",
		Special: "0 at y = 0, 1 at y = 1",
		Link:    negativeBinomial.solvedFor("p", "k n p"), Cost: Inverse, TrueZero: at(2, 0),
	},
	{
		Name: "Nbdtrik", Args: []Arg{probability("y"), shape("n"), negativeBinomial.Fields[1]},
		Summary: "real count at which Nbdtr is y",
		Doc:     "the real k at which Nbdtr(k, n, p), continued between whole numbers, is y.",
		Special: "0 for any y up to Nbdtr(0, n, p); otherwise +Inf at y = 1",
		Link:    negativeBinomial.solvedFor("k", "k n p"), TrueZero: always,
	},
	{
		Name: "Nbdtrin", Args: []Arg{nonNegative("k", 0, 60), fraction("y", 0, 1), fraction("p", 0.02, 0.98)},
		Summary: "number of successes at which Nbdtr is y",
		Doc:     "the n with Nbdtr(k, n, p) = y, for a real k.",
		Link:    negativeBinomial.solvedFor("n", "k n p"),
	},
	{
		Name: "Chndtridf", Args: []Arg{positive("x", 50, 150), fraction("p", 0, 1), lambda("nc")},
		Summary: "degrees of freedom at which Chndtr is p",
		Doc:     "the df with Chndtr(x, df, nc) = p.",
		Link:    noncentralChiSquared.solvedFor("k", "x k lambda"),
	},
	{
		Name: "Chndtrinc", Args: []Arg{positive("x", 40, 150), positive("df", 0.2, 30), fraction("p", 0, 1)},
		Summary: "noncentrality at which Chndtr is p",
		Doc:     "the nc with Chndtr(x, df, nc) = p.",
		Special: "NaN where no nc from 0 to 1e24 fits",
		Link:    noncentralChiSquared.solvedFor("lambda", "x k lambda"), TrueZero: always,
	},
	{
		Name: "Ncfdtridfn", Args: []Arg{fraction("p", 0.05, 0.8), degrees("dfd").orInfinite().usually(5, 80), lambda("nc").usually(5, 40), positive("f", 2, 8)},
		Summary: "largest numerator degrees of freedom at which Ncfdtr is p",
		Doc:     "the dfn with Ncfdtr(dfn, dfd, nc, f) = p.",
		Link:    noncentralF.solvedFor("d1", "d1 d2 lambda x"), Cost: Scanning,
	},
	{
		Name: "Ncfdtridfd", Args: []Arg{positive("dfn", 10, 80), fraction("p", 0.05, 0.8), lambda("nc").usually(0, 10), positive("f", 3, 8)},
		Summary: "largest denominator degrees of freedom at which Ncfdtr is p",
		Doc:     "the dfd with Ncfdtr(dfn, dfd, nc, f) = p.",
		Link:    noncentralF.solvedFor("d2", "d1 d2 lambda x"), Cost: Scanning,
	},
	{
		Name: "Ncfdtrinc", Args: []Arg{positive("dfn", 1, 80), degrees("dfd").orInfinite().usually(5, 80), fraction("p", 0, 0.9), positive("f", 3, 8)},
		Summary: "noncentrality at which Ncfdtr is p",
		Doc:     "the nc with Ncfdtr(dfn, dfd, nc, f) = p.",
		Special: "NaN where no nc from 0 to 1e24 fits",
		Link:    noncentralF.solvedFor("lambda", "d1 d2 lambda x"), TrueZero: always,
	},
	{
		Name: "Nctdtridf", Args: []Arg{fraction("p", 0.5, 0.95), delta("nc").usually(0, 2), finite("t", 4, 8)}, Proviso: "It needs t ≠ 0.",
		Summary: "largest degrees of freedom at which Nctdtr is p",
		Doc:     "the df with Nctdtr(df, nc, t) = p.",
		Link:    noncentralT.solvedFor("nu", "nu delta x"), Cost: Scanning,
	},
	{
		Name: "Nctdtrinc", Args: []Arg{degrees("df").orInfinite(), fraction("p", 0, 1), finite("t", -8, 8)},
		Summary: "noncentrality at which Nctdtr is p",
		Doc:     "the nc with Nctdtr(df, nc, t) = p.",
		Special: "NaN where no nc from −1e12 to 1e12 fits",
		Link:    noncentralT.solvedFor("delta", "nu delta x"), TrueZero: always,
	},
}))
