package cdflib

import (
	"math"

	"github.com/ogive-go/ogive/scalar"
)

// Normal is cdfnor, the normal distribution.
type Normal struct {
	P, Q float64 // the CDF and its complement
	X    float64 // the point
	Mean float64
	SD   float64 // the standard deviation
}

// A NormalUnknown names what [Normal.Solve] computes. Its value is DCDFLIB's which.
type NormalUnknown int

// The unknowns of [Normal].
const (
	NormalPQ NormalUnknown = iota + 1
	NormalX
	NormalMean
	NormalSD
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *Normal) Solve(unknown NormalUnknown) error {
	c := call{"cdfnor", int(unknown), []argument{
		{"p", &d.P, 1, positiveUnit},
		{"q", &d.Q, 1, positiveUnit},
		{"x", &d.X, 2, location},
		{"mean", &d.Mean, 3, location},
		{"sd", &d.SD, 4, parameter},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t := c.given()
	switch unknown {
	case NormalX:
		return c.set(t.quantile(d.cut().law))
	case NormalMean:
		return c.set(t.swapped().quantile(scalar.Normal{Mu: d.X, Sigma: d.SD}))
	case NormalSD:
		return c.set(d.deviation(t))
	}
	return c.set(d.cut().tails())
}

func (d *Normal) cut() cut { return at(scalar.Normal{Mu: d.Mean, Sigma: d.SD}, d.X) }

// deviation returns the standard deviation that gives the tails t. If none does,
// the result is not positive, or is infinite.
func (d *Normal) deviation(t pair) float64 {
	switch z := t.quantile(scalar.Normal{Sigma: 1}); {
	case d.X == d.Mean:
		return 0
	case z == 0:
		return math.Inf(1)
	default:
		return (d.X - d.Mean) / z
	}
}
