// Package catalog has one entry for each public function. It is plain data, which imports
// neither vec nor scalar, so that vec itself can be written from it. Package binding joins
// the entries to their code.
package catalog

import (
	"slices"
	"strings"
)

// A Function is one function or method that vec exports.
type Function struct {
	Name    string   // as exported: "Ndtri" or "Normal.CDF"
	Aliases []string // its names in other libraries
	Args    []Arg    // a method's own arguments, then its receiver's fields
	Family  string   // its section of the catalogue
	Float32 bool     // it takes and gives float32, and is not in scalar

	Summary string // one line
	Doc     string // what follows "Name computes" in its comment
	Proviso string // a sentence on the domain, if the arguments' own do not say all
	Special string // its special values
	Joint   Joint

	Bound        float64 // the largest error, in ULP of the result's type; 0 for a discrete quantile
	Conditioning Conditioning
	Cost         Cost

	// The tests know these of a distribution's methods, and take them from here for the rest.
	Results Interval // all numbers, if left out
	Slope   float64  // the sign of the derivative in the Variable, or 0 if that varies

	Link        // what it is to a distribution, if anything
	Kernel Link // the method whose kernel it runs, if it has none of its own

	// TrueZero is asked about inputs that gave 0. It reports whether 0 is the
	// function's value there, and not what is left of one that underflowed.
	TrueZero func(in []float64) bool

	// Nearest knows these names, but Lookup does not, since their arguments may
	// mean something else where they come from.
	inR     string   // such as qnorm
	guesses []string // such as gamma.ppf and Normal.sf
}

// A Joint is a condition on several arguments together, which each lie in their own domain.
type Joint struct {
	Words string // what follows "needs"
	holds func(in []float64) bool
}

// Admits reports whether the arguments meet the condition, if there is one.
func (j Joint) Admits(in []float64) bool { return j.holds == nil || j.holds(in) }

// A Conditioning says what multiplies a bound, in the words that follow it in a comment.
type Conditioning string

// Without one of these, a bound holds as it stands.
const (
	ByCondition       Conditioning = ", times the condition number where that exceeds 1"
	ByConditionInP    Conditioning = ", times the condition number against p where that exceeds 1"
	ByShift           Conditioning = ", times |x − μ|/|x| where that exceeds 1"
	Crossing          Conditioning = ", times 1/|result| where the result lies between −1 and 1"
	CrossingBelowZero Conditioning = "; for x < 0" + Crossing
)

// A Cost is a class of functions, and the number by which a test divides its
// sample for them. It is not a timing, so a test draws the same on any machine.
type Cost int

// The classes, from the cheapest.
const (
	Formula  Cost = 1    // a kernel or two, which take a few nanoseconds on any input
	Series   Cost = 4    // a tail or a density of the gamma or beta family
	Inverse  Cost = 16   // a few such tails
	Mixture  Cost = 32   // a noncentral tail, or Smirnov's sum
	Search   Cost = 128  // a search over either kind of tail
	Scanning Cost = 1024 // a search for the largest of several roots
)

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

// inFloat32 returns the entry of a unary function's float32 namesake.
func (f Function) inFloat32(bound, usualLo, usualHi float64) Function {
	f.Summary, f.Doc = f.Name+" in float32", "["+f.Name+"] in float32, on a kernel of its own."
	f.Special = strings.ReplaceAll(f.Special, f.Name, f.Name+"32")
	f.Name, f.Float32, f.Bound, f.Args = f.Name+"32", true, bound, []Arg{f.Args[0].usually(usualLo, usualHi)}
	return f
}

var functions = slices.Concat(erfFamily, normalFamily, gammaFamily, betaFamily, countsFamily, noncentralFamily, kolmogorovFamily, solverFamily)

// family joins lists of entries under one name.
func family(name string, lists ...[]Function) []Function {
	all := slices.Concat(lists...)
	for i := range all {
		all[i].Family = name
		if all[i].Results == (Interval{}) {
			all[i].Results = wholeLine
		}
	}
	return all
}

// All returns every function, family by family.
func All() []Function { return slices.Clone(functions) }

// Distributions returns those that have a type, in the order of their methods.
func Distributions() (all []*Distribution) {
	for _, f := range functions {
		if f.Relation == IsMethod && !slices.Contains(all, f.Of) {
			all = append(all, f.Of)
		}
	}
	return all
}

// Lookup finds a function by its name or one of its aliases, in any case.
func Lookup(name string) (Function, bool) {
	if i, ok := byName[strings.ToLower(name)]; ok {
		return functions[i], true
	}
	return Function{}, false
}

var byName = func() map[string]int {
	index := make(map[string]int)
	for i, f := range functions {
		for _, name := range f.names() {
			index[strings.ToLower(name)] = i
		}
	}
	return index
}()

func (f Function) names() []string { return append([]string{f.Name}, f.Aliases...) }
