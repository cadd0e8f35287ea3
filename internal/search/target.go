// Package search solves a distribution function for one of its quantities. It
// holds the root finder that scalar and cdflib share, and what that needs to know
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

	"github.com/ogive-go/ogive/internal/dd"
)

// A Curve returns the log odds of the CDF when the unknown is v. They may be infinite.
type Curve func(v float64) dd.Float

// Odds returns the log odds of a CDF, given its logarithm and its complement's.
func Odds(logLower, logUpper dd.Float) dd.Float {
	const saturated = 1e100 // keeps the square in score finite

	if rough := logLower.Hi - logUpper.Hi; math.Abs(rough) > saturated {
		return dd.From(math.Copysign(math.Inf(1), rough))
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

// score returns the normal quantile of the probability with the given log odds,
// to within 8%. Like the quantile, it is nearly linear in the logarithm of most
// unknowns, and it needs only square roots.
func score(odds dd.Float) dd.Float {
	const atMedian = 64 / (math.Pi * math.Pi) // gives the quantile's slope there

	if math.IsInf(odds.Hi, 0) {
		return odds
	}
	return odds.Div(odds.Mul(odds).Ldexp(-2).AddFloat64(atMedian).Sqrt().Sqrt())
}

// difference returns x − y, where either may be infinite.
func difference(x, y dd.Float) float64 {
	if math.IsInf(x.Hi, 0) || math.IsInf(y.Hi, 0) {
		return x.Hi - y.Hi
	}
	return x.Sub(y).Hi
}
