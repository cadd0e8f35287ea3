package kernels

import (
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

func noncentralFunctions() []simd.Kernel {
	tuning := blocksFrom(6)
	return slices.Concat(
		tailMethods[noncentralChiSquared]("NoncentralChiSquared", tuning),
		tailMethods[noncentralF]("NoncentralF", tuning),
		tailMethods[noncentralT]("NoncentralT", tuning))
}

type noncentralChiSquared struct{ k, lambda vec }

var (
	chiSquaredPlan    = stage("ChiSquaredPlan", manyBranches, planChiSquared)
	chiSquaredMixture = routine("ChiSquaredMixture", func(l gammaLadder, mean, want vec) tail {
		zero, one, mu := mean.Const(0), mean.Const(1), exactly(mean)
		plan := chiSquaredPlan(l.x, l.a, mean, want)
		total, _ := plan.evaluate(l, mu, func(regime choice) vec {
			terms := mixture{l.a, mean.Const(inf), halved(l.x), mean, zero}
			start := mixtureStart{exponent: l.at(zero).exponent(), divisor: one, share: one}
			return terms.addTo(zero, regime, l, mu, start, func() vec { return l.central(zero, upperSide(mean)) })
		})
		return asMixtureTail(total, plan.side)
	})
)

func (d noncentralChiSquared) tail(x, side vec, as finish) vec {
	result := as.of(chiSquaredMixture(gammaLadder{x, halved(d.k)}, halved(d.lambda), side), side)
	return unlessExtreme(d.k, d.k, result, func() vec { return as.of(extremeChiSquaredMixture(d, x, side), side) })
}

func (d noncentralChiSquared) quantile(p, side vec) vec {
	return seek(p, side, func(x, side vec) vec { return d.tail(x, side, asMagnified) }).fromGuess(func(p vec) rootGuess {
		return guessQuantile(p, d.k.Add(d.lambda), relativeSpread(d.k, d.lambda)).needing(isNoncentral(d.k, d.lambda))
	}, 0, inf)
}

type noncentralF struct{ d1, d2, lambda vec }

var (
	fPlan    = stage("FPlan", manyBranches, planF)
	fMixture = routine("FMixture", func(l betaLadder, mean, want vec) tail {
		zero, one, mu := mean.Const(0), mean.Const(1), exactly(mean)
		plan := fPlan(l, mean, want)
		total, _ := plan.evaluate(l, mu, func(regime choice) vec {
			p := l.first(scaleOfBeta(l.a, l.b))
			start := mixtureStart{exponent: p.exponent(), divisor: l.a, share: one}
			return mixture{l.a, l.b, p.place.x, mean, zero}.addTo(zero, regime, l, mu, start, p.upperCentral(regime))
		})
		return asMixtureTail(total, plan.side)
	})
)

// upperCentral computes the upper tails at once, so that the point need not be kept.
func (p betaPoint) upperCentral(regime choice) func() vec {
	var central vec
	regime.when("ShortUpper to Upper", assigned(&central), func() { central = asMagnified.of(betaTail(p), upperSide(p.place.x)) })
	return func() vec { return central }
}

func (d noncentralF) tail(f, side vec, as finish) vec {
	a := halved(d.d1)
	result := as.of(fMixture(betaLadder{a, f, a, shapeOfF(d.d2)}, halved(d.lambda), side), side)
	return unlessExtreme(d.d1, d.d2, result, func() vec { return as.of(extremeFMixture(d, f, side), side) })
}

func (d noncentralF) quantile(p, side vec) vec {
	return seek(p, side, func(f, side vec) vec { return d.tail(f, side, asMagnified) }).fromGuess(func(p vec) rootGuess {
		spread := relativeSpread(d.d1, d.lambda).Square().Add(d.d2.Inv().Mul(2)).Sqrt()
		return guessQuantile(p, d.lambda.Div(d.d1).Add(1), spread).needing(isNoncentral(d.d1, d.lambda).And(d.d2.Greater(0)))
	}, 0, inf)
}

type noncentralT struct{ nu, delta vec }

var (
	shapeOfT       = stage("ShapeOfT", shortChain, func(nu vec) vec { return nu.AtMost(normalDegrees).Mul(0.5) })
	reflectedT     = stage("ReflectT", shortChain, reflectT)
	studentPlan    = stage("StudentPlan", manyBranches, planStudent)
	secondStart    = stage("SecondMixture", manyValues, secondMixture)
	tailOfOpposite = stage("OppositeTail", inChunks(manyBranches, 48), oppositeTail)
	reflectedBack  = stage("StudentMixtureTail", manyValues, studentMixtureTail)

	studentMixture = routine("StudentMixture", func(t, b, delta, want vec) tail {
		zero, one, oneHalf := t.Const(0), t.Const(1), t.Const(0.5)
		halfSize, size, delta, mu, want := reflectedT(t, delta, want)
		l, plan := betaLadder{halfSize, size, oneHalf, b}, studentPlan(size, delta, b, want)
		total, regime := plan.evaluate(l, mu, func(regime choice) vec {
			p := l.first(scaleOfStudent(b))
			first, second := mixtureStart{exponent: p.exponent(), divisor: oneHalf, share: oneHalf}, secondStart(p.place, b, delta)
			total := mixture{oneHalf, b, p.place.x, mu.hi, zero}.addTo(zero, regime, l, mu, first, p.upperCentral(regime))
			return mixture{one, b, p.place.x, mu.hi, oneHalf}.addTo(total, regime, betaLadder{halfSize, size, one, b}, mu, second,
				func() vec { return second.central })
		})
		regime.when("Opposite", assigned(&total), func() { total = tailOfOpposite(size, delta, b) })
		return reflectedBack(total, plan.side, want, delta, t)
	})
)

func (d noncentralT) tail(t, side vec, as finish) vec {
	result := as.of(studentMixture(t, shapeOfT(d.nu), d.delta, side), side)
	return unlessExtreme(d.nu, d.nu, result, func() vec { return as.of(extremeStudentMixture(d, t, side), side) })
}

func (d noncentralT) quantile(p, side vec) vec {
	return seek(p, side, func(t, side vec) vec { return d.tail(t, side, asMagnified) }).fromGuess(func(p vec) rootGuess {
		return signed(p, d.delta, d.nu, d.nu.AtMost(1).Sqrt().Mul(4), 1, largest).settled(p.Equal(0), -inf).settled(p.Equal(1), inf).
			needing(d.nu.Greater(0).And(d.delta.Abs().LessEq(1e12)))
	}, -inf, inf)
}
