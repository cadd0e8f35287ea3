package kernels

// A mixture's tail is its magnified total, with its side for a sign.

// Beyond a tiny first shape, the upper tail is in proportion to that shape and to the mean
// together. So a small mean is raised with it. A larger one leaves the shape no part to play.
func raisedMean(lambda vec, isRaised mask) (mean, upperFactor vec) {
	together := isRaised.And(lambda.Less(0x1p-200))
	return half(lambda.Mul(together.Select(inward, 1))), together.Select(1/inward, 1)
}

// A huge k hides the noncentrality, and the distribution is a step at k.
var extremeChiSquaredMixture = routine("ExtremeChiSquaredMixture", func(d noncentralChiSquared, x, want vec) tail {
	isTiny := d.k.Less(1)
	mean, upperFactor := raisedMean(d.lambda, isTiny)
	ladder := gammaLadder{x.Mul(isTiny.Select(1, 1/inward)), half(d.k.Mul(isTiny.Select(inward, 1/inward)))}
	t := chiSquaredMixture(ladder, mean, want)
	return tail{t.exponent, t.factor.Mul(t.factor.Less(0).Select(upperFactor, 1))}
})

// lowered undoes the raising of a second shape in a magnified lower tail, of which all but
// the fixed part is in proportion to that shape.
func lowered(total, fixed vec) vec { return total.Sub(fixed).MulAdd(1/inward, fixed) }

var extremeFMixture = routine("ExtremeFMixture", func(d noncentralF, f, want vec) tail {
	m, d1, d2 := fisher{d.d1, d.d2}.move()
	raisesA, raisesB := m.raises()
	a, b := half(d1.Mul(m.a)), half(d2.Mul(m.b))
	mean, upperFactor := raisedMean(d.lambda, raisesA.AndNot(raisesB))

	// The odds are u·v/b. Raising must leave them as they are, and halving d1 may round.
	halvesF := raisesA.And(f.Greater(1))
	u := d1.Mul(m.a.AtMost(1)).Mul(m.b.AtLeast(1)).Mul(halvesF.Select(1, 0.5)).AtLeast(smallest)
	t := fMixture(betaLadder{u, f.Mul(halvesF.Select(0.5, 1)), d.d1.Less(inf).Select(a, nan), b}, mean, want)

	// With two tiny shapes, the term for j = 0 depends on their ratio alone.
	first := expTimes(exactly(mean.Neg()), b.Div(a.Add(b)).Mul(magnification))
	fixed := m.raisesBoth().And(positiveFinite(f)).Select(first, 0)
	lower := m.b.Greater(1).Select(lowered(t.factor, fixed), t.factor)
	return tail{t.exponent, t.factor.Greater(0).Select(lower, t.factor.Mul(upperFactor))}
})

// Only a tiny ν is moved, since a huge one has been capped. The tail that reaches from
// beyond δ past 0 to t is Φ(−|δ|), and a part in proportion to ν and to the log odds.
var extremeStudentMixture = routine("ExtremeStudentMixture", func(d noncentralT, t, want vec) tail {
	isTiny := d.nu.Less(1)
	fits := t.Abs().Less(0x1p900)
	b := isTiny.Select(d.nu.Mul(inward), normalDegrees).Mul(0.5)
	lacking := isTiny.AndNot(fits).Select(b.Mul(100*ln2.hi*magnification), 0)
	moved := studentMixture(t.Mul(isTiny.And(fits).Select(0x1p50, 1)), b, d.delta, want)

	total, side := moved.factor.Xor(t.Sign()), t.Sign()
	isInner := d.nu.Less(1).And(total.Greater(0)).And(d.delta.Xor(side).Greater(0)).And(t.Abs().Less(inf))
	total = isInner.Select(lowered(total.Add(lacking), ndtr(d.delta.Abs().Neg()).Mul(magnification)), total)
	return tail{moved.exponent, total.Xor(side)}
})
