package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A shape below tinyBetaShape is multiplied by betaLift, which leaves it so small
// that the density and the tail away from it are still proportional to it. If
// the other shape is below smallBetaShape it is lifted too, and then the tails,
// which depend on the shapes' ratio alone, do not change.
const (
	tinyBetaShape  = 0x1p-800
	smallBetaShape = 0x1p-400
	betaLift       = 0x1p300
)

// A betaLaw is a beta distribution, ready to evaluate. Its shapes are
// double-doubles because k + 1 and n − k need not be float64s.
type betaLaw struct {
	a, b             dd.Float
	liftedA, liftedB bool // the shape includes the factor betaLift
}

// newBetaLaw returns the law whose shapes are a·unit and b·unit, which may be too
// small for a float64. The unit is 1 or 1/2.
func newBetaLaw(a, b, unit float64) betaLaw {
	law := betaLaw{a: dd.From(a), b: dd.From(b)}
	law.lift()
	law.a, law.b = law.a.MulFloat64(unit), law.b.MulFloat64(unit)
	return law
}

// lift raises tiny shapes.
func (l *betaLaw) lift() {
	if l.a.Hi >= tinyBetaShape && l.b.Hi >= tinyBetaShape {
		return
	}
	if l.liftedA = l.a.Hi < smallBetaShape; l.liftedA {
		l.a = l.a.MulFloat64(betaLift)
	}
	if l.liftedB = l.b.Hi < smallBetaShape; l.liftedB {
		l.b = l.b.MulFloat64(betaLift)
	}
}

// size returns a·b/(a + b). Where it is large, it is the variance of λ.
func (l *betaLaw) size() dd.Float {
	small, large := l.a, l.b
	if small.Hi > large.Hi {
		small, large = large, small
	}
	return small.Div(small.Div(large).AddFloat64(1))
}

// roughSize is size to a few ULP.
func (l *betaLaw) roughSize() float64 { return 1 / (1/l.a.Hi + 1/l.b.Hi) }

// sizeReaches reports whether roughSize is at least limit, mostly without dividing.
func (l *betaLaw) sizeReaches(limit float64) bool {
	return l.a.Hi >= limit && l.b.Hi >= limit && l.roughSize() >= limit
}

// From hugeBetaSize on, the law is so narrow that double-double arithmetic no
// longer places a point in it, and it is as good as normal.
const hugeBetaSize = 0x1p70

// A betaPoint is a point x of a beta distribution, strictly between 0 and 1.
type betaPoint struct {
	betaLaw
	x, y   wide     // y is 1 − x
	lambda dd.Float // a·y − b·x, which is positive below the mean
}

// betaAt returns the point x of the law with shapes a and b, for 0 < x < 1.
// It is inlined, so the point stays on the caller's stack and is never copied.
func betaAt(a, b dd.Float, x float64) *betaPoint { return new(betaPoint).place(a, b, x) }

// place is betaAt, on a blank point.
func (p *betaPoint) place(a, b dd.Float, x float64) *betaPoint {
	p.a, p.b = a, b
	p.lift()
	p.x, p.y = widen(dd.From(x)), wide{m: dd.Sum(1, -x)}
	if a, b = p.a, p.b; !p.sizeReaches(hugeBetaSize) {
		p.lambda = a.Mul(p.y.m).Sub(b.MulFloat64(x))
	} else {
		p.lambda = dd.Total(a, dd.Product(a.Hi, -x), dd.Product(b.Hi, -x), dd.Product(a.Lo, -x), dd.Product(b.Lo, -x))
	}
	return p
}

// atOdds returns the point at which x/y is odds. From hugeBetaSize on, λ is the caller's to mend.
func (l betaLaw) atOdds(odds wide) betaPoint {
	x, y := wide{m: one}, wide{m: one}
	switch {
	case odds.n > 0:
		y = y.over(odds)
	case odds.n < 0:
		x = odds
	default:
		y.m = one.Div(odds.m.AddFloat64(1))
		x.m = odds.m.Mul(y.m)
	}
	return betaPoint{l, x, y, y.times(widen(l.a)).narrow().Sub(x.times(widen(l.b)).narrow())}
}

// isUsual reports whether x is positive, and so near 1 that a product of a few such
// numbers is moderate. No usual shape is lifted or reaches hugeBetaSize.
func isUsual(x float64) bool { return x > 0x1p-64 && x < 0x1p64 }

// placeRatio makes p the point at which x/y is f·a/b, where f is the F variable
// or the square of t. It is atOdds for usual a, b and f or t.
func (p *betaPoint) placeRatio(a, b float64, f dd.Float) *betaPoint {
	p.a, p.b = dd.From(a), dd.From(b)
	share := f.MulFloat64(a)
	total := share.AddFloat64(b)
	p.x.m, p.y.m = share.Div(total), p.b.Div(total)
	p.lambda = p.y.m.Mul(f.Neg().AddFloat64(1).MulFloat64(a))
	return p
}

// asLifted returns the same point of the law that truly has the lifted shapes.
func (p betaPoint) asLifted() *betaPoint {
	p.liftedA, p.liftedB = false, false
	return &p
}

// kernel returns xᵃ·yᵇ/B(a, b), which is the density of log(x/y). Stirling's formula
// stands for the gamma function of a large shape, so that nothing large cancels.
func (p *betaPoint) kernel() scaled {
	a, b := p.a, p.b
	switch {
	case p.liftedA || p.liftedB:
		return p.asLifted().kernel().over(dd.From(betaLift))
	case isDirect(a.Hi) && isDirect(b.Hi) && p.x.n == 0 && p.y.n == 0:
		return ofLog(directBetaKernel(a, b, p.x.m, p.y.m))
	case a.Hi < stirlingLimit && b.Hi < stirlingLimit:
		return scaled{p.x.log().MulAdd(a, p.y.log().Mul(b)), binomialCoefficient(a, b).Mul(p.size())}
	case a.Hi < stirlingLimit:
		return lopsidedKernel(a, b, p.x, p.y, p.lambda)
	case b.Hi < stirlingLimit:
		return lopsidedKernel(b, a, p.y, p.x, p.lambda.Neg())
	}
	kernel := scaled{p.deviance().Neg(), invSqrt2Pi.Mul(p.size().Sqrt())}
	return kernel.timesExp(dd.From(stirlingError(a.Hi+b.Hi) - stirlingError(a.Hi) - stirlingError(b.Hi)))
}

// lopsidedKernel is the kernel for a < stirlingLimit ≤ b: the gamma
// distribution's at (a + b)·x, times what vanishes as b grows.
func lopsidedKernel(a, b dd.Float, x, y wide, lambda dd.Float) scaled {
	total := a.Add(b)
	term := poissonTerm(a, x.times(widen(total)))
	exponent := saturatingSum(term.exponent, shareDeviance(b, widen(total), y, lambda).Neg())
	kernel := scaled{exponent, term.factor.Mul(a.Mul(b.Div(total).Sqrt()))}
	return kernel.timesExp(dd.From(stirlingError(total.Hi) - stirlingError(b.Hi)))
}

// deviance returns the logarithm of xᵃ·yᵇ at the mean, less that at p. It may be +Inf.
func (p *betaPoint) deviance() dd.Float {
	total := wide{m: p.a.Add(p.b)}
	if !moderate(total.m.Hi) {
		total = wide{p.a.Ldexp(-headroom).Add(p.b.Ldexp(-headroom)), headroom}
	}
	return saturatingSum(shareDeviance(p.a, total, p.x, p.lambda.Neg()), shareDeviance(p.b, total, p.y, p.lambda))
}

// shareDeviance returns deviance(a, total·x), given that total·x − a is gap.
func shareDeviance(a dd.Float, total, x wide, gap dd.Float) dd.Float {
	if smallGap(a, gap) {
		return devianceOfGap(a, gap)
	}
	return deviance(a, total.times(x))
}

// saturatingSum returns x + y, which may be infinite.
func saturatingSum(x, y dd.Float) dd.Float {
	if sum := x.Hi + y.Hi; math.Abs(sum) > 0x1p1020 {
		return dd.From(sum)
	}
	return x.Add(y)
}
