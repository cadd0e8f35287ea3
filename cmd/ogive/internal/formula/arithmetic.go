package formula

import (
	"math"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// An operation is an operator or an elementary function. NaN in an operand gives NaN.
type operation struct {
	// One of these computes a batch. The slices are equally long, and dst may be an operand.
	unary  func(dst, a []float64)
	binary func(dst, a, b []float64) []float64

	// One of these computes an element that is beyond the range of float64.
	exact     func(a, b *Vector, i int) wide.Number
	logarithm func(wide.Number) float64

	leavesRange bool // operands in range can give a result that is not
	plainLast   bool // the last operand is used as a float64
	absorbs     bool // beside an ordinary operand, a tiny one leaves no trace
}

var (
	add      = &operation{binary: floats.AddTo, exact: both(wide.Number.Add), absorbs: true}
	subtract = &operation{binary: floats.SubTo, exact: both(func(a, b wide.Number) wide.Number { return a.Add(b.Neg()) }), absorbs: true}
	multiply = &operation{binary: floats.MulTo, exact: both(wide.Number.Mul), leavesRange: true}
	divide   = &operation{binary: floats.DivTo, exact: both(wide.Number.Div), leavesRange: true}
	power    = &operation{
		binary: eachPair(pow), leavesRange: true, plainLast: true,
		exact: func(a, b *Vector, i int) wide.Number { return a.exact(i).Pow(b.at(i)) },
	}
	// Subtracting from 0 keeps -log10(1) from being written as -0.
	negate = &operation{unary: each(func(v float64) float64 { return 0 - v }), exact: one(wide.Number.Neg)}
)

var builtins = map[string]*operation{
	"abs":  {unary: abs, exact: one(wide.Number.Abs)},
	"sqrt": {unary: each(math.Sqrt), exact: one(func(n wide.Number) wide.Number { return n.Pow(0.5) })},
	"exp": {
		unary: each(math.Exp), leavesRange: true, plainLast: true,
		exact: func(a, _ *Vector, i int) wide.Number { return wide.Number{Nats: a.at(i)} },
	},
	"log":   {unary: each(wide.Log), logarithm: wide.Number.Log},
	"log10": {unary: each(wide.Log10), logarithm: wide.Number.Log10},
	"min":   {binary: eachPair(func(a, b float64) float64 { return min(a, b) }), exact: both(lesser)},
	"max":   {binary: eachPair(func(a, b float64) float64 { return max(a, b) }), exact: both(greater)},
}

// IsBuiltin reports whether name is one of the elementary functions, such as log10.
func IsBuiltin(name string) bool { return builtins[strings.ToLower(name)] != nil }

// abs has a loop of its own, since the call in each would cost more than the work.
func abs(dst, a []float64) {
	for i, v := range a {
		dst[i] = math.Abs(v)
	}
}

// pow differs from math.Pow in that 1^NaN and NaN^0 are NaN.
func pow(x, y float64) float64 {
	if math.IsNaN(x) || math.IsNaN(y) {
		return math.NaN()
	}
	return math.Pow(x, y)
}

func lesser(a, b wide.Number) wide.Number {
	if b.Less(a) {
		return b
	}
	return a
}

func greater(a, b wide.Number) wide.Number { return lesser(a.Neg(), b.Neg()).Neg() }

func each(f func(float64) float64) func(dst, a []float64) {
	return func(dst, a []float64) {
		for i, v := range a {
			dst[i] = f(v)
		}
	}
}

func eachPair(f func(a, b float64) float64) func(dst, a, b []float64) []float64 {
	return func(dst, a, b []float64) []float64 {
		for i := range dst {
			dst[i] = f(a[i], b[i])
		}
		return dst
	}
}

func one(f func(wide.Number) wide.Number) func(a, b *Vector, i int) wide.Number {
	return func(a, _ *Vector, i int) wide.Number { return f(a.exact(i)) }
}

func both(f func(a, b wide.Number) wide.Number) func(a, b *Vector, i int) wide.Number {
	return func(a, b *Vector, i int) wide.Number { return f(a.exact(i), b.exact(i)) }
}

// spread returns values at the length of dst, which it fills if there is only one.
func spread(dst, values []float64) []float64 {
	if len(values) == len(dst) {
		return values
	}
	for i := range dst {
		dst[i] = values[0]
	}
	return dst
}

func (e *Evaluator) operate(s *step) {
	o, a, b := s.operation, s.args[0], s.args[len(s.args)-1]
	if o.unary != nil {
		o.unary(s.Values, a.Values)
	} else {
		o.binary(s.Values, spread(s.Values, a.Values), spread(s.Values, b.Values))
	}
	if o.logarithm != nil {
		s.refineLogarithm(a)
		return
	}
	if o.plainLast {
		e.loseOutliers(b)
	}
	hasOutliers := len(a.Outliers)+len(b.Outliers) > 0
	if !hasOutliers && !o.leavesRange {
		return
	}
	for i, v := range s.Values {
		if hasOutliers || !wide.InRange(v) {
			e.widen(s, a, b, i)
		}
	}
}

// widen computes element i again, if it or an operand is beyond the range of float64.
func (e *Evaluator) widen(s, a, b *step, i int) {
	o, plain := s.operation, s.Values[i]
	_, aIsOutlier := a.outlier(i)
	_, bIsOutlier := b.outlier(i)
	fromOutlier := aIsOutlier || bIsOutlier
	if !fromOutlier && (!o.leavesRange || wide.InRange(plain)) || math.IsNaN(a.at(i)) || math.IsNaN(b.at(i)) {
		return
	}
	exact := o.exact(&a.Vector, &b.Vector, i)
	switch {
	case !fromOutlier:
	case o.absorbs && wide.InRange(plain):
		e.loseOutlier(a, i)
		e.loseOutlier(b, i)
	case !o.leavesRange && o.binary != nil && wide.InRange(plain):
		// min or max has chosen the ordinary operand, whose bits are to be kept.
	default:
		s.Values[i] = exact.Float()
	}
	if !wide.InRange(s.Values[i]) && exact.IsRegular() {
		s.Outliers = append(s.Outliers, Outlier{i, exact})
	}
}

// refineLogarithm replaces the logarithms that a's rounding has spoilt.
func (s *step) refineLogarithm(a *step) {
	logarithm := s.operation.logarithm
	for _, o := range a.Outliers {
		s.Values[o.Element] = logarithm(o.Number)
		if o.Negative {
			s.Values[o.Element] = math.NaN()
		}
	}
	if a.call == nil || a.call.logarithm == nil {
		return
	}
	// A tail near 1 has lost the digits of its logarithm too.
	for i, log := range a.call.logarithms(a) {
		if !math.IsNaN(log) && !math.IsNaN(a.Values[i]) {
			s.Values[i] = logarithm(wide.Number{Nats: log})
		}
	}
}
