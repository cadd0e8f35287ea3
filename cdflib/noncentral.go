package cdflib

import "github.com/ogive-go/ogive/asm"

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
	var o outcome
	d.P, d.Q, d.X, d.DF, d.PNonc, o.status, o.bound = asm.Cdfchn(float64(unknown), d.P, d.Q, d.X, d.DF, d.PNonc)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdfchn", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"x", d.X, 2}, {"df", d.DF, 3}, {"pnonc", d.PNonc, 4}})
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
	var o outcome
	d.P, d.Q, d.F, d.DFN, d.DFD, d.PNonc, o.status, o.bound = asm.Cdffnc(float64(unknown), d.P, d.Q, d.F, d.DFN, d.DFD, d.PNonc)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdffnc", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"f", d.F, 2}, {"dfn", d.DFN, 3}, {"dfd", d.DFD, 4}, {"pnonc", d.PNonc, 5}})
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
	var o outcome
	d.P, d.Q, d.T, d.DF, d.PNonc, o.status, o.bound = asm.Cdftnc(float64(unknown), d.P, d.Q, d.T, d.DF, d.PNonc)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdftnc", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"t", d.T, 2}, {"df", d.DF, 3}, {"pnonc", d.PNonc, 4}})
}
