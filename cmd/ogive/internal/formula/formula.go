// Package formula parses arithmetic on the catalogue's functions, and evaluates it a
// batch at a time.
//
// Every step computes in float64. An element that leaves float64's range is also kept
// as a wide.Number, which arithmetic passes on and logarithms and quantiles use. A
// step that would magnify the rounding of an operand near 1 asks for that operand again, as
// a wide.Split. So ordinary elements have the bits of the plain calls, and pay little for
// the others.
package formula

import (
	"slices"
	"strings"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
	"github.com/ogive-go/ogive/ufunc"
)

// An Expr is a formula or a part of one.
type Expr struct {
	Text     string      // as it was written
	Function *ufunc.Func // set for a call of the catalogue

	operation *operation // set for arithmetic
	operands  []*Expr
	constant  *Vector // set for a number
	input     int     // the index of the input, if nothing above is set
}

// Input returns the formula that is the input with the given index.
func Input(index int, text string) *Expr { return &Expr{Text: text, input: index} }

// Call returns a call of f, which must be given all its arguments.
func Call(f ufunc.Func, args []*Expr) *Expr {
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = arg.Text
	}
	return &Expr{Text: f.Name + "(" + strings.Join(texts, ", ") + ")", Function: &f, operands: args}
}

// A Vector has a value for each element of a batch, or one value for all.
type Vector struct {
	Values   []float64
	Outliers []Outlier // in the order of their elements
}

// An Outlier is the true value of an element that is beyond the range of float64.
// For an input near 1 or -1, it is instead what must be added to that whole number.
type Outlier struct {
	Element int
	wide.Number
}

func (v *Vector) at(i int) float64 { return v.Values[min(i, len(v.Values)-1)] }

func (v *Vector) outlier(i int) (n wide.Number, ok bool) {
	if len(v.Outliers) == 0 || wide.InRange(v.at(i)) {
		return n, false
	}
	return v.find(i)
}

func (v *Vector) find(i int) (n wide.Number, ok bool) {
	k, ok := slices.BinarySearchFunc(v.Outliers, min(i, len(v.Values)-1), func(o Outlier, i int) int { return o.Element - i })
	if ok {
		n = v.Outliers[k].Number
	}
	return n, ok
}

func (v *Vector) exact(i int) wide.Number {
	if n, ok := v.outlier(i); ok {
		return n
	}
	return wide.Of(v.at(i))
}
