package cdflib

import "github.com/ogive-go/ogive/asm"

// Beta is cdfbet, the beta distribution.
type Beta struct {
	P, Q float64 // the CDF and its complement
	X, Y float64 // the point, in [0, 1], and its complement
	A, B float64 // the shapes
}

// A BetaUnknown names what [Beta.Solve] computes. Its value is DCDFLIB's which.
type BetaUnknown int

// The unknowns of [Beta].
const (
	BetaPQ BetaUnknown = iota + 1
	BetaXY
	BetaA
	BetaB
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *Beta) Solve(unknown BetaUnknown) error {
	var o outcome
	d.P, d.Q, d.X, d.Y, d.A, d.B, o.status, o.bound = asm.Cdfbet(float64(unknown), d.P, d.Q, d.X, d.Y, d.A, d.B)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdfbet", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"x", d.X, 2}, {"y", d.Y, 2}, {"a", d.A, 3}, {"b", d.B, 4}})
}

// F is cdff, the F distribution.
type F struct {
	P, Q     float64 // the CDF and its complement
	F        float64 // the point, at least 0
	DFN, DFD float64 // the degrees of freedom of the numerator and the denominator
}

// An FUnknown names what [F.Solve] computes. Its value is DCDFLIB's which.
type FUnknown int

// The unknowns of [F].
const (
	FPQ FUnknown = iota + 1
	FF
	FDFN
	FDFD
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *F) Solve(unknown FUnknown) error {
	var o outcome
	d.P, d.Q, d.F, d.DFN, d.DFD, o.status, o.bound = asm.Cdff(float64(unknown), d.P, d.Q, d.F, d.DFN, d.DFD)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdff", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"f", d.F, 2}, {"dfn", d.DFN, 3}, {"dfd", d.DFD, 4}})
}

// StudentsT is cdft, Student's t distribution.
type StudentsT struct {
	P, Q float64 // the CDF and its complement
	T    float64 // the point
	DF   float64 // the degrees of freedom, which may be +Inf
}

// A StudentsTUnknown names what [StudentsT.Solve] computes. Its value is DCDFLIB's which.
type StudentsTUnknown int

// The unknowns of [StudentsT].
const (
	StudentsTPQ StudentsTUnknown = iota + 1
	StudentsTT
	StudentsTDF
)

// Solve computes the unknown from the other fields. Its error is an [*Error].
func (d *StudentsT) Solve(unknown StudentsTUnknown) error {
	var o outcome
	d.P, d.Q, d.T, d.DF, o.status, o.bound = asm.Cdft(float64(unknown), d.P, d.Q, d.T, d.DF)
	if o.status == 0 {
		return nil
	}
	return o.explain("cdft", int(unknown), []argument{{"p", d.P, 1}, {"q", d.Q, 1}, {"t", d.T, 2}, {"df", d.DF, 3}})
}
