package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A scaled is the number factor·exp(exponent), whose logarithm stays accurate
// long after the number has underflowed. The factor is positive and far from
// both ends of float64's range. The exponent may be infinite or NaN.
type scaled struct {
	exponent, factor dd.Float
}

var (
	one = dd.From(1)

	scaledZero = exponential(dd.From(math.Inf(-1)))
	scaledOne  = exponential(dd.From(0))
	scaledInf  = exponential(dd.From(math.Inf(1)))
	scaledNaN  = exponential(dd.From(math.NaN()))
)

// exponential returns eˣ.
func exponential(x dd.Float) scaled { return scaled{x, one} }

// power returns eˣ to the power n, for any finite x and n.
func power(x dd.Float, n float64) scaled {
	if product := float64(x.Hi * n); !moderate(math.Abs(product)) {
		return exponential(dd.From(product + 0)) // adding avoids −0
	}
	return exponential(x.MulFloat64(n))
}

// timesExp returns s·eˣ for a moderate x.
func (s scaled) timesExp(x dd.Float) scaled {
	// A larger exponent would round to itself, and may be infinite.
	if math.Abs(s.exponent.Hi) < 0x1p100 {
		s.exponent = s.exponent.Add(x)
	}
	return s
}

// times returns s·x for a finite x > 0.
func (s scaled) times(x dd.Float) scaled {
	if factor := s.factor.Mul(x); moderate(factor.Hi) {
		return scaled{s.exponent, factor}
	}
	return s.timesExp(dd.Log(x))
}

// over returns s/x for a finite x > 0.
func (s scaled) over(x dd.Float) scaled {
	if factor := s.factor.Div(x); moderate(factor.Hi) && moderate(x.Hi) {
		return scaled{s.exponent, factor}
	}
	return s.timesExp(dd.Log(x).Neg())
}

// timesScaled returns s·t, where neither is infinite.
func (s scaled) timesScaled(t scaled) scaled {
	return scaled{saturatingSum(s.exponent, t.exponent), s.factor}.times(t.factor)
}

// plus returns s + t, where neither is infinite.
func (s scaled) plus(t scaled) scaled {
	gap := saturatingSum(t.exponent, s.exponent.Neg())
	switch {
	case math.IsInf(t.exponent.Hi, -1):
		return s
	case gap.Hi > 0:
		s, t, gap = t, s, gap.Neg()
	}
	m, n := scaled{gap, t.factor}.split()
	return scaled{s.exponent, s.factor.Add(m.Ldexp(n))}
}

// magnitude returns the logarithm of s, or up to log 2 more.
func (s scaled) magnitude() float64 {
	_, n := math.Frexp(s.factor.Hi)
	return math.FMA(float64(n), math.Ln2, s.exponent.Hi)
}

// lead returns the logarithm of s/t to within log 2, however large their exponents are.
func (s scaled) lead(t scaled) float64 {
	gap := saturatingSum(s.exponent, t.exponent.Neg())
	return scaled{gap, s.factor}.magnitude() - scaled{factor: t.factor}.magnitude()
}

// split returns s as m·2ⁿ.
func (s scaled) split() (m dd.Float, n int) {
	// No factor brings the number back into range from beyond this exponent.
	const outOfRange = 2000

	switch x := s.exponent.Hi; {
	case x == 0:
		return s.factor, 0
	case math.Abs(x) < outOfRange:
		m, n = dd.QuickExp(s.exponent)
		return unsettledProduct(s.factor, m).Settle(), n
	case x < 0:
		return dd.From(0), 0
	case x > 0:
		return one, outOfRange
	default:
		return s.exponent, 0
	}
}

// value rounds s to a float64.
func (s scaled) value() float64 {
	if s.factor == one && math.Abs(s.exponent.Hi) < 700 {
		m, n := dd.QuickExp(s.exponent)
		return float64(rounded(m) * dd.Pow2(n))
	}
	m, n := s.split()
	return m.Round(n)
}

// log returns the logarithm of s.
func (s scaled) log() dd.Float {
	if s.factor == one {
		return s.exponent
	}
	return s.timesExp(dd.Log(s.factor)).exponent
}

// moderate reports whether x is positive, and so far inside float64's range
// that double-double arithmetic on it keeps all its bits.
func moderate(x float64) bool { return x > 0x1p-900 && x < 0x1p900 }
