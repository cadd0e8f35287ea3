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
	sums() sums
	// longTail and longSlope are for a mixture of too many terms to sum.
	longTail(mu Pair, centre, side Vec, as Finish) Vec
	longSlope(mu Pair, centre Vec) Tail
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

func (l gammaLadder) sums() sums { return gammaSums }

func (l gammaLadder) terms(mu Vec) terms {
	return terms{a: l.a, total: Exactly(mu.Const(0)), x: Exactly(Halved(l.x)), mu: Exactly(mu)}
}

// A betaLadder is at the odds u·v/b.
type betaLadder site

func (l betaLadder) first() beta.Spot { return beta.SpotOfProduct(l.u, l.v, Exactly(l.a), l.b) }

func (l betaLadder) at(shift Vec) beta.Spot { return spotOnLadder(l, shift) }

// studentPoint is the first point, where a is ½.
func (l betaLadder) studentPoint() beta.Point {
	return beta.Point{Place: beta.PlaceProduct(l.u, l.v, Exactly(l.a), l.b), Shapes: beta.ExactShapes(l.a, l.b), Scale: beta.StudentScale(l.b)}
}

func (l betaLadder) central(shift, side Vec, as Finish) Vec {
	return as.Of(beta.TailAt(l.at(shift)), side)
}
func (l betaLadder) logSlope(shift Vec) Pair { return l.at(shift).Exponent }

func (l betaLadder) sums() sums { return betaSums }

// terms takes the rounded x of the first point.
func (l betaLadder) terms(x Vec, mu Pair) terms {
	total, share := betaRatios(l, x)
	return terms{l.a, total, share, mu}
}

var (
	timesShape = Stage("TimesShape", ShortChain, func(exponent Pair, a, shift Vec) Pair {
		return exponent.Add(LogPair(Sum(a, shift))).Finite()
	})
	shifted      = Stage("Shifted", ShortChain, Sum)
	spotOnLadder = Routine("SpotOnLadder", func(l betaLadder, shift Vec) beta.Spot { return beta.SpotOfProduct(l.u, l.v, shifted(l.a, shift), l.b) })
	// withRemainder completes a lower sum whose weights have run out. What is left is a central tail,
	// and its last term is all that the tail's continued fraction lacks.
	withRemainder = Stage("WithRemainder", SideBySide, func(l betaLadder, sum, last, shift Vec) Vec {
		w, a := l.u.Mul(l.v), l.a.Add(shift.Sub(1))
		inverse := w.Add(l.b).Inv()
		return beta.Fraction(w.Mul(inverse), a.Sub(w).Mul(l.b).Mul(inverse), a, l.b).MulSub(a, 1).MulAdd(last, sum)
	})
	betaRatios = Stage("BetaRatios", ManyValues, func(l betaLadder, x Vec) (total, share Pair) {
		w := Product(l.u, l.v)
		whole := w.Add(Exactly(l.b))
		lost := x.NegMulAdd(whole.Lo, x.NegMulAdd(whole.Hi, w.Hi).Add(w.Lo)).Div(whole.Hi)
		total, share = Sum(l.a, l.b), Pair{Hi: x, Lo: lost.Abs().Less(x.Mul(0x1p-51)).Select(lost, 0)}
		total.Hi.Greater(hugeShape).Or(x.Less(0x1p-900)).If(Assigned(&total, &share), func() {
			// Only the product counts, which may be in range where x has underflowed. If it is tiny,
			// so is every step after the first, and then any total will do.
			product := Choose(x.Greater(0x1p-900), share.Mul(total), w.Add(Exactly(l.a.Mul(x)))).Tight()
			total = Exactly(product.Hi.Greater(0x1p-800).Select(hugeShape, 1))
			share = product.Scale(total.Hi.Inv())
		})
		return total, share
	})
)
