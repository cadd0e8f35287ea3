// Package noncentral describes the noncentral χ², F and t distributions.
package noncentral

import (
	"slices"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	tuning := BlocksFrom(12)
	return slices.Concat(
		TailMethods[ChiSquared]("NoncentralChiSquared", tuning),
		TailMethods[F]("NoncentralF", tuning),
		TailMethods[T]("NoncentralT", tuning))
}

type ChiSquared struct{ K, Lambda Vec }

var (
	chiSquaredPlan    = Stage("ChiSquaredPlan", ManyBranches, planChiSquared)
	chiSquaredMixture = Routine("ChiSquaredMixture", func(l gammaLadder, mean, want Vec) Tail {
		zero, one, mu := mean.Const(0), mean.Const(1), Exactly(mean)
		plan := chiSquaredPlan(l.x, l.a, mean, want)
		total, _ := plan.evaluate(l, mu, func(regime Choice) Vec {
			terms := mixture{l.a, mean.Const(Inf), Halved(l.x), mean, zero}
			start := mixtureStart{exponent: l.at(zero).Exponent(), divisor: one, share: one}
			return terms.addTo(zero, regime, l, mu, start, func() Vec { return l.central(zero, UpperSide(mean)) })
		})
		return asMixtureTail(total, plan.side)
	})
)

func (d ChiSquared) Tail(x, side Vec, as Finish) Vec {
	result := as.Of(chiSquaredMixture(gammaLadder{x, Halved(d.K)}, Halved(d.Lambda), side), side)
	return UnlessExtreme(d.K, d.K, result, func() Vec { return as.Of(extremeChiSquaredMixture(d, x, side), side) })
}

func (d ChiSquared) Quantile(p, side Vec) Vec {
	return roots.Seek(p, side, func(x, side Vec) Vec { return d.Tail(x, side, AsMagnified) }).FromGuess(func(p Vec) roots.Guess {
		return roots.PositiveQuantile(p, d.K.Add(d.Lambda), relativeSpread(d.K, d.Lambda)).Needing(IsValid(d.K, d.Lambda))
	}, 0, Inf)
}

type F struct{ D1, D2, Lambda Vec }

var (
	fPlan    = Stage("FPlan", ManyBranches, planF)
	fMixture = Routine("FMixture", func(l betaLadder, mean, want Vec) Tail {
		zero, one, mu := mean.Const(0), mean.Const(1), Exactly(mean)
		plan := fPlan(l, mean, want)
		total, _ := plan.evaluate(l, mu, func(regime Choice) Vec {
			p := l.first(beta.Scale(l.a, l.b))
			start := mixtureStart{exponent: p.Exponent(), divisor: l.a, share: one}
			return mixture{l.a, l.b, p.Place.X, mean, zero}.addTo(zero, regime, l, mu, start, upperCentral(p, regime))
		})
		return asMixtureTail(total, plan.side)
	})
)

// upperCentral computes the upper tails at once, so that the point need not be kept.
func upperCentral(p beta.Point, regime Choice) func() Vec {
	var central Vec
	regime.When("ShortUpper to Upper", Assigned(&central), func() { central = AsMagnified.Of(beta.TailAt(p), UpperSide(p.Place.X)) })
	return func() Vec { return central }
}

func (d F) Tail(f, side Vec, as Finish) Vec {
	a := Halved(d.D1)
	result := as.Of(fMixture(betaLadder{a, f, a, beta.ShapeOfF(d.D2)}, Halved(d.Lambda), side), side)
	return UnlessExtreme(d.D1, d.D2, result, func() Vec { return as.Of(extremeFMixture(d, f, side), side) })
}

func (d F) Quantile(p, side Vec) Vec {
	return roots.Seek(p, side, func(f, side Vec) Vec { return d.Tail(f, side, AsMagnified) }).FromGuess(func(p Vec) roots.Guess {
		spread := relativeSpread(d.D1, d.Lambda).Square().Add(d.D2.Inv().Mul(2)).Sqrt()
		return roots.PositiveQuantile(p, d.Lambda.Div(d.D1).Add(1), spread).Needing(IsValid(d.D1, d.Lambda).And(d.D2.Greater(0)))
	}, 0, Inf)
}

type T struct{ Nu, Delta Vec }

var (
	shapeOfT       = Stage("ShapeOfT", ShortChain, func(nu Vec) Vec { return nu.AtMost(normalDegrees).Mul(0.5) })
	reflectedT     = Stage("ReflectT", ShortChain, reflectT)
	studentPlan    = Stage("StudentPlan", ManyBranches, planStudent)
	secondStart    = Stage("SecondMixture", ManyValues, secondMixture)
	tailOfOpposite = Stage("OppositeTail", InChunks(ManyBranches, 48), oppositeTail)
	reflectedBack  = Stage("StudentMixtureTail", ManyValues, studentMixtureTail)

	studentMixture = Routine("StudentMixture", func(t, b, delta, want Vec) Tail {
		zero, one, oneHalf := t.Const(0), t.Const(1), t.Const(0.5)
		halfSize, size, delta, mu, want := reflectedT(t, delta, want)
		l, plan := betaLadder{halfSize, size, oneHalf, b}, studentPlan(size, delta, b, want)
		total, regime := plan.evaluate(l, mu, func(regime Choice) Vec {
			p := l.first(beta.StudentScale(b))
			first, second := mixtureStart{exponent: p.Exponent(), divisor: oneHalf, share: oneHalf}, secondStart(p.Place, b, delta)
			total := mixture{oneHalf, b, p.Place.X, mu.Hi, zero}.addTo(zero, regime, l, mu, first, upperCentral(p, regime))
			return mixture{one, b, p.Place.X, mu.Hi, oneHalf}.addTo(total, regime, betaLadder{halfSize, size, one, b}, mu, second,
				func() Vec { return second.central })
		})
		regime.When("Opposite", Assigned(&total), func() { total = tailOfOpposite(size, delta, b) })
		return reflectedBack(total, plan.side, want, delta, t)
	})
)

func (d T) Tail(t, side Vec, as Finish) Vec {
	result := as.Of(studentMixture(t, shapeOfT(d.Nu), d.Delta, side), side)
	return UnlessExtreme(d.Nu, d.Nu, result, func() Vec { return as.Of(extremeStudentMixture(d, t, side), side) })
}

func (d T) Quantile(p, side Vec) Vec {
	return roots.Seek(p, side, func(t, side Vec) Vec { return d.Tail(t, side, AsMagnified) }).FromGuess(func(p Vec) roots.Guess {
		return roots.SignedValue(p, d.Delta, d.Nu, d.Nu.AtMost(1).Sqrt().Mul(4), 1, Largest).Settled(p.Equal(0), -Inf).Settled(p.Equal(1), Inf).
			Needing(d.Nu.Greater(0).And(d.Delta.Abs().LessEq(LargestDelta)))
	}, -Inf, Inf)
}
