// Package search solves a distribution function for one of its quantities. It
// holds the root finder of package scalar, and what that needs to know
// of each unknown: a start, a range and a direction. The caller supplies the
// distribution function itself.
//
// A probability travels as its log odds, log(p/q), in double-double. That keeps
// every bit of the smaller tail, whichever it is and however small.
//
// As in scalar, results have the same bits on every architecture.
package search

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A Curve returns the log odds of the CDF when the unknown is v. They may be infinite.
type Curve func(v float64) dd.Float

// Odds returns the log odds of a CDF, given its logarithm and its complement's.
func Odds(logLower, logUpper dd.Float) dd.Float {
	if rough := logLower.Hi - logUpper.Hi; math.IsInf(rough, 0) {
		return dd.From(rough)
	}
	return logLower.Sub(logUpper)
}

// OddsOf returns the log odds of the probability p.
func OddsOf(p float64) dd.Float {
	switch {
	case p == 0.5:
		return dd.From(0)
	case p > 0 && p < 1:
		return Odds(dd.Log(dd.From(p)), dd.Log1p(dd.From(-p)))
	case p == 0:
		return dd.From(math.Inf(-1))
	case p == 1:
		return dd.From(math.Inf(1))
	}
	return dd.From(math.NaN())
}

// A Target is the value that the CDF is to take.
type Target struct {
	odds     dd.Float
	rounding float64 // what the rounding of the given probability can do to odds
}

// Lower returns the target at which the CDF is p.
func Lower(p float64) Target {
	return Target{OddsOf(p), (math.Nextafter(p, 2) - p) / min(p, 1-p)}
}

// Upper returns the target at which the survival function is q.
func Upper(q float64) Target {
	t := Lower(q)
	t.odds = t.odds.Neg()
	return t
}

// LogLower returns the target at which the logarithm of the CDF is logp, for a
// probability so small that its complement is 1.
func LogLower(logp float64) Target { return Target{odds: dd.From(logp)} }

// LogUpper is LogLower for the survival function.
func LogUpper(logq float64) Target { return Target{odds: dd.From(-logq)} }

// farOdds are so large that their square would soon overflow.
const farOdds = 1e100

// saturate takes odds that dwarf the target's for infinite. They tell only a direction.
func (t Target) saturate(odds dd.Float) dd.Float {
	if math.Abs(odds.Hi) > farOdds && math.Abs(odds.Hi) > 0x1p64*math.Abs(t.odds.Hi) {
		return dd.From(math.Copysign(math.Inf(1), odds.Hi))
	}
	return odds
}

// score returns the normal quantile of the probability with the given log odds,
// to within 8%. Like the quantile, it is nearly linear in the logarithm of most
// unknowns, and it needs only square roots.
func score(odds dd.Float) dd.Float {
	const atMedian = 64 / (math.Pi * math.Pi) // gives the quantile's slope there

	switch sign := math.Copysign(1, odds.Hi); {
	case math.IsInf(odds.Hi, 0):
		return odds
	case math.Abs(odds.Hi) > farOdds:
		return odds.Scale(sign / 2).Sqrt().Scale(2 * sign)
	}
	return odds.Div(odds.Mul(odds).Ldexp(-2).AddFloat64(atMedian).Sqrt().Sqrt())
}

// difference returns x − y, where either may be infinite.
func difference(x, y dd.Float) float64 {
	if rough := x.Hi - y.Hi; !finite(rough) {
		return rough
	}
	return x.Sub(y).Hi
}
