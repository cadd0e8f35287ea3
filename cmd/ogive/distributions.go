package main

import (
	"strings"

	"github.com/ogive-go/ogive/cdflib"
)

// A problem is one of cdflib's routines, with a flag for each of its quantities.
type problem struct {
	names      []string   // its own, then others
	quantities []quantity // in the order of DCDFLIB's which
	solve      func(which int) error
}

// A quantity is what can be given or left out.
type quantity struct {
	number
	complement number // 1 − number, where the routine takes that too
}

// A number is a field of a routine.
type number struct {
	flags []string // its name, then others
	field *float64
}

func named(flags string, field *float64) quantity {
	return quantity{number: number{strings.Fields(flags), field}}
}

func (q quantity) or(flags string, complement *float64) quantity {
	q.complement = number{strings.Fields(flags), complement}
	return q
}

func newProblem[Unknown ~int](names string, solve func(Unknown) error, p, q *float64, others ...quantity) problem {
	return problem{
		names:      strings.Fields(names),
		quantities: append([]quantity{named("cdf", p).or("sf survival", q)}, others...),
		solve:      func(which int) error { return solve(Unknown(which)) },
	}
}

// problems returns a blank problem for each distribution. The flags have the names
// that the methods' arguments have, and then those of DCDFLIB and SciPy.
func problems() []problem {
	var (
		bet cdflib.Beta
		bin cdflib.Binomial
		chi cdflib.ChiSquared
		chn cdflib.NoncentralChiSquared
		f   cdflib.F
		fnc cdflib.NoncentralF
		gam cdflib.Gamma
		nbn cdflib.NegativeBinomial
		nor cdflib.Normal
		poi cdflib.Poisson
		t   cdflib.StudentsT
		tnc cdflib.NoncentralT
	)
	return []problem{
		newProblem("normal norm cdfnor", nor.Solve, &nor.P, &nor.Q,
			named("x", &nor.X), named("mu mean", &nor.Mean), named("sigma sd", &nor.SD)),
		newProblem("gamma cdfgam", gam.Solve, &gam.P, &gam.Q,
			named("x", &gam.X), named("shape", &gam.Shape), named("rate", &gam.Scale)),
		newProblem("chi-squared chi-square chi2 chisq cdfchi", chi.Solve, &chi.P, &chi.Q,
			named("x", &chi.X), named("k df", &chi.DF)),
		newProblem("poisson cdfpoi", poi.Solve, &poi.P, &poi.Q,
			named("k s", &poi.S), named("lambda mean xlam", &poi.XLam)),
		newProblem("beta cdfbet", bet.Solve, &bet.P, &bet.Q,
			named("x", &bet.X).or("y", &bet.Y), named("alpha a", &bet.A), named("beta b", &bet.B)),
		newProblem("f cdff", f.Solve, &f.P, &f.Q,
			named("x f", &f.F), named("d1 dfn", &f.DFN), named("d2 dfd", &f.DFD)),
		newProblem("students-t student-t t cdft", t.Solve, &t.P, &t.Q,
			named("x t", &t.T), named("nu df", &t.DF)),
		newProblem("binomial binom cdfbin", bin.Solve, &bin.P, &bin.Q,
			named("k s", &bin.S), named("n xn", &bin.XN), named("p pr", &bin.Pr).or("ompr", &bin.Ompr)),
		newProblem("negative-binomial nbinom cdfnbn", nbn.Solve, &nbn.P, &nbn.Q,
			named("k s", &nbn.S), named("n xn", &nbn.XN), named("p pr", &nbn.Pr).or("ompr", &nbn.Ompr)),
		newProblem("noncentral-chi-squared noncentral-chi-square ncx2 cdfchn", chn.Solve, &chn.P, &chn.Q,
			named("x", &chn.X), named("k df", &chn.DF), named("lambda nc pnonc", &chn.PNonc)),
		newProblem("noncentral-f ncf cdffnc", fnc.Solve, &fnc.P, &fnc.Q,
			named("x f", &fnc.F), named("d1 dfn", &fnc.DFN), named("d2 dfd", &fnc.DFD), named("lambda nc pnonc", &fnc.PNonc)),
		newProblem("noncentral-t nct cdftnc", tnc.Solve, &tnc.P, &tnc.Q,
			named("x t", &tnc.T), named("nu df", &tnc.DF), named("delta nc pnonc", &tnc.PNonc)),
	}
}

// sameName compares the names of distributions, whatever their case and hyphens.
func sameName(a, b string) bool {
	bare := strings.NewReplacer("-", "", "_", "", " ", "").Replace
	return strings.EqualFold(bare(a), bare(b))
}

func findProblem(name string) (problem, error) {
	var known []string
	for _, p := range problems() {
		for _, candidate := range p.names {
			if sameName(candidate, name) {
				return p, nil
			}
		}
		known = append(known, p.names[0])
	}
	return problem{}, usageErrorf("solve needs a distribution first, and %q is none of %s", name, strings.Join(known, ", "))
}
