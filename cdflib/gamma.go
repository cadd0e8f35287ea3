package cdflib

import (
	"math"

	"github.com/ogive-go/ogive/internal/search"
	"github.com/ogive-go/ogive/scalar"
)

// Gamma is cdfgam, the gamma distribution, with mean Shape/Scale.
type Gamma struct {
	P, Q  float64 // the CDF and its complement
	X     float64 // the point, at least 0
	Shape float64
	Scale float64 // a rate, despite the name that DCDFLIB gives it
}

// A GammaUnknown names what [Gamma.Solve] computes. Its value is DCDFLIB's which.
type GammaUnknown int

// The unknowns of [Gamma].
const (
	GammaPQ GammaUnknown = iota + 1
	GammaX
	GammaShape
	GammaScale
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *Gamma) Solve(unknown GammaUnknown) error {
	c := call{"cdfgam", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, positiveUnit},
		{"x", &d.X, 2, halfLine},
		{"shape", &d.Shape, 3, parameter},
		{"scale", &d.Scale, 4, parameter},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case GammaX:
		return c.set(t.quantile(d.cut().law))
	case GammaShape:
		return c.search(search.GammaShape(t.target(), d.Scale, d.X), varying(&trial.Shape, trial.cut))
	case GammaScale:
		return c.set(d.rate(t))
	}
	return c.set(d.cut().tails())
}

func (d *Gamma) cut() cut { return at(scalar.Gamma{Shape: d.Shape, Rate: d.Scale}, d.X) }

// rate returns the rate that gives the tails t. The CDF depends on its product with X.
func (d *Gamma) rate(t pair) float64 {
	if d.X == 0 {
		return math.Inf(1)
	}
	return t.quantile(scalar.Gamma{Shape: d.Shape, Rate: min(d.X, math.MaxFloat64)})
}

// ChiSquared is cdfchi, the χ² distribution.
type ChiSquared struct {
	P, Q float64 // the CDF and its complement
	X    float64 // the point, at least 0
	DF   float64 // the degrees of freedom
}

// A ChiSquaredUnknown names what [ChiSquared.Solve] computes. Its value is DCDFLIB's which.
type ChiSquaredUnknown int

// The unknowns of [ChiSquared].
const (
	ChiSquaredPQ ChiSquaredUnknown = iota + 1
	ChiSquaredX
	ChiSquaredDF
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *ChiSquared) Solve(unknown ChiSquaredUnknown) error {
	c := call{"cdfchi", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, positiveUnit},
		{"x", &d.X, 2, halfLine},
		{"df", &d.DF, 3, parameter},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case ChiSquaredX:
		return c.set(t.quantile(d.cut().law))
	case ChiSquaredDF:
		return c.search(search.ChiSquaredDegrees(t.target(), 0, d.X), varying(&trial.DF, trial.cut))
	}
	return c.set(d.cut().tails())
}

func (d *ChiSquared) cut() cut { return at(scalar.ChiSquared{K: d.DF}, d.X) }
