// Package dcdflib describes DCDFLIB's twelve routines as C sees them.
package dcdflib

import (
	"reflect"
	"strings"
	"unsafe"

	"github.com/ogive-go/ogive/cdflib"
)

// A Routine is one of package cdflib's types, under its name in DCDFLIB.
type Routine struct {
	Name       string
	Summary    string
	Quantities []Quantity // the arguments between which and status
	Solve      func(which int, values *Values) error
}

// A Quantity is an argument that may be given or solved for.
type Quantity struct {
	Name  string
	Which int // the which that makes it unknown
}

// Values holds a routine's quantities, in order.
type Values [6]float64

// Routines lists the twelve.
var Routines = []Routine{
	describe("cdfbet", "Beta distribution; y is 1 - x", (*cdflib.Beta).Solve, 2, 2, 3, 4),
	describe("cdfbin", "Binomial distribution: at most s successes in xn trials; ompr is 1 - pr", (*cdflib.Binomial).Solve, 2, 3, 4, 4),
	describe("cdfchi", "Chi-square distribution", (*cdflib.ChiSquared).Solve, 2, 3),
	describe("cdfchn", "Noncentral chi-square distribution", (*cdflib.NoncentralChiSquared).Solve, 2, 3, 4),
	describe("cdff", "F distribution", (*cdflib.F).Solve, 2, 3, 4),
	describe("cdffnc", "Noncentral F distribution", (*cdflib.NoncentralF).Solve, 2, 3, 4, 5),
	describe("cdfgam", "Gamma distribution; scale is a rate", (*cdflib.Gamma).Solve, 2, 3, 4),
	describe("cdfnbn", "Negative binomial distribution: at most s failures before success xn; ompr is 1 - pr", (*cdflib.NegativeBinomial).Solve, 2, 3, 4, 4),
	describe("cdfnor", "Normal distribution", (*cdflib.Normal).Solve, 2, 3, 4),
	describe("cdfpoi", "Poisson distribution: at most s events, whose mean is xlam", (*cdflib.Poisson).Solve, 2, 3),
	describe("cdft", "Student's t distribution", (*cdflib.StudentsT).Solve, 2, 3),
	describe("cdftnc", "Noncentral t distribution", (*cdflib.NoncentralT).Solve, 2, 3, 4),
}

// describe takes the which of each field after P and Q. The fields of T are all
// float64 and in DCDFLIB's order, so that T is laid out as the start of Values.
func describe[T any, Unknown ~int](name, summary string, solve func(*T, Unknown) error, which ...int) Routine {
	r := Routine{Name: name, Summary: summary}
	for i, w := range append([]int{1, 1}, which...) {
		r.Quantities = append(r.Quantities, Quantity{strings.ToLower(reflect.TypeFor[T]().Field(i).Name), w})
	}
	r.Solve = func(which int, values *Values) error { return solve((*T)(unsafe.Pointer(values)), Unknown(which)) }
	return r
}
