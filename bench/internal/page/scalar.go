package page

import (
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/ogive-go/ogive/bench/internal/stopwatch"
	"github.com/ogive-go/ogive/internal/workload"
	"github.com/ogive-go/ogive/scalar"
)

// A scalarRow times a function of package scalar and its peer on the inputs of a workload.
type scalarRow struct {
	function, workload, peer string
	ours, theirs             call
}

func scalarTable(s workload.Schedule) table {
	t := table{{"Function", "Inputs of", "scalar", "Peer", "Its time", "Lead"}}
	for _, row := range scalarRows() {
		data := newArrays(row.workload, workload.Size)
		ns := stopwatch.Best(s.Rounds, s.Turn, data.job(row.ours, workload.Size), data.job(row.theirs, workload.Size))
		t.add(row.function, row.workload, figure(ns[0]), row.peer, figure(ns[1]), figure(ns[1]/ns[0]))
	}
	return t
}

// scalarRows spells out each method, since a call through an interface would show in its time.
func scalarRows() []scalarRow {
	lgamma := func(x float64) float64 { y, _ := math.Lgamma(x); return y }
	return []scalarRow{
		{"Erf", "Erf", "math", loop1(scalar.Erf), loop1(math.Erf)},
		{"Erfc", "Erfc", "math", loop1(scalar.Erfc), loop1(math.Erfc)},
		{"Erfinv", "Erfinv", "math", loop1(scalar.Erfinv), loop1(math.Erfinv)},
		{"Erfcinv", "Erfcinv", "math", loop1(scalar.Erfcinv), loop1(math.Erfcinv)},
		{"Lgam", "Lgam", "math", loop1(scalar.Lgam), loop1(lgamma)},
		{"Ndtr", "Ndtr", "gonum", loop1(scalar.Ndtr), loop1(distuv.UnitNormal.CDF)},
		{"Ndtri", "Ndtri", "gonum", loop1(scalar.Ndtri), loop1(mathext.NormalQuantile)},
		{"Lbeta", "Lbeta (mixed)", "gonum", loop2(scalar.Lbeta), loop2(mathext.Lbeta)},
		{"Igam", "Igam (mixed)", "gonum", loop2(scalar.Igam), loop2(mathext.GammaIncReg)},
		{"Igamc", "Igam (mixed)", "gonum", loop2(scalar.Igamc), loop2(mathext.GammaIncRegComp)},
		{"Igaminv", "Igaminv (mixed)", "gonum", loop2(scalar.Igaminv), loop2(mathext.GammaIncRegInv)},
		{"Igami", "Igaminv (mixed)", "gonum", loop2(scalar.Igami), loop2(mathext.GammaIncRegCompInv)},
		{"Incbet", "Incbet (mixed)", "gonum", loop3(scalar.Incbet), loop3(mathext.RegIncBeta)},
		{"Incbi", "Incbi (mixed)", "gonum", loop3(scalar.Incbi), loop3(mathext.InvRegIncBeta)},
		{"Normal.CDF", "Normal.CDF (mixed)", "gonum",
			loop3(func(x, mu, sigma float64) float64 { return scalar.Normal{Mu: mu, Sigma: sigma}.CDF(x) }),
			loop3(func(x, mu, sigma float64) float64 { return distuv.Normal{Mu: mu, Sigma: sigma}.CDF(x) })},
		{"Normal.Prob", "Normal.CDF (mixed)", "gonum",
			loop3(func(x, mu, sigma float64) float64 { return scalar.Normal{Mu: mu, Sigma: sigma}.Prob(x) }),
			loop3(func(x, mu, sigma float64) float64 { return distuv.Normal{Mu: mu, Sigma: sigma}.Prob(x) })},
		{"Normal.LogProb", "Normal.CDF (mixed)", "gonum",
			loop3(func(x, mu, sigma float64) float64 { return scalar.Normal{Mu: mu, Sigma: sigma}.LogProb(x) }),
			loop3(func(x, mu, sigma float64) float64 { return distuv.Normal{Mu: mu, Sigma: sigma}.LogProb(x) })},
		{"Normal.Quantile", "Normal.Quantile (mixed)", "gonum",
			loop3(func(x, mu, sigma float64) float64 { return scalar.Normal{Mu: mu, Sigma: sigma}.Quantile(x) }),
			loop3(func(x, mu, sigma float64) float64 { return distuv.Normal{Mu: mu, Sigma: sigma}.Quantile(x) })},
		{"Gamma.Prob", "Igam (mixed)", "gonum",
			loop2(func(a, x float64) float64 { return scalar.Gamma{Shape: a, Rate: 1}.Prob(x) }),
			loop2(func(a, x float64) float64 { return distuv.Gamma{Alpha: a, Beta: 1}.Prob(x) })},
		{"Gamma.LogProb", "Igam (mixed)", "gonum",
			loop2(func(a, x float64) float64 { return scalar.Gamma{Shape: a, Rate: 1}.LogProb(x) }),
			loop2(func(a, x float64) float64 { return distuv.Gamma{Alpha: a, Beta: 1}.LogProb(x) })},
		{"ChiSquared.Survival", "ChiSquared.Survival (k=5)", "gonum",
			loop2(func(x, k float64) float64 { return scalar.ChiSquared{K: k}.Survival(x) }),
			loop2(func(x, k float64) float64 { return distuv.ChiSquared{K: k}.Survival(x) })},
		{"ChiSquared.Prob", "ChiSquared.Survival (k=5)", "gonum",
			loop2(func(x, k float64) float64 { return scalar.ChiSquared{K: k}.Prob(x) }),
			loop2(func(x, k float64) float64 { return distuv.ChiSquared{K: k}.Prob(x) })},
		{"ChiSquared.LogProb", "ChiSquared.Survival (k=5)", "gonum",
			loop2(func(x, k float64) float64 { return scalar.ChiSquared{K: k}.LogProb(x) }),
			loop2(func(x, k float64) float64 { return distuv.ChiSquared{K: k}.LogProb(x) })},
		{"Poisson.CDF", "Poisson.CDF (mixed)", "gonum",
			loop2(func(x, mean float64) float64 { return scalar.Poisson{Lambda: mean}.CDF(x) }),
			loop2(func(x, mean float64) float64 { return distuv.Poisson{Lambda: mean}.CDF(x) })},
		{"Poisson.Prob", "Poisson.CDF (mixed)", "gonum",
			loop2(func(x, mean float64) float64 { return scalar.Poisson{Lambda: mean}.Prob(x) }),
			loop2(func(x, mean float64) float64 { return distuv.Poisson{Lambda: mean}.Prob(x) })},
		{"Poisson.LogProb", "Poisson.CDF (mixed)", "gonum",
			loop2(func(x, mean float64) float64 { return scalar.Poisson{Lambda: mean}.LogProb(x) }),
			loop2(func(x, mean float64) float64 { return distuv.Poisson{Lambda: mean}.LogProb(x) })},
		{"Beta.Prob", "Incbet (mixed)", "gonum",
			loop3(func(a, b, x float64) float64 { return scalar.Beta{Alpha: a, Beta: b}.Prob(x) }),
			loop3(func(a, b, x float64) float64 { return distuv.Beta{Alpha: a, Beta: b}.Prob(x) })},
		{"Beta.LogProb", "Incbet (mixed)", "gonum",
			loop3(func(a, b, x float64) float64 { return scalar.Beta{Alpha: a, Beta: b}.LogProb(x) }),
			loop3(func(a, b, x float64) float64 { return distuv.Beta{Alpha: a, Beta: b}.LogProb(x) })},
		{"F.Survival", "F.Survival (5, 33)", "gonum",
			loop3(func(x, d1, d2 float64) float64 { return scalar.F{D1: d1, D2: d2}.Survival(x) }),
			loop3(func(x, d1, d2 float64) float64 { return distuv.F{D1: d1, D2: d2}.Survival(x) })},
		{"F.Prob", "F.Survival (5, 33)", "gonum",
			loop3(func(x, d1, d2 float64) float64 { return scalar.F{D1: d1, D2: d2}.Prob(x) }),
			loop3(func(x, d1, d2 float64) float64 { return distuv.F{D1: d1, D2: d2}.Prob(x) })},
		{"F.LogProb", "F.Survival (5, 33)", "gonum",
			loop3(func(x, d1, d2 float64) float64 { return scalar.F{D1: d1, D2: d2}.LogProb(x) }),
			loop3(func(x, d1, d2 float64) float64 { return distuv.F{D1: d1, D2: d2}.LogProb(x) })},
		{"StudentsT.Survival", "StudentsT.Survival (mixed)", "gonum",
			loop2(func(x, nu float64) float64 { return scalar.StudentsT{Nu: nu}.Survival(x) }),
			loop2(func(x, nu float64) float64 { return distuv.StudentsT{Sigma: 1, Nu: nu}.Survival(x) })},
		{"StudentsT.Prob", "StudentsT.Survival (mixed)", "gonum",
			loop2(func(x, nu float64) float64 { return scalar.StudentsT{Nu: nu}.Prob(x) }),
			loop2(func(x, nu float64) float64 { return distuv.StudentsT{Sigma: 1, Nu: nu}.Prob(x) })},
		{"StudentsT.LogProb", "StudentsT.Survival (mixed)", "gonum",
			loop2(func(x, nu float64) float64 { return scalar.StudentsT{Nu: nu}.LogProb(x) }),
			loop2(func(x, nu float64) float64 { return distuv.StudentsT{Sigma: 1, Nu: nu}.LogProb(x) })},
		{"StudentsT.Quantile", "StudentsT.Quantile (nu=7.5)", "gonum",
			loop2(func(x, nu float64) float64 { return scalar.StudentsT{Nu: nu}.Quantile(x) }),
			loop2(func(x, nu float64) float64 { return distuv.StudentsT{Sigma: 1, Nu: nu}.Quantile(x) })},
		{"Binomial.CDF", "Binomial.CDF (mixed)", "gonum",
			loop3(func(x, n, p float64) float64 { return scalar.Binomial{N: n, P: p}.CDF(x) }),
			loop3(func(x, n, p float64) float64 { return distuv.Binomial{N: n, P: p}.CDF(x) })},
		{"Binomial.Prob", "Binomial.CDF (mixed)", "gonum",
			loop3(func(x, n, p float64) float64 { return scalar.Binomial{N: n, P: p}.Prob(x) }),
			loop3(func(x, n, p float64) float64 { return distuv.Binomial{N: n, P: p}.Prob(x) })},
		{"Binomial.LogProb", "Binomial.CDF (mixed)", "gonum",
			loop3(func(x, n, p float64) float64 { return scalar.Binomial{N: n, P: p}.LogProb(x) }),
			loop3(func(x, n, p float64) float64 { return distuv.Binomial{N: n, P: p}.LogProb(x) })},
		// Shapes beyond the textbook formula's reach.
		{"Gamma.LogProb", "Igam (a=x=1e20)", "gonum",
			loop2(func(a, x float64) float64 { return scalar.Gamma{Shape: a, Rate: 1}.LogProb(x) }),
			loop2(func(a, x float64) float64 { return distuv.Gamma{Alpha: a, Beta: 1}.LogProb(x) })},
	}
}
