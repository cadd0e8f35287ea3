package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/simd"
)

// Shapes beyond 2^±1000 are moved inward, as for the central distributions. A power says by
// what power of Inward a moved result is too large.

// Beyond a tiny first shape, the upper tail and the density are in proportion to that shape and
// to the mean together. So a small mean is raised with it. A larger one leaves the shape no part
// to play.
func raisedMean(lambda Vec, isRaised Mask) (mean, power Vec) {
	together := isRaised.And(lambda.Less(0x1p-200))
	return Half(lambda.Mul(together.Select(Inward, 1))), Flag(together)
}

func loweredUpper(total, power Vec) Vec {
	return total.Mul(total.Less(0).And(power.Greater(0)).Select(1/Inward, 1))
}

func loweredLog(logarithm, power Vec) Vec {
	return logarithm.Sub(LogInward(power).Hi).Sub(LogInward(power).Lo)
}

func loweredDensity(t Tail, power Vec) Tail {
	return Tail{Exponent: MovedBack(t.Exponent, power.Const(1), power), Factor: t.Factor}
}

// A huge k hides the noncentrality, and the distribution is a step at k.
func (d ChiSquared) moved(x Vec) gammaLadder {
	isTiny := d.K.Less(1)
	return gammaLadder{x.Mul(isTiny.Select(1, 1/Inward)), Half(d.K.Mul(isTiny.Select(Inward, 1/Inward)))}
}

var extremeChiSquaredMixture = Routine("ExtremeChiSquaredMixture", func(d ChiSquared, x, want Vec) Vec {
	mean, power := raisedMean(d.Lambda, d.K.Less(1))
	return loweredUpper(chiSquaredMixture(d.moved(x), mean, want), power)
})

func (d ChiSquared) extremeFarTail(x, want Vec) Vec {
	mean, power := raisedMean(d.Lambda, d.K.Less(1))
	return loweredLog(farChiSquaredMixture(d.moved(x), mean, want), want.Less(0).Select(power, 0))
}

// Near 0 the density is e^(−μ)·(a + μx/2)/x, which stays as it is if x is raised with a.
var extremeChiSquaredDensity = Routine("ExtremeChiSquaredDensity", func(d ChiSquared, x Vec) Tail {
	isNear := x.Less(0x1p-300)
	mean, power := raisedMean(d.Lambda, d.K.Less(1).AndNot(isNear))
	return loweredDensity(chiSquaredDensity(d.moved(x.Mul(isNear.Select(Inward, 1))), mean), power)
})

// A movedF says by flags which of its shapes were raised.
type movedF struct {
	ladder           betaLadder
	raisesA, raisesB Vec
	lacking          Vec // from the upper tail, where neither factor of the odds can be halved
}

func (d F) moved(f Vec) movedF {
	m, d1, d2 := d.central().Move()
	raisesA, raisesB := m.Raises()
	a, b := Half(d1.Mul(m.A)), Half(d2.Mul(m.B))
	// The odds are u·v/b. Raising must leave them as they are, and halving may round, so
	// the larger factor is halved.
	whole := d1.Mul(m.A.AtMost(1)).Mul(m.B.AtLeast(1))
	halvesF, halvesNone := raisesA.And(f.Greater(whole)), whole.AtLeast(f).Less(0x1p-1021).And(f.Greater(0))
	half := halvesNone.Select(1, 0.5)
	l := betaLadder{whole.Mul(halvesF.Select(1, half)).AtLeast(Smallest), f.Mul(halvesF.Select(half, 1)), d.D1.Less(Inf).Select(a, NaN), b}
	return movedF{l, Flag(raisesA), Flag(raisesB), halvesNone.Select(a.Mul(Ln2.Hi), 0)}
}

func (m movedF) raisesOnlyA() Mask { return m.raisesA.Greater(m.raisesB) }

// fixedShare is the part of the lower tail's first term that raising b leaves as it is. With two
// tiny shapes that is all of it, since it depends on their ratio alone.
func (m movedF) fixedShare() Vec {
	l := m.ladder
	return m.raisesA.Mul(m.raisesB).Greater(0).And(PositiveFinite(l.v)).Select(l.b.Div(l.a.Add(l.b)), 0)
}

// lowered undoes the raising of a second shape in a magnified lower tail, of which all but
// the fixed part is in proportion to that shape. loweredFar does the same in logarithms.
func lowered(total, fixed Vec) Vec { return total.Sub(fixed).MulAdd(1/Inward, fixed) }

func loweredFar(total, fixed Vec) Vec { return logOfSum(loweredLog(total, total.Const(1)), fixed) }

var extremeFMixture = Routine("ExtremeFMixture", func(d F, f, want Vec) Vec {
	m := d.moved(f)
	mean, power := raisedMean(d.Lambda, m.raisesOnlyA())
	total := fMixture(m.ladder, mean, want)
	total = total.Less(0).Select(m.lacking.NegMulAdd(Magnification, total), total)
	fixed := ExpTimes(Exactly(mean.Neg()), m.fixedShare().Mul(Magnification))
	return total.Greater(0).And(m.raisesB.Greater(0)).Select(lowered(total, fixed), loweredUpper(total, power))
})

func (d F) extremeFarTail(f, want Vec) Vec {
	m := d.moved(f)
	mean, power := raisedMean(d.Lambda, m.raisesOnlyA())
	total := farFMixture(m.ladder, mean, want)
	lower := m.raisesB.Greater(0).Select(loweredFar(total, logOf(m.fixedShare()).Sub(mean)), total)
	return want.Greater(0).Select(lower, loweredLog(logOfSum(total, logOf(m.lacking)), power))
}

// Near 0 the density is in proportion to a + μ·a·f, so there the odds are raised with a.
var extremeFDensity = Routine("ExtremeFDensity", func(d F, f Vec) Tail {
	m := d.moved(f)
	l := m.ladder
	isNear := m.raisesOnlyA().And(d.D1.Mul(f).Mul(d.Lambda.AtLeast(1)).Less(l.b.AtMost(1).Mul(0x1p-160)))
	l.u, l.v = isNear.Select(l.a, l.u), isNear.Select(f, l.v)
	mean, power := raisedMean(d.Lambda, m.raisesOnlyA().AndNot(isNear))
	power = isNear.Or(m.raisesB.Greater(0)).Select(Flag(f.Greater(0)), power)
	return loweredDensity(fDensity(l, mean, f), power)
})

// moved moves only a tiny ν, since a huge one has been capped. It takes t along where that fits.
// Where it does not, the lower tail lacks b times the change in the log odds.
func (d T) moved(t Vec) (movedT, b, lacking Vec) {
	isTiny, fits := d.Nu.Less(1), t.Abs().Less(0x1p900)
	b = isTiny.Select(d.Nu.Mul(Inward), normalDegrees).Mul(0.5)
	return t.Mul(isTiny.And(fits).Select(0x1p50, 1)), b, isTiny.AndNot(fits).Select(b.Mul(100*Ln2.Hi), 0)
}

// isInner holds for the tail that reaches from beyond δ past 0 to t. With a tiny ν, that is Φ(−|δ|),
// and a part in proportion to ν.
func (d T) isInner(t, side Vec) Mask {
	return d.Nu.Less(1).And(side.Xor(t.Sign()).Greater(0)).And(d.Delta.Xor(t.Sign()).Greater(0)).And(t.Abs().Less(Inf))
}

var extremeStudentMixture = Routine("ExtremeStudentMixture", func(d T, t, want Vec) Vec {
	movedT, b, lacking := d.moved(t)
	moved := studentMixture(movedT, b, d.Delta, want)
	inner := lowered(lacking.MulAdd(Magnification, moved.Abs()), normal.Ndtr(d.Delta.Abs().Neg()).Mul(Magnification))
	return d.isInner(t, moved).Select(inner.Xor(t.Sign()), moved)
})

func (d T) extremeFarTail(t, want Vec) Vec {
	movedT, b, lacking := d.moved(t)
	total := farStudentMixture(movedT, b, d.Delta, want)
	return d.isInner(t, want).Select(loweredFar(logOfSum(total, logOf(lacking)), normal.LogNdtr(d.Delta.Abs().Neg())), total)
}

var extremeStudentDensity = Routine("ExtremeStudentDensity", func(d T, t Vec) Tail {
	movedT, b, lacking := d.moved(t)
	return loweredDensity(studentDensity(movedT, b, d.Delta), d.Nu.Less(1).Select(lacking.Greater(0).Select(1, 0.5), 0))
})

// A noncentrality within the limits does not show beside 2³⁰⁰ degrees of freedom, nor in a
// logarithm below −2²⁰⁰. There the central distribution takes over, which knows its own extremes.
var looksCentral = Stage("LooksCentral", ShortChain, func(result, x, df, lambda Vec) Vec {
	return Flag(df.Greater(0x1p300).Or(result.Less(-0x1p200)).And(IsValid(df, lambda)).And(PositiveFinite(x)))
})

func unlessCentral(result, x, df, lambda Vec, central func() Vec) Vec {
	return simd.Seldom(looksCentral(result, x, df, lambda), result, central)
}

var looksNearlyCentral = Stage("LooksNearlyCentral", ShortChain, func(logarithm, t Vec) Vec {
	return Flag(logarithm.Less(-0x1p140).And(t.Abs().Less(Inf)))
})

// unlessNearlyCentral mends a logarithm so far out that the cap on ν would show. There δ only
// adds δ·t·s to the central one, where s² = ν/(ν + t²) is the likeliest χ²/ν.
func (d T) unlessNearlyCentral(logarithm, t Vec, central func() Vec) Vec {
	return simd.Seldom(looksNearlyCentral(logarithm, t), logarithm, func() Vec {
		ts := t.Square().Inv().Add(d.Nu.Inv()).Sqrt().Inv().AtMost(0x1p600).Xor(t.Sign())
		return ts.MulAdd(d.Delta, central())
	})
}
