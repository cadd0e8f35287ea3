package catalog

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// An Interval is the numbers from Lo to Hi.
type Interval struct{ Lo, Hi float64 }

var (
	inf       = math.Inf(1)
	wholeLine = Interval{-inf, inf}
	halfLine  = Interval{0, inf}
	unit      = Interval{0, 1}
)

// A Domain is the values that an argument may have.
type Domain struct {
	Min, Max         float64
	OpenMin, OpenMax bool // that end is left out
	Whole            bool // only whole numbers are in it
}

// Admits reports whether v lies in the domain.
func (d Domain) Admits(v float64) bool {
	return (v > d.Min || v == d.Min && !d.OpenMin) && (v < d.Max || v == d.Max && !d.OpenMax) && (!d.Whole || v == math.Floor(v))
}

// IsEverything reports whether only NaN is left out.
func (d Domain) IsEverything() bool { return d == Domain{Min: -inf, Max: inf} }

// String gives an interval, as "(0, +Inf]", or a list, as "0, 1, 2, ...".
func (d Domain) String() string {
	switch {
	case d.Whole && d.Max == inf:
		return fmt.Sprintf("%g, %g, %g, ...", d.Min, d.Min+1, d.Min+2)
	case d.Whole:
		return fmt.Sprintf("%g, %g, ..., %s", d.Min, d.Min+1, numeral(d.Max))
	}
	return either(d.OpenMin, "(", "[") + numeral(d.Min) + ", " + numeral(d.Max) + either(d.OpenMax, ")", "]")
}

// InWords gives the domain as a comment has it: "finite a > 0".
func (a Arg) InWords() string {
	name := either(a.Whole, "whole ", "") + a.Name
	if !a.Whole && (a.Min == -inf && a.OpenMin || a.Max == inf && a.OpenMax) {
		name = "finite " + name
	}
	below := either(a.OpenMax, " < ", " ≤ ") + typeset(a.Max)
	switch {
	case a.IsEverything():
		return "any " + name
	case a.Min == -inf && a.Max == inf:
		return name
	case a.Min == -inf:
		return name + below
	case a.Max == inf:
		return name + either(a.OpenMin, " > ", " ≥ ") + typeset(a.Min)
	case a.Whole:
		return name + " from " + typeset(a.Min) + " to " + typeset(a.Max)
	}
	return typeset(a.Min) + either(a.OpenMin, " < ", " ≤ ") + name + below
}

func numeral(v float64) string {
	return strings.Replace(strconv.FormatFloat(v, 'g', -1, 64), "e+", "e", 1)
}

func typeset(v float64) string { return strings.Replace(numeral(v), "-", "−", 1) }

func either[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
