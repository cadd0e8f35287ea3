package catalog

import "github.com/ogive-go/ogive/internal/random"

// An Arg is one input of a Function.
type Arg struct {
	Name string
	Doc  string // a field's comment
	Domain
	Optional bool // callers by name may leave it out, and get Default
	Default  float64

	Usual Interval      // where everyday values lie. The output hashes depend on it
	Wide  random.Source // what the property tests and the hunt draw

	// The survey takes a field from these, where they are given, in place of Usual.
	Huge Interval
	Far  Interval // for far tails, since a discrete distribution's usual support ends before them
}

func within(name string, d Domain, usualLo, usualHi float64, wide random.Source) Arg {
	return Arg{Name: name, Domain: d, Usual: Interval{usualLo, usualHi}, Wide: wide}
}

func anyReal(name string, usualLo, usualHi float64) Arg {
	return within(name, Domain{Min: -inf, Max: inf}, usualLo, usualHi, random.Point)
}

func finite(name string, usualLo, usualHi float64) Arg {
	return within(name, Domain{Min: -inf, Max: inf, OpenMin: true, OpenMax: true}, usualLo, usualHi, random.Point)
}

func nonNegative(name string, usualLo, usualHi float64) Arg {
	return within(name, Domain{Max: inf, OpenMax: true}, usualLo, usualHi, random.Shape)
}

func positive(name string, usualLo, usualHi float64) Arg {
	return within(name, Domain{Max: inf, OpenMin: true, OpenMax: true}, usualLo, usualHi, random.Shape)
}

func fraction(name string, usualLo, usualHi float64) Arg {
	return within(name, Domain{Max: 1, OpenMin: true, OpenMax: true}, usualLo, usualHi, random.Probability)
}

func probability(name string) Arg { return within(name, Domain{Max: 1}, 0, 1, random.Probability) }

func logProbability(name string) Arg {
	return within(name, Domain{Min: -inf}, -20, 0, random.LogProbability)
}

func shape(name string) Arg   { return positive(name, 0.1, 40).huge(1e6, 1e15) }
func degrees(name string) Arg { return positive(name, 0.2, 80).huge(1e6, 1e15) }

// Each of these returns the argument with one thing changed.

func (a Arg) about(doc string) Arg       { a.Doc = doc; return a }
func (a Arg) usually(lo, hi float64) Arg { a.Usual = Interval{lo, hi}; return a }
func (a Arg) huge(lo, hi float64) Arg    { a.Huge = Interval{lo, hi}; return a }
func (a Arg) far(lo, hi float64) Arg     { a.Far = Interval{lo, hi}; return a }
func (a Arg) wide(s random.Source) Arg   { a.Wide = s; return a }
func (a Arg) orZero() Arg                { a.OpenMin = false; return a }
func (a Arg) orInfinite() Arg            { a.OpenMax = false; return a }
func (a Arg) whole() Arg                 { a.Whole = true; return a }
func (a Arg) orElse(value float64) Arg   { a.Optional, a.Default = true, value; return a }
