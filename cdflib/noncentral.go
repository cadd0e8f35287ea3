package cdflib

import (
	"github.com/ogive-go/ogive/internal/search"
	"github.com/ogive-go/ogive/scalar"
)

// NoncentralChiSquared is cdfchn, the noncentral χ² distribution.
// It ignores a Q that does not complement P.
type NoncentralChiSquared struct {
	P, Q  float64 // the CDF and its complement
	X     float64 // the point, at least 0
	DF    float64 // the degrees of freedom
	PNonc float64 // the noncentrality λ, from 0 to 1e24
}

// A NoncentralChiSquaredUnknown names what [NoncentralChiSquared.Solve] computes.
// Its value is DCDFLIB's which.
type NoncentralChiSquaredUnknown int

// The unknowns of [NoncentralChiSquared].
const (
	NoncentralChiSquaredPQ NoncentralChiSquaredUnknown = iota + 1
	NoncentralChiSquaredX
	NoncentralChiSquaredDF
	NoncentralChiSquaredPNonc
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *NoncentralChiSquared) Solve(unknown NoncentralChiSquaredUnknown) error {
	c := call{"cdfchn", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, positiveUnit},
		{"x", &d.X, 2, halfLine},
		{"df", &d.DF, 3, parameter},
		{"pnonc", &d.PNonc, 4, lambda},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case NoncentralChiSquaredX:
		return c.set(t.quantile(d.cut().law))
	case NoncentralChiSquaredDF:
		return c.search(search.ChiSquaredDegrees(t.target(), d.PNonc, d.X), varying(&trial.DF, trial.cut))
	case NoncentralChiSquaredPNonc:
		return c.search(search.ChiSquaredNoncentrality(t.target(), d.DF, d.X), varying(&trial.PNonc, trial.cut))
	}
	return c.set(d.cut().tails())
}

func (d *NoncentralChiSquared) cut() cut {
	return at(scalar.NoncentralChiSquared{K: d.DF, Lambda: d.PNonc}, d.X)
}

// NoncentralF is cdffnc, the noncentral F distribution.
// It ignores a Q that does not complement P.
type NoncentralF struct {
	P, Q     float64 // the CDF and its complement
	F        float64 // the point, at least 0
	DFN, DFD float64 // the degrees of freedom of the numerator and the denominator
	PNonc    float64 // the noncentrality λ, from 0 to 1e24
}

// A NoncentralFUnknown names what [NoncentralF.Solve] computes. Its value is DCDFLIB's which.
type NoncentralFUnknown int

// The unknowns of [NoncentralF].
const (
	NoncentralFPQ NoncentralFUnknown = iota + 1
	NoncentralFF
	NoncentralFDFN
	NoncentralFDFD
	NoncentralFPNonc
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *NoncentralF) Solve(unknown NoncentralFUnknown) error {
	c := call{"cdffnc", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, positiveUnit},
		{"f", &d.F, 2, halfLine},
		{"dfn", &d.DFN, 3, parameter},
		{"dfd", &d.DFD, 4, parameter},
		{"pnonc", &d.PNonc, 5, lambda},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case NoncentralFF:
		return c.set(t.quantile(d.cut().law))
	case NoncentralFDFN:
		return c.search(search.NumeratorDegrees(t.target(), d.DFD, d.PNonc, d.F), varying(&trial.DFN, trial.cut))
	case NoncentralFDFD:
		return c.search(search.DenominatorDegrees(t.target(), d.DFN, d.PNonc, d.F), varying(&trial.DFD, trial.cut))
	case NoncentralFPNonc:
		return c.search(search.FNoncentrality(t.target(), d.DFN, d.DFD, d.F), varying(&trial.PNonc, trial.cut))
	}
	return c.set(d.cut().tails())
}

func (d *NoncentralF) cut() cut {
	return at(scalar.NoncentralF{D1: d.DFN, D2: d.DFD, Lambda: d.PNonc}, d.F)
}

// NoncentralT is cdftnc, the noncentral t distribution.
// It ignores a Q that does not complement P.
type NoncentralT struct {
	P, Q  float64 // the CDF and its complement
	T     float64 // the point
	DF    float64 // the degrees of freedom, which may be +Inf
	PNonc float64 // the noncentrality δ, from −1e12 to 1e12
}

// A NoncentralTUnknown names what [NoncentralT.Solve] computes. Its value is DCDFLIB's which.
type NoncentralTUnknown int

// The unknowns of [NoncentralT].
const (
	NoncentralTPQ NoncentralTUnknown = iota + 1
	NoncentralTT
	NoncentralTDF
	NoncentralTPNonc
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *NoncentralT) Solve(unknown NoncentralTUnknown) error {
	c := call{"cdftnc", int(unknown), []argument{
		{"p", &d.P, 1, positiveUnit},
		{"q", &d.Q, 1, positiveUnit},
		{"t", &d.T, 2, line},
		{"df", &d.DF, 3, degreesOfT},
		{"pnonc", &d.PNonc, 4, delta},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case NoncentralTT:
		return c.set(t.quantile(d.cut().law))
	case NoncentralTDF:
		return c.search(search.NoncentralTDegrees(t.target(), d.PNonc, d.T), varying(&trial.DF, trial.cut))
	case NoncentralTPNonc:
		return c.search(search.TNoncentrality(t.target(), d.DF, d.T), varying(&trial.PNonc, trial.cut))
	}
	return c.set(d.cut().tails())
}

func (d *NoncentralT) cut() cut {
	return at(scalar.NoncentralT{Nu: d.DF, Delta: d.PNonc}, d.T)
}
