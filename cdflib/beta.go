package cdflib

import (
	"github.com/ogive-go/ogive/internal/search"
	"github.com/ogive-go/ogive/scalar"
)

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
	c := call{"cdfbet", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, unit},
		{"x", &d.X, 2, unit},
		{"y", &d.Y, 2, unit},
		{"a", &d.A, 3, parameter},
		{"b", &d.B, 4, parameter},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case BetaXY:
		return c.set(t.betaQuantile(d.A, d.B))
	case BetaA:
		return c.search(search.BetaA(t.target(), d.B, d.X, d.Y), varying(&trial.A, trial.cut))
	case BetaB:
		return c.search(search.BetaB(t.target(), d.A, d.X, d.Y), varying(&trial.B, trial.cut))
	}
	return c.set(d.cut().tails())
}

func (d *Beta) cut() cut { return betaAt(d.A, d.B, pair{d.X, d.Y}) }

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
	c := call{"cdff", int(unknown), []argument{
		{"p", &d.P, 1, unit},
		{"q", &d.Q, 1, positiveUnit},
		{"f", &d.F, 2, halfLine},
		{"dfn", &d.DFN, 3, parameter},
		{"dfd", &d.DFD, 4, parameter},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case FF:
		return c.set(t.quantile(d.cut().law))
	case FDFN:
		return c.search(search.NumeratorDegrees(t.target(), d.DFD, 0, d.F), varying(&trial.DFN, trial.cut))
	case FDFD:
		return c.search(search.DenominatorDegrees(t.target(), d.DFN, 0, d.F), varying(&trial.DFD, trial.cut))
	}
	return c.set(d.cut().tails())
}

func (d *F) cut() cut { return at(scalar.F{D1: d.DFN, D2: d.DFD}, d.F) }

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
	c := call{"cdft", int(unknown), []argument{
		{"p", &d.P, 1, positiveUnit},
		{"q", &d.Q, 1, positiveUnit},
		{"t", &d.T, 2, line},
		{"df", &d.DF, 3, degreesOfT},
	}}
	if err := c.check(); err != nil {
		return err
	}
	t, trial := c.given(), *d
	switch unknown {
	case StudentsTT:
		return c.set(t.quantile(d.cut().law))
	case StudentsTDF:
		return c.search(search.StudentDegrees(t.target(), d.T), varying(&trial.DF, trial.cut))
	}
	return c.set(d.cut().tails())
}

func (d *StudentsT) cut() cut { return at(scalar.StudentsT{Nu: d.DF}, d.T) }
