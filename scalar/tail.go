package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A side names one of the two tails that a point cuts a distribution into.
type side bool

const (
	lower side = false // up to and including the point
	upper side = true  // beyond it
)

// A tail is the probability on one side of a point. It is the smaller of the
// two, or far enough below 1 that the other follows by subtraction.
type tail struct {
	scaled
	side side
}

var (
	belowSupport = tail{scaledZero, lower}
	aboveSupport = tail{scaledZero, upper}
	invalidTail  = tail{scaledNaN, lower}
)

// flip returns the same probability on the other side.
func (t tail) flip() tail { return tail{t.scaled, !t.side} }

// scaledOn returns the probability on side s, unrounded.
func (t tail) scaledOn(s side) scaled {
	if s == t.side {
		return t.scaled
	}
	m, n := t.split()
	return scaled{factor: one.Sub(m.Ldexp(n))}
}

// on returns the probability on side s.
func (t tail) on(s side) float64 {
	m, n := t.split()
	if s == t.side {
		return m.Round(n)
	}
	return m.Ldexp(n).Neg().AddFloat64(1).Hi
}

// logOn returns the logarithm of the probability on side s.
func (t tail) logOn(s side) dd.Float {
	if s == t.side {
		return t.log()
	}
	m, n := t.split()
	if p := m.Ldexp(n); moderate(p.Hi) {
		return dd.Log1p(p.Neg())
	}
	// log(1 − p) is −p, which may be subnormal. Subtracting avoids −0.
	return dd.From(0 - m.Round(n))
}

// isProbability reports whether p lies in [0, 1].
func isProbability(p float64) bool { return p >= 0 && p <= 1 }

// positive reports whether x is finite and above 0, as most parameters must be.
func positive(x float64) bool { return x > 0 && x <= math.MaxFloat64 }
