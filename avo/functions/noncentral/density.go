package noncentral

import (
	. "github.com/ogive-go/ogive/avo/formula"
)

// A noncentral density is the mixture of the central ones, Σ wⱼgⱼ·(a + j), over the point.

var densityRegimes = append(Classes("Summed", 9), "Long", "Opposite", "Edge")

// A densityPlan has the density itself at an edge.
type densityPlan struct {
	regime, centre Vec
	atEdge         Tail
}

// densityPlan takes the central density at the edges.
func (s site) densityPlan(mu Vec, inside Mask, atEdge Tail, contourStart float64) densityPlan {
	is := densityRegimes.Named
	centre, _, _ := s.peak(mu)
	regime := s.isLong(centre, centre, contourStart).Select(is("Long"), densityRegimes.Ranked("Summed", RoughSqrt(centre).Mul(1.1)))
	atEdge = Tail{Exponent: Exactly(atEdge.Exponent.Hi.Sub(mu)), Factor: isWithinLimit(mu).Select(atEdge.Factor, NaN)}
	return densityPlan{inside.And(isWithinLimit(mu)).Select(regime, is("Edge")), centre, atEdge}
}

// A slopeSum is the derivative of a tail in log w, as e^(exponent − μ)·sum/divisor.
type slopeSum struct {
	exponent     Pair
	sum, divisor Vec
}

// evaluate divides the derivative by x. It takes the sum term by term from bySums.
func (p densityPlan) evaluate(l ladder, mu Pair, x Vec, bySums func() slopeSum) (t Tail, regime Choice) {
	t, regime = p.atEdge, densityRegimes.Choose(p.regime)
	regime.When("Summed", Assigned(&t), func() { t = densityOfSum(bySums(), mu, x) })
	regime.When("Long", Assigned(&t), func() {
		s := l.longSlope(mu, p.centre)
		t = densityOfSum(slopeSum{s.Exponent, s.Factor, x.Const(1)}, Exactly(x.Const(0)), x)
	})
	return t, regime
}

var (
	densityOfSum = Stage("DensityOfSum", ManyBranches, func(s slopeSum, mu Pair, x Vec) Tail {
		t := Tail{Exponent: s.exponent.Sub(mu).Finite().Retight(), Factor: s.sum.Div(s.divisor).Div(x)}
		fits := t.Exponent.Hi.Abs().Less(700).And(t.Factor.AtMost(s.sum).Greater(0x1p-900)).And(t.Factor.Less(0x1p900))
		fits.Not().If(Assigned(&t), func() {
			rest := Log(s.sum).Sub(Log(s.divisor)).Sub(Log(x))
			t = Tail{Exponent: t.Exponent.Finite().Add(rest).Finite().Retight(), Factor: s.sum.MulAdd(0, 1)}
		})
		return t
	})
	chiSquaredDensityPlan = Stage("ChiSquaredDensityPlan", ManyBranches, func(l gammaLadder, mu Vec) densityPlan {
		return l.site().densityPlan(mu, l.isValid().And(PositiveFinite(l.x)), AtEdges(l.isValid(), l.x.Equal(0), l.a, mu.Const(0.5)), chiSquaredContours)
	})
	fDensityPlan = Stage("FDensityPlan", ManyBranches, func(l betaLadder, mu Vec) densityPlan {
		return site(l).densityPlan(mu, l.isValid().And(PositiveFinite(l.v)), AtEdges(l.isValid(), l.v.Equal(0), l.a, mu.Const(1)), fContours)
	})

	chiSquaredDensity = Routine("ChiSquaredMixedDensity", func(l gammaLadder, mean Vec) Tail {
		zero := mean.Const(0)
		t, _ := chiSquaredDensityPlan(l, mean).evaluate(l, Exactly(mean), l.x, func() slopeSum {
			return slopeSum{l.at(zero).Exponent(), l.sums().slopes(l.terms(mean), zero), mean.Const(1)}
		})
		return t
	})
	fDensity = Routine("FMixedDensity", func(l betaLadder, mean, f Vec) Tail {
		plan, mu := fDensityPlan(l, mean), Exactly(mean)
		t, _ := plan.evaluate(l, mu, f, func() slopeSum {
			p := l.first()
			return slopeSum{p.Exponent, l.sums().slopes(l.terms(p.X, mu), mean.Const(0)), l.a}
		})
		return t
	})
)
