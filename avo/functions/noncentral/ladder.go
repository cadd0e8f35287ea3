package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
)

// A ladder is one point in the central distributions with the shapes a + j.
type ladder interface {
	// central finishes the tail for the shape a + shift.
	central(shift, side Vec, as Finish) Vec
	// logSlope is the logarithm of that tail's derivative in log w, which is gⱼ·(a + j).
	logSlope(shift Vec) Pair
}

// A gammaLadder is at x/2.
type gammaLadder struct{ x, a Vec }

func (l gammaLadder) at(shift Vec) gamma.Point {
	return gamma.Point{X: l.x, Shape: l.a, Rate: l.x.Const(0.5), Offset: shift}
}

func (l gammaLadder) central(shift, side Vec, as Finish) Vec {
	return gamma.FinishedTail[as](l.at(shift), side)
}

func (l gammaLadder) logSlope(shift Vec) Pair { return timesShape(l.at(shift).Exponent(), l.a, shift) }

func (l gammaLadder) terms(mu Vec) terms {
	zero := mu.Const(0)
	return terms{a: l.a, c0: Halved(l.x), c1: zero, mu: mu, drift: zero, meanDrift: zero}
}

// A betaLadder is at the odds u·v/b.
type betaLadder site

// first is the point for j = 0, given the scale there.
func (l betaLadder) first(scale Pair) beta.Point {
	_, place := placeOnLadder(l, l.a.Const(0))
	return beta.Point{Place: place, Shapes: beta.ExactShapes(l.a, l.b), Scale: scale}
}

func (l betaLadder) at(shift Vec) beta.Point {
	a, place := placeOnLadder(l, shift)
	return beta.Point{Place: place, Shapes: beta.Shapes{A: a, B: Exactly(l.b)}, Scale: beta.Scale(a.Hi, l.b)}
}

func (l betaLadder) central(shift, side Vec, as Finish) Vec {
	return as.Of(beta.TailAt(l.at(shift)), side)
}
func (l betaLadder) logSlope(shift Vec) Pair { return l.at(shift).Exponent() }

// terms takes the rounded x of the first point. It works out the drift for the step halfway
// to the largest term.
func (l betaLadder) terms(x, centre Vec, mu Pair) terms {
	c0, drift, meanDrift := betaRatios(l, x, centre, mu)
	return terms{l.a, c0, x, mu.Hi, drift, meanDrift}
}

var (
	timesShape = Stage("TimesShape", ShortChain, func(exponent Pair, a, shift Vec) Pair {
		return exponent.Add(LogPair(Sum(a, shift))).Finite()
	})
	placeOnLadder = Stage("PlaceShifted", ManyBranches, func(l betaLadder, shift Vec) (Pair, beta.Place) {
		shifted := Sum(l.a, shift)
		return shifted, beta.PlaceOfProduct(l.u, l.v, shifted, l.b, func(p beta.Place) beta.Place { return p })
	})
	betaRatios = Stage("BetaRatios", ManyValues, func(l betaLadder, x, centre Vec, mu Pair) (c0, drift, meanDrift Vec) {
		w := Product(l.u, l.v)
		total := w.Add(Exactly(l.b))
		lost := x.NegMulAdd(total.Lo, x.NegMulAdd(total.Hi, w.Hi).Add(w.Lo)).Div(total.Hi)
		lost = lost.Abs().Less(x.Mul(0x1p-51)).Select(lost, 0)
		c := Pair{Hi: x, Lo: lost}.Mul(Sum(l.a, l.b))
		// Beside a huge b, x may have underflowed where b·x has not.
		c = Choose(x.Greater(0x1p-900), c, w.Add(Exactly(l.a.Mul(x)))).Tight()
		j := centre.Mul(0.5)
		drift = j.MulAdd(lost, c.Lo).Div(j.MulAdd(x, c.Hi).AtLeast(0x1p-900))
		return c.Hi, drift.Mul(termsInEachTurn), mu.Lo.Div(mu.Hi.AtLeast(0x1p-900)).Mul(termsInEachTurn)
	})
)
