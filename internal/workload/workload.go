// Package workload holds what "ogive bench" and the bench module time: the
// functions and their inputs, the peers written in Go, and the comparison.
package workload

import (
	"math/rand/v2"
	"slices"

	"github.com/ogive-go/ogive/internal/binding"
)

// Size is the number of elements in a workload. They fit in the L2 cache, are
// too many for a predictor to learn a branch on each, and fill whole vectors.
const Size = 16384

// A Workload is a function with inputs in random order.
type Workload struct {
	Function binding.Function
	Case     string // tells the workloads of one function apart

	// Inputs draws one slice for each argument, the same ones on every call.
	// Each has length Size, or 1 to be broadcast.
	Inputs func() [][]float64

	peerError float64 // an absolute error that a peer allows itself by design
}

// Name returns the function's name, and the case if there is one.
func (w Workload) Name() string {
	if w.Case == "" {
		return w.Function.Name
	}
	return w.Function.Name + " (" + w.Case + ")"
}

// Named returns the workload with the given Name. It panics if there is none.
func Named(name string) Workload {
	for _, w := range All() {
		if w.Name() == name {
			return w
		}
	}
	panic("workload: none is named " + name)
}

// Call draws the inputs, and returns a call of vec on them.
func (w Workload) Call() func() { return newBuffers(w).runOgive }

// All returns every workload.
func All() []Workload {
	u := uniform(0, 1)
	logU := logOf(u)
	x, mu, sigma := normal(0, 3), uniform(-2, 2), uniform(0.5, 4)
	a, gamma := gammaWith(logUniform(0.5, 200))
	mean, count := poissonWith(logUniform(0.5, 1000))
	alpha, beta, share := variatesWith(logUniform(0.5, 200), logUniform(0.5, 200), betaVariate)
	nu, t := studentsTWith(logUniform(5, 200))
	_, t30 := studentsTWith(repeated(30))
	trials, chance, successes := variatesWith(whole(logUniform(10, 2000)), uniform(0.02, 0.98), binomialVariate)
	_, _, hundredTrials := variatesWith(repeated(100), repeated(0.3), binomialVariate)
	goal, goalChance, failures := variatesWith(logUniform(0.5, 200), uniform(0.02, 0.98), negativeBinomialVariate)
	size, expected, reads := variatesWith(logUniform(1, 50), logUniform(0.5, 1000), func(n, mu float64, src rand.Source) float64 {
		return negativeBinomialVariate(n, n/(n+mu), src)
	})
	genes, listed, hits := variatesWith(whole(logUniform(10, 2000)), whole(logUniform(50, 3000)), hitsVariate)
	cell := whole(logUniform(1, 50))
	df, lambda, squares := variatesWith(logUniform(1, 50), logUniform(0.5, 100), noncentralChiSquaredVariate)
	dfd, ratio := varianceRatios(squares, df, logUniform(5, 200))
	shiftedNu, delta, shiftedT := variatesWith(logUniform(5, 200), uniform(-6, 6), noncentralTVariate)
	return []Workload{
		of("Erf", "", uniform(-4, 4)),
		of("Erfc", "", uniform(-4, 10)),
		of("Erfcx", "", uniform(-4, 30)),
		of("Erfinv", "", uniform(-1, 1)),
		of("Erfcinv", "", uniform(0, 2)),
		of("Ndtr", "", normal(0, 2)),
		of("Ndtri", "", u),
		of("LogNdtr", "", normal(0, 5)),
		of("NdtriExp", "", uniform(-20, 0)),
		of("Erf32", "", uniform(-4, 4)),
		of("Erfc32", "", uniform(-4, 9)),
		of("Erfinv32", "", uniform(-1, 1)),
		of("Ndtr32", "", normal(0, 2)),
		of("Ndtri32", "", u),
		of("Normal.CDF", "fixed", x, fixed(1), fixed(2)),
		of("Normal.CDF", "mixed", x, mu, sigma),
		of("Normal.Quantile", "mixed", u, mu, sigma),
		of("Normal.InvLogCDF", "mixed", logU, mu, sigma),
		of("Normal.Prob", "mixed", x, mu, sigma),
		of("Normal.LogProb", "mixed", x, mu, sigma),
		of("Normal.LogCDF", "mixed", x, mu, sigma),

		of("Lgam", "", a),
		of("Igam", "mixed", a, gamma),
		of("Igam", "a=x=100", repeated(100), repeated(100)),
		of("Igam", "a=x=1e20", repeated(1e20), repeated(1e20)),
		of("Igaminv", "mixed", a, u),
		of("Gamma.Quantile", "shape=2.5", u, fixed(2.5), fixed(1)),
		of("Gamma.InvLogCDF", "shape=2.5", logU, fixed(2.5), fixed(1)),
		of("ChiSquared.Survival", "k=5", chiSquared(5), fixed(5)),
		of("ChiSquared.Survival", "k=1", chiSquared(1), fixed(1)),
		of("ChiSquared.Quantile", "k=1", u, fixed(1)),
		of("ChiSquared.LogSurvival", "k=5, far", logUniform(1, 1e4), fixed(5)),
		of("ChiSquared.InvSurvival", "k=1, far", logUniform(1e-300, 1e-3), fixed(1)),
		of("ChiSquared.InvLogSurvival", "k=1, far", logOf(logUniform(1e-300, 1e-3)), fixed(1)),
		of("Poisson.CDF", "mixed", count, mean),
		of("Poisson.Prob", "mixed", count, mean),
		of("Poisson.Quantile", "mixed", u, mean),
		of("Poisson.InvLogCDF", "mixed", logU, mean),

		of("Lbeta", "mixed", alpha, beta),
		of("Incbet", "mixed", alpha, beta, share),
		of("Incbi", "mixed", alpha, beta, u),
		of("Beta.Quantile", "mixed", u, alpha, beta),
		of("Beta.InvLogCDF", "mixed", logU, alpha, beta),
		of("StudentsT.Survival", "nu=30", t30, fixed(30)),
		of("StudentsT.Survival", "mixed", t, nu),
		of("StudentsT.Survival", "nu=4e5", normal(0, 1), fixed(4e5)).withPeerError(1e-6), // gonum rounds ν/(ν + t²)
		of("StudentsT.Quantile", "nu=4", u, fixed(4)),
		of("StudentsT.Quantile", "nu=7.5", u, fixed(7.5)),
		of("StudentsT.InvLogCDF", "nu=7.5", logU, fixed(7.5)),
		of("F.Survival", "4, 120", fisher(4, 120), fixed(4), fixed(120)),
		of("F.Survival", "5, 33", fisher(5, 33), fixed(5), fixed(33)),
		of("Binomial.CDF", "mixed", successes, trials, chance),
		of("Binomial.CDF", "100, 0.3", hundredTrials, fixed(100), fixed(0.3)),
		of("Binomial.Prob", "mixed", successes, trials, chance),
		of("Binomial.Quantile", "mixed", u, trials, chance),
		of("Binomial.InvLogCDF", "mixed", logU, trials, chance),
		of("NegativeBinomial.CDF", "mixed", failures, goal, goalChance),
		of("NegativeBinomialMean.CDF", "mixed", reads, size, expected),
		of("NegativeBinomialMean.LogProb", "mixed", reads, size, expected),

		of("Hypergeometric.Survival", "gene sets", hits, fixed(genome), genes, listed),
		of("Hypergeometric.Prob", "gene sets", hits, fixed(genome), genes, listed),
		of("FisherExact", "cells to 50", cell, cell, cell, cell),
		of("FisherExact", "alleles", slices.Concat(carriersAmong(10_000, 1), carriersAmong(40_000, 2))...),
		of("BinomialTest", "mixed", successes, trials, chance),

		of("NoncentralChiSquared.CDF", "mixed", squares, df, lambda),
		of("NoncentralChiSquared.Quantile", "mixed", u, df, lambda),
		of("NoncentralChiSquared.InvLogCDF", "mixed", logU, df, lambda),
		of("NoncentralChiSquared.Prob", "mixed", squares, df, lambda),
		of("NoncentralF.CDF", "mixed", ratio, df, dfd, lambda).withPeerError(1e-9), // where Rmath ends its sum
		of("NoncentralF.Prob", "mixed", ratio, df, dfd, lambda),
		of("NoncentralT.CDF", "mixed", shiftedT, shiftedNu, delta),
		of("NoncentralT.Prob", "mixed", shiftedT, shiftedNu, delta).withPeerError(1e-9), // Rmath subtracts two CDFs

		of("Kolmogorov", "", uniform(0.3, 2.5)),
		of("Kolmogi", "", u),
		of("Smirnov", "n=1000", fixed(1000), uniform(0, 0.08)),
		of("Smirnov", "n=50", fixed(50), uniform(0, 0.35)),
		of("Smirnovi", "n=1000", fixed(1000), u),

		of("Gdtrib", "mixed", fixed(1), u, gamma),
		of("Nbdtrik", "mixed", uniform(0.05, 0.999), whole(logUniform(10, 200)), uniform(0.05, 0.6)),
		of("Chndtrinc", "mixed", significant(df, lambda), df, uniform(0.01, 0.9)),
		of("Nctdtrinc", "mixed", shiftedNu, u, shiftedT),
	}
}

func of(function, caseName string, inputs ...input) Workload {
	f, ok := binding.Lookup(function)
	if !ok {
		panic("workload: " + function + " is not in the catalogue")
	}
	return Workload{Function: f, Case: caseName, Inputs: func() [][]float64 { return draw(inputs...) }}
}

func (w Workload) withPeerError(absolute float64) Workload {
	w.peerError = absolute
	return w
}
