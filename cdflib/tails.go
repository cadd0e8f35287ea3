package cdflib

import (
	"math"

	"github.com/ogive-go/ogive/internal/dd"
	"github.com/ogive-go/ogive/internal/search"
	"github.com/ogive-go/ogive/scalar"
)

// A pair is a probability and its complement. The smaller is the one to trust.
type pair struct{ p, q float64 }

func (t pair) swapped() pair { return pair{t.q, t.p} }

// target returns the pair as the value that a CDF is to take.
func (t pair) target() search.Target {
	if t.p <= t.q {
		return search.Lower(t.p)
	}
	return search.Upper(t.q)
}

// A law is a continuous distribution of package scalar.
type law interface {
	CDF(x float64) float64
	Survival(x float64) float64
	Quantile(p float64) float64
	InvSurvival(q float64) float64
}

// quantile returns the point at which d has the tails t.
func (t pair) quantile(d law) float64 {
	if t.p <= t.q {
		return d.Quantile(t.p)
	}
	return d.InvSurvival(t.q)
}

// betaQuantile returns the point at which a beta distribution has the tails t,
// and its complement, each to full precision.
func (t pair) betaQuantile(a, b float64) (x, y float64) {
	if x = t.quantile(scalar.Beta{Alpha: a, Beta: b}); x <= 0.5 {
		return x, 1 - x
	}
	y = t.swapped().quantile(scalar.Beta{Alpha: b, Beta: a})
	return 1 - y, y
}

// A cut is a distribution at a point, which gives two tails.
type cut struct {
	law      law
	x        float64
	mirrored bool // the tails change places
}

// at returns the cut of d at x.
func at(d law, x float64) cut { return cut{law: d, x: x} }

// betaAt returns the cut of a beta distribution at the smaller of x and its complement.
func betaAt(a, b float64, x pair) cut {
	if x.p <= x.q {
		return at(scalar.Beta{Alpha: a, Beta: b}, x.p)
	}
	return at(scalar.Beta{Alpha: b, Beta: a}, x.q).mirror()
}

// certain is a cut whose CDF is 1.
var certain = at(scalar.ChiSquared{K: 1}, math.Inf(1))

func (c cut) mirror() cut { return cut{c.law, c.x, !c.mirrored} }

// tails returns the CDF and its complement.
func (c cut) tails() (p, q float64) {
	if c.mirrored {
		return c.law.Survival(c.x), c.law.CDF(c.x)
	}
	return c.law.CDF(c.x), c.law.Survival(c.x)
}

// odds returns the log odds of the CDF, from the smaller tail.
func (c cut) odds() dd.Float {
	const smallestNormal = 0x1p-1022

	small, upper := c.law.CDF(c.x), false
	if small > 0.5 {
		small, upper = c.law.Survival(c.x), true
	}
	odds := search.OddsOf(small)
	if logs, ok := c.law.(logarithms); ok && small < smallestNormal {
		odds = search.Odds(dd.From(min(logs.LogCDF(c.x), logs.LogSurvival(c.x))), dd.From(0))
	}
	if upper != c.mirrored {
		return odds.Neg()
	}
	return odds
}

// The central distributions have logarithms, which outlast a tail's underflow.
type logarithms interface {
	LogCDF(x float64) float64
	LogSurvival(x float64) float64
}

// varying returns the curve that cut traces as *unknown varies. Both belong to a
// copy of the routine, which the curve overwrites.
func varying(unknown *float64, cut func() cut) search.Curve {
	return func(v float64) dd.Float {
		*unknown = v
		return cut().odds()
	}
}
