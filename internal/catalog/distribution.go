package catalog

import (
	"slices"
	"strings"
)

// A Distribution is the entry of a type. It implies the type's methods, and Prepare.
type Distribution struct {
	Name   string
	Doc    string // what follows "Name is" in its comment
	Note   string // what ends that comment, and the special values of a discrete quantile
	Point  Arg    // the argument of CDF
	Fields []Arg
	Bound  float64
	Cost   Cost // of a tail

	Support  Interval // for all parameters together
	Discrete bool

	// FineSteps says that a discrete tail's steps can be smaller than its error. Two tails
	// within the bound then have different quantiles, each exact for its own.
	FineSteps bool

	// Shifted says that the first field is a location, against which a quantile may cancel.
	Shifted bool

	// ClosedAt, if not 0, is a value of the first field at which the tails and quantiles are
	// closed forms, so fast that a prepared table would take too many elements to repay.
	// ClosedLogs says the same of their logarithms.
	ClosedAt   float64
	ClosedLogs bool

	ends     func(Parameters) Interval // the support, if it depends on the parameters
	joint    Joint                     // on a method's arguments
	from, to string                    // the fields at which the support ends, or words for those ends
	median   string                    // if it can be named
	cdf      string                    // the distribution function's formula, if it is short
	density  string                    // what Prob computes
	atEnds   string                    // a continuous Prob at the finite ends of the support

	prose string // its name within a summary
	scipy string // its name in scipy.stats, if the parameters there start with the same ones
	r     string // its name in R, after d, p or q
}

// Parameters are the values of a distribution's fields. As an array, they are passed without allocating.
type Parameters [4]float64

// Ends returns the support for the given parameters.
func (d *Distribution) Ends(p Parameters) Interval {
	if d.ends == nil {
		return d.Support
	}
	return d.ends(p)
}

// FieldName returns a field's name in Go.
func (a Arg) FieldName() string { return strings.ToUpper(a.Name[:1]) + a.Name[1:] }

func (d *Distribution) args(m method) []Arg {
	return slices.Concat([]Arg{either(m.inverts == "", d.Point, m.arg)}, d.Fields)
}

// methods returns the entries of the type's methods.
func (d *Distribution) methods() (all []Function) {
	for _, m := range methods {
		l, args := Link{Relation: IsMethod, Of: d, Method: m.name}, d.args(m)
		for i := range args {
			l.Order = append(l.Order, i)
		}
		f, inSciPy := d.entry(m, l, args), either(d.Discrete, strings.Replace(m.scipy, "pdf", "pmf", 1), m.scipy)
		f.Name, f.guesses = l.MethodName(), []string{d.Name + "." + inSciPy}
		f.Summary, f.Doc = d.describe(m)
		if d.scipy != "" {
			f.Aliases, f.guesses = []string{d.scipy + "." + inSciPy}, append(f.guesses, d.scipy+"."+m.name)
		}
		if m.r != "" && d.r != "" {
			f.inR = m.r + d.r
		}
		all = append(all, f)
	}
	return all
}

// entry returns what a method has in common with its classic names.
func (d *Distribution) entry(m method, l Link, args []Arg) Function {
	f := Function{Link: l, Args: args, Joint: d.joint, Bound: d.Bound, Cost: d.Cost, TrueZero: d.zeroRule(m, l)}
	f.Special = d.specialValues(m, f)
	if m.name == "LogProb" && !d.Discrete {
		f.Conditioning = Crossing
	}
	if m.inverts != "" {
		f.Cost = map[Cost]Cost{Formula: Formula, Series: Inverse, Mixture: Search}[d.Cost]
		if f.Conditioning = either(d.Shifted, ByShift, ByCondition); d.Discrete {
			f.Bound, f.Conditioning = 0, Conditioning(", by this package's "+m.inverts)
		}
	}
	return f
}
