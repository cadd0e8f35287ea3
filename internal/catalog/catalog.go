// Package catalog describes each public function once. Package ufunc, the
// command, the benchmarks and the tests all work from it.
package catalog

import (
	"slices"
	"strings"
)

// A Function is one function or method that vec exports.
type Function struct {
	Name    string   // as exported: "Ndtri" or "Normal.CDF"
	Aliases []string // its names in other libraries
	Args    []Arg    // a method's own argument, then its receiver's fields
	Summary string   // one line
	Bound   float64  // the largest error, in ULP of the result's type; 0 for a discrete quantile
	Kind    Kind

	// Vec calls the function of package vec with one slice for each of Args.
	// A float32 function has Vec32 in its place, and no Scalar.
	Vec    func(dst []float64, in ...[]float64) []float64
	Vec32  func(dst, x []float32) []float32
	Scalar func(in ...float64) float64

	// TrueZero is asked about inputs that gave 0. It reports whether 0 is the
	// function's value there, and not what is left of one that underflowed.
	TrueZero func(in []float64) bool

	// Nearest knows these names, but Lookup does not, since their arguments may
	// mean something else where they come from.
	inR     string   // such as qnorm
	guesses []string // such as gamma.ppf and Normal.sf
}

// A Kind says what a function is built on, and so roughly what it costs.
type Kind int

// The kinds.
const (
	Iterative  Kind = iota // a series, a continued fraction or a sum, or a search over one
	Formula                // a kernel or two, which take a few nanoseconds on any input
	Noncentral             // a Poisson mixture of central distributions, or a search over one
)

// ofKind returns the functions, each with the given kind.
func ofKind(kind Kind, family []Function) []Function {
	family = slices.Clone(family)
	for i := range family {
		family[i].Kind = kind
	}
	return family
}

// IsFormula reports whether f takes a few nanoseconds on any input. The others iterate.
func (f Function) IsFormula() bool { return f.Kind == Formula }

// IsSolver reports whether f seeks a parameter, and so may find that none fits.
func (f Function) IsSolver() bool {
	return slices.ContainsFunc(solvers, func(s Function) bool { return s.Name == f.Name })
}

// DistinctArgs returns Args as people are shown them. In Binomial.Quantile both the
// probability and the chance of success are p, and the latter becomes p_success.
func (f Function) DistinctArgs() []Arg {
	args := slices.Clone(f.Args)
	for i := 1; i < len(args); i++ {
		if args[i].Name == args[0].Name {
			args[i].Name += "_success"
		}
	}
	return args
}

// An Arg is one input of a Function.
type Arg struct {
	Name     string
	Domain   string // for people to read: "[0, 1]", "> 0"
	Optional bool   // callers by name may leave it out, and get Default
	Default  float64
	Usual    Interval // where everyday values lie; tests draw from it
	Whole    bool     // only whole numbers are in the domain
}

// An Interval is the numbers from Lo to Hi.
type Interval struct{ Lo, Hi float64 }

var functions = withTrueZeros(slices.Concat(
	ofKind(Formula, erfFamily), ofKind(Formula, normalFamily), gammaFamily, betaFamily,
	ofKind(Noncentral, noncentralFamily), kolmogorovFamily, solvers,
))

// All returns every function, family by family.
func All() []Function { return slices.Clone(functions) }

// Lookup finds a function by its name or one of its aliases, in any case.
func Lookup(name string) (Function, bool) {
	f, ok := byName[strings.ToLower(name)]
	return f, ok
}

var byName = func() map[string]Function {
	index := make(map[string]Function)
	for _, f := range functions {
		for _, name := range f.names() {
			index[strings.ToLower(name)] = f
		}
	}
	return index
}()

func (f Function) names() []string { return append([]string{f.Name}, f.Aliases...) }
