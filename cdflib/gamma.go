package cdflib

import "github.com/ogive-go/ogive/asm"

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
	var o outcome
	d.P, d.Q, d.X, d.Shape, d.Scale, o.status, o.bound = asm.Cdfgam(float64(unknown), d.P, d.Q, d.X, d.Shape, d.Scale)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdfgam", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"x", d.X, 2}, {"shape", d.Shape, 3}, {"scale", d.Scale, 4}})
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
	var o outcome
	d.P, d.Q, d.X, d.DF, o.status, o.bound = asm.Cdfchi(float64(unknown), d.P, d.Q, d.X, d.DF)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdfchi", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"x", d.X, 2}, {"df", d.DF, 3}})
}
