package catalog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A method is one of those that every distribution has.
type method struct {
	name, scipy, r string

	// A tail's values at the lower and upper ends of the support, or the arguments at which an inverse gives those ends.
	first, last float64

	inverts string // the tail that it inverts, if any,
	arg     Arg    // and then its argument
}

var methods = []method{
	{name: "CDF", scipy: "cdf", r: "p", last: 1},
	{name: "Survival", scipy: "sf", first: 1},
	{name: "Quantile", scipy: "ppf", r: "q", last: 1, inverts: "CDF", arg: probability("p")},
	{name: "InvSurvival", scipy: "isf", first: 1, inverts: "Survival", arg: probability("q")},
	{name: "Prob", scipy: "pdf", r: "d"},
	{name: "LogProb", scipy: "logpdf"},
	{name: "LogCDF", scipy: "logcdf", first: -inf},
	{name: "LogSurvival", scipy: "logsf", last: -inf},
	{name: "InvLogCDF", scipy: "ilogcdf", first: -inf, inverts: "LogCDF", arg: logProbability("logp")},
	{name: "InvLogSurvival", scipy: "ilogccdf", last: -inf, inverts: "LogSurvival", arg: logProbability("logq")},
}

func methodNamed(name string) method {
	return methods[slices.IndexFunc(methods, func(m method) bool { return m.name == name })]
}

// describe returns a method's Summary and Doc.
func (d *Distribution) describe(m method) (summary, doc string) {
	const beyond = ", even where the probability underflows or rounds to 1."
	x, rises := either(d.Discrete, "⌊k⌋", "x"), m.first < m.last
	switch of, isLog := strings.CutPrefix(m.name, "Log"); {
	case m.name == "CDF":
		return d.prose + " distribution function", "the distribution function, P(X ≤ " + x + ")" + d.cdf + "."
	case m.name == "Survival":
		return d.prose + " upper tail, 1 - CDF", "the upper tail, P(X > " + x + ") = 1 − CDF, without cancellation."
	case m.name == "Prob":
		return d.prose + either(d.Discrete, " probability of a count", " density"), cmp.Or(d.density, "the density") + "."
	case isLog:
		return "logarithm of " + d.Name + "." + of, "the logarithm of " + of + either(of == "Prob", ", even where that underflows.", beyond)
	}
	end := either(strings.HasPrefix(m.inverts, "Log"), beyond, ".")
	if d.Discrete {
		return "smallest k with " + d.Name + "." + m.inverts + "(k) " + either(rises, ">= ", "<= ") + m.arg.Name,
			"the smallest whole k with " + m.inverts + "(k) " + either(rises, "≥ ", "≤ ") + m.arg.Name + end
	}
	return "inverse of " + d.Name + "." + m.inverts, "the x with " + m.inverts + "(x) = " + m.arg.Name + end
}

// specialValues words those of f, which is the method or a classic name for it.
func (d *Distribution) specialValues(m method, f Function) string {
	end := func(field string, otherwise float64) string {
		if field == "" {
			return typeset(otherwise)
		}
		if strings.Contains(field, " ") {
			return field
		}
		arg := f.Args[slices.Index(f.Order, 1+indexOf(field, d.Fields))]
		return either(f.Relation == IsMethod, arg.FieldName(), arg.Name)
	}
	x, lo, hi := f.Args[f.Variable()].Name, end(d.from, d.Support.Lo), end(d.to, d.Support.Hi)
	switch {
	case m.name == "LogProb":
		return "−Inf where Prob is exactly 0" + either(d.Discrete, "", ", as it is "+d.outside(x, lo, hi))
	case m.name == "Prob":
		return "0 " + d.outside(x, lo, hi) + either(d.atEnds == "", "", "; "+d.atEnds)
	}

	values := []string{typeset(m.first), "0.5", typeset(m.last)}
	points := []string{lo, d.median, hi}
	places := []string{
		either(lo == "−Inf", "at −Inf", "for "+x+either(d.Discrete, " < ", " ≤ ")+lo),
		"at " + d.median,
		either(hi == "+Inf", "at +Inf", "for "+x+" ≥ "+hi),
	}
	var parts []string
	for i, value := range values {
		switch {
		case i == 1 && (d.median == "" || m.first+m.last != 1):
		case m.inverts == "":
			parts = append(parts, value+" "+places[i])
		case f.Relation == IsMethod:
			parts = append(parts, fmt.Sprintf("%s(%s) = %s", m.name, value, points[i]))
		default:
			parts = append(parts, fmt.Sprintf("%s at %s = %s", points[i], x, value))
		}
	}
	if m.inverts != "" && m.first > m.last {
		slices.Reverse(parts) // so that the arguments rise
	}
	if m.inverts != "" && d.Discrete && d.Note != "" {
		return strings.Join(parts, ", ") + ". " + strings.TrimSuffix(d.Note, ".")
	}
	return strings.Join(parts, ", ")
}

// outside words where a distribution has no mass.
func (d *Distribution) outside(x, lo, hi string) string {
	switch {
	case d.Discrete:
		return "unless " + x + " is a whole number " + either(hi == "+Inf", "≥ "+lo, "from "+lo+" to "+hi)
	case lo == "−Inf":
		return "at ±Inf"
	case hi == "+Inf":
		return "for " + x + " < " + lo + " and at +Inf"
	}
	return "outside [" + lo + ", " + hi + "]"
}
