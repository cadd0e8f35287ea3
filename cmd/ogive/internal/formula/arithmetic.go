package formula

import (
	"math"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/ogive-go/ogive/cmd/ogive/internal/wide"
)

// An operation is an operator or an elementary function. Where one of its functions takes
// a and b, both are the operand if there is only one.
type operation struct {
	// One of these computes a batch. The slices are equally long, and dst may be an operand.
	unary  func(dst, a []float64)
	binary func(dst, a, b []float64) []float64

	// One of these, if any, computes an element that is beyond the range of float64.
	exact     func(a, b wide.Number) wide.Number
	logarithm func(wide.Number) float64

	// split gives a result with the digits that rounding drops, for a later step.
	split func(a, b wide.Split) wide.Split

	// Where delicate finds that a result hangs on such digits of an operand, refine computes
	// it again, unless it has nothing better.
	delicate func(a, b float64) bool
	refine   func(a, b wide.Split) (n wide.Number, better bool)

	leavesRange bool // operands in range can give a result that is not
	exponential bool // the last operand is an exponent, and so is used as a float64
	absorbs     bool // beside an ordinary operand, a tiny one leaves no trace in the float64
	selects     bool // the result is one of the operands
}

var (
	add = &operation{
		binary: floats.AddTo, exact: wide.Number.Add, split: wide.Split.Add, absorbs: true,
		delicate: cancels, refine: wide.Split.Remainder,
	}
	subtract = &operation{
		binary: floats.SubTo, absorbs: true,
		exact:    func(a, b wide.Number) wide.Number { return a.Add(b.Neg()) },
		split:    func(a, b wide.Split) wide.Split { return a.Add(b.Neg()) },
		delicate: func(a, b float64) bool { return cancels(a, -b) },
		refine:   func(a, b wide.Split) (wide.Number, bool) { return a.Remainder(b.Neg()) },
	}
	multiply = &operation{binary: floats.MulTo, exact: wide.Number.Mul, split: wide.Split.Mul, leavesRange: true}
	divide   = &operation{binary: floats.DivTo, exact: wide.Number.Div, split: wide.Split.Div, leavesRange: true}
	power    = &operation{
		binary: eachPair(wide.Pow), leavesRange: true, exponential: true,
		exact:    func(a, b wide.Number) wide.Number { return a.Pow(b.Float()) },
		split:    func(a, b wide.Split) wide.Split { return a.Pow(b.Total()) },
		delicate: func(a, b float64) bool { return math.Abs(b) > 16 && nearUnit(a) },
		refine: func(a, b wide.Split) (wide.Number, bool) {
			sign := wide.Pow(a.Anchor, b.Total().Float())
			log := a.Abs().Offset.Log1p().Mul(b.Total())
			return wide.Of(sign).Mul(wide.Exp(log.Float())), a.IsOff(1) || a.IsOff(-1)
		},
	}
	// Subtracting from 0 keeps the sign off the 0 of -log10(1).
	negate = &operation{unary: each(func(v float64) float64 { return 0 - v }), exact: one(wide.Number.Neg), split: one(wide.Split.Neg)}
)

func cancels(a, b float64) bool { return math.Abs(a+b) < wide.Near*math.Abs(a) }

// nearUnit reports whether v is near 1 or -1.
func nearUnit(v float64) bool { return math.Abs(math.Abs(v)-1) < wide.Near }

// IsBuiltin reports whether name is one of the elementary functions, such as log10.
func IsBuiltin(name string) bool { return builtins[strings.ToLower(name)] != nil }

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

func one[T any](f func(T) T) func(a, b T) T {
	return func(a, _ T) T { return f(a) }
}
