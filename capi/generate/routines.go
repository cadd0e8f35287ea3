package main

import (
	"fmt"
	"strings"
)

// A routine is one of DCDFLIB's distributions, which has a cdf routine and a cum routine.
type routine struct {
	Name, Summary string
	unknowns      string // after p and q, in the order of which
	cumArguments  string
}

func routines() []routine {
	return []routine{
		{"bet", "Beta distribution; y is 1 - x", "x y, a, b", "x y a b"},
		{"bin", "Binomial distribution: at most s successes in xn trials; ompr is 1 - pr", "s, xn, pr ompr", "s xn pr ompr"},
		{"chi", "Chi-square distribution", "x, df", "x df"},
		{"chn", "Noncentral chi-square distribution", "x, df, pnonc", "x df pnonc"},
		{"f", "F distribution", "f, dfn, dfd", "f dfn dfd"},
		{"fnc", "Noncentral F distribution", "f, dfn, dfd, pnonc", "f dfn dfd pnonc"},
		{"gam", "Gamma distribution; scale is a rate, which is 1 in cumgam", "x, shape, scale", "x shape"},
		{"nbn", "Negative binomial distribution: at most s failures before success xn; ompr is 1 - pr", "s, xn, pr ompr", "s xn pr ompr"},
		{"nor", "Normal distribution; cumnor is the standard one", "x, mean, sd", "x"},
		{"poi", "Poisson distribution: at most s events, whose mean is xlam", "s, xlam", "s xlam"},
		{"t", "Student's t distribution", "t, df", "t df"},
		{"tnc", "Noncentral t distribution", "t, df, pnonc", "t df pnonc"},
	}
}

func (r routine) allUnknowns() []string { return strings.Split("p q, "+r.unknowns, ", ") }

// Unknowns returns, for example, "1 for p and q, 2 for t, 3 for df".
func (r routine) Unknowns() string {
	unknowns := r.allUnknowns()
	for i, names := range unknowns {
		unknowns[i] = fmt.Sprint(i+1, " for ", strings.ReplaceAll(names, " ", " and "))
	}
	return strings.Join(unknowns, ", ")
}

// SolvedBy returns the which that makes each quantity unknown.
func (r routine) SolvedBy() (which []int) {
	for i, names := range r.allUnknowns() {
		for range strings.Fields(names) {
			which = append(which, i+1)
		}
	}
	return which
}

func (r routine) CumArguments() []string { return strings.Fields(r.cumArguments) }

func (r routine) CdfPrototype() string {
	parameters := append([]string{"int *which"}, pointers(strings.Fields(strings.Join(r.allUnknowns(), " ")))...)
	return prototype("void", "cdf"+r.Name, append(parameters, "int *status, double *bound"))
}

func (r routine) CumPrototype() string {
	return prototype("void", "cum"+r.Name, append(pointers(r.CumArguments()), "double *cum, double *ccum"))
}

func pointers(names []string) (parameters []string) {
	for _, name := range names {
		parameters = append(parameters, "double *"+name)
	}
	return parameters
}
