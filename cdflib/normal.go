package cdflib

import "github.com/ogive-go/ogive/asm"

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
	var o outcome
	d.P, d.Q, d.X, d.Mean, d.SD, o.status, o.bound = asm.Cdfnor(float64(unknown), d.P, d.Q, d.X, d.Mean, d.SD)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdfnor", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"x", d.X, 2}, {"mean", d.Mean, 3}, {"sd", d.SD, 4}})
}
