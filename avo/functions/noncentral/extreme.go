package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// A mixture's tail is its magnified total, with its side for a sign.

// Beyond a tiny first shape, the upper tail is in proportion to that shape and to the mean
// together. So a small mean is raised with it. A larger one leaves the shape no part to play.
func raisedMean(lambda Vec, isRaised Mask) (mean, upperFactor Vec) {
	together := isRaised.And(lambda.Less(0x1p-200))
	return Half(lambda.Mul(together.Select(Inward, 1))), together.Select(1/Inward, 1)
}

// A huge k hides the noncentrality, and the distribution is a step at k.
var extremeChiSquaredMixture = Routine("ExtremeChiSquaredMixture", func(d ChiSquared, x, want Vec) Tail {
	isTiny := d.K.Less(1)
	mean, upperFactor := raisedMean(d.Lambda, isTiny)
	ladder := gammaLadder{x.Mul(isTiny.Select(1, 1/Inward)), Half(d.K.Mul(isTiny.Select(Inward, 1/Inward)))}
	t := chiSquaredMixture(ladder, mean, want)
	return Tail{Exponent: t.Exponent, Factor: t.Factor.Mul(t.Factor.Less(0).Select(upperFactor, 1))}
})

// lowered undoes the raising of a second shape in a magnified lower tail, of which all but
// the fixed part is in proportion to that shape.
func lowered(total, fixed Vec) Vec { return total.Sub(fixed).MulAdd(1/Inward, fixed) }

var extremeFMixture = Routine("ExtremeFMixture", func(d F, f, want Vec) Tail {
	m, d1, d2 := beta.F{D1: d.D1, D2: d.D2}.Move()
	raisesA, raisesB := m.Raises()
	a, b := Half(d1.Mul(m.A)), Half(d2.Mul(m.B))
	mean, upperFactor := raisedMean(d.Lambda, raisesA.AndNot(raisesB))

	// The odds are u·v/b. Raising must leave them as they are, and halving d1 may round.
	halvesF := raisesA.And(f.Greater(1))
	u := d1.Mul(m.A.AtMost(1)).Mul(m.B.AtLeast(1)).Mul(halvesF.Select(1, 0.5)).AtLeast(Smallest)
	t := fMixture(betaLadder{u, f.Mul(halvesF.Select(0.5, 1)), d.D1.Less(Inf).Select(a, NaN), b}, mean, want)

	// With two tiny shapes, the term for j = 0 depends on their ratio alone.
	first := ExpTimes(Exactly(mean.Neg()), b.Div(a.Add(b)).Mul(Magnification))
	fixed := m.RaisesBoth().And(PositiveFinite(f)).Select(first, 0)
	lower := m.B.Greater(1).Select(lowered(t.Factor, fixed), t.Factor)
	return Tail{Exponent: t.Exponent, Factor: t.Factor.Greater(0).Select(lower, t.Factor.Mul(upperFactor))}
})

// Only a tiny ν is moved, since a huge one has been capped. The tail that reaches from
// beyond δ past 0 to t is Φ(−|δ|), and a part in proportion to ν and to the log odds.
var extremeStudentMixture = Routine("ExtremeStudentMixture", func(d T, t, want Vec) Tail {
	isTiny := d.Nu.Less(1)
	fits := t.Abs().Less(0x1p900)
	b := isTiny.Select(d.Nu.Mul(Inward), normalDegrees).Mul(0.5)
	lacking := isTiny.AndNot(fits).Select(b.Mul(100*Ln2.Hi*Magnification), 0)
	moved := studentMixture(t.Mul(isTiny.And(fits).Select(0x1p50, 1)), b, d.Delta, want)

	total, side := moved.Factor.Xor(t.Sign()), t.Sign()
	isInner := d.Nu.Less(1).And(total.Greater(0)).And(d.Delta.Xor(side).Greater(0)).And(t.Abs().Less(Inf))
	total = isInner.Select(lowered(total.Add(lacking), normal.Ndtr(d.Delta.Abs().Neg()).Mul(Magnification)), total)
	return Tail{Exponent: moved.Exponent, Factor: total.Xor(side)}
})
