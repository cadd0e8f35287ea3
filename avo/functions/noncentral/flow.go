package noncentral

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// A mixture is added up either magnified, or for a tail past underflow as a logarithm. The
// finish of its central tails says which.

// evaluate is the tail that a plan asks for. It takes the sum term by term from bySums.
func (p mixturePlan) evaluate(l ladder, mu Pair, as Finish, bySums func(regime Choice) Vec) (total Vec, regime Choice) {
	total, regime = p.total, mixtureRegimes.Choose(p.regime)
	regime.When("Lower to Upper", Assigned(&total), func() { total = bySums(regime) })
	regime.When("Long", Assigned(&total), func() { total = l.longTail(mu, p.centre, p.side, as) })
	return total, regime
}

// A mixture is summed term by term.
type mixture struct {
	terms
	offset Vec
	ladder ladder // for the shape a + offset
	mean   Pair
	start  mixtureStart
}

// A mixtureStart holds what turns a sum into a share of a tail.
type mixtureStart struct {
	exponent Pair // g₀ is exp(exponent)/divisor
	divisor  Vec
	share    Vec
}

// addTo adds the mixture to a total. An upper sum lacks the central tail of its first
// shape, which upperCentral gives. A lower one may lack that of its last.
func (m mixture) addTo(total Vec, regime Choice, as Finish, upperCentral func() Vec) Vec {
	var sum, central Vec
	regime.When("Lower", Assigned(&sum, &central), func() {
		lower := m.ladder.sums().lower(m.terms, m.offset)
		sum, central = lower.sum, nothing(total, as)
		remainder := remainderRegimes.Choose(lower.regime)
		if l, isBeta := m.ladder.(betaLadder); isBeta {
			remainder.When("Fraction", Assigned(&sum), func() { sum = withRemainder(l, sum, lower.last, lower.shift) })
		}
		remainder.When("Central", Assigned(&central), func() { central = m.ladder.central(lower.shift, LowerSide(total), as) })
	})
	regime.When("Upper", Assigned(&sum, &central), func() { sum, central = m.ladder.sums().upper(m.terms, m.offset), upperCentral() })
	return withMixture[as](total, sum, central, m.start, m.mean, m.offset)
}

var withMixture = map[Finish]func(total, sum, central Vec, start mixtureStart, mu Pair, offset Vec) Vec{
	AsMagnified: Stage("AddMixture", FewChains, addMixture),
	AsLog:       Stage("AddLogMixture", Compact, addLogMixture),
}

// The weights of half-whole index start at e^(−μ)·√μ/Γ(3/2), and sum to erf √μ.
func halfWholeWeights(mu Vec) (first, all Vec) {
	return mu.Sqrt().Mul(2 / math.SqrtPi), normal.Erf(mu.Sqrt())
}

func addMixture(total, sum, central Vec, start mixtureStart, mu Pair, offset Vec) Vec {
	offset.Greater(0).If(Assigned(&sum, &central), func() {
		first, all := halfWholeWeights(mu.Hi)
		sum, central = sum.Mul(first), central.Mul(all)
	})
	exponent, factor := start.exponent.Sub(mu).Finite().Retight(), sum.Div(start.divisor)
	exponent.Hi.Less(-790).Or(factor.Greater(0x1p900)).And(sum.Greater(0)).Rarely(Assigned(&exponent, &factor), func() {
		exponent, factor = exponent.Add(Log(sum).Sub(Log(start.divisor))).Finite().Retight(), sum.Const(1)
	})
	return ExpTimes(exponent, factor.Mul(Magnification)).Add(central).MulAdd(start.share, total)
}

func addLogMixture(total, sum, central Vec, start mixtureStart, mu Pair, offset Vec) Vec {
	share := start.share.Abs()
	first, all := share, share
	offset.Greater(0).If(Assigned(&first, &all), func() {
		first, all = halfWholeWeights(mu.Hi)
		first, all = first.Mul(share), all.Mul(share)
	})
	summed := start.exponent.Sub(mu).Finite().Round().Add(logOf(sum.Mul(first)).Sub(logOf(start.divisor)))
	return logOfSum(total, logOfSum(summed, central.Add(logOf(all))))
}

// mixture is χ²'s tail on the side that it returns.
func (l gammaLadder) mixture(mean, want Vec, as Finish) (total, side Vec) {
	zero, one, mu := mean.Const(0), mean.Const(1), Exactly(mean)
	plan := chiSquaredPlan(l, mean, want, nothing(mean, as))
	total, _ = plan.evaluate(l, mu, as, func(regime Choice) Vec {
		m := mixture{l.terms(mean), zero, l, mu, mixtureStart{l.at(zero).Exponent(), one, one}}
		return m.addTo(nothing(mean, as), regime, as, func() Vec { return l.central(zero, UpperSide(mean), as) })
	})
	return total, plan.side
}

// mixture is F's tail on the side that it returns.
func (l betaLadder) mixture(mean, want Vec, as Finish) (total, side Vec) {
	zero, one, mu := mean.Const(0), mean.Const(1), Exactly(mean)
	plan := fPlan(l, mean, want, nothing(mean, as))
	total, _ = plan.evaluate(l, mu, as, func(regime Choice) Vec {
		p := l.first()
		m := mixture{l.terms(p.X, mu), zero, l, mu, mixtureStart{p.Exponent, l.a, one}}
		return m.addTo(nothing(mean, as), regime, as, upperCentral(p, regime, as))
	})
	return total, plan.side
}

// upperCentral computes the upper tails at once, so that the point need not be kept.
func upperCentral(p beta.Spot, regime Choice, as Finish) func() Vec {
	var central Vec
	regime.When("Upper", Assigned(&central), func() { central = as.Of(beta.TailAt(p), UpperSide(p.X)) })
	return func() Vec { return central }
}

// A magnified total has its side for a sign, and needs no exponential to finish it.
func withSide(total, side Vec) Vec { return total.AtMost(Magnification).Mul(side) }

func isOnSide(signed, side Vec) Mask { return signed.Sign().Xor(side).Greater(0) }

var finishTotal = map[Finish]func(total, side Vec) Vec{
	AsValue: Stage("MixtureValue", ShortChain, func(total, side Vec) Vec {
		p := total.Abs().Mul(1 / Magnification)
		return isOnSide(total, side).Select(p, p.SubFrom(1))
	}),
	AsMagnified: Stage("MixtureMagnified", ShortChain, func(total, side Vec) Vec {
		return isOnSide(total, side).Select(total.Abs(), total.Abs().SubFrom(Magnification))
	}),
	AsSigned: Stage("MixtureSigned", ShortChain, func(total, side Vec) Vec { return total.Mul(1 / Magnification).Xor(side.Sign()) }),
}

var (
	signedTotal = Stage("SignedTotal", ShortChain, withSide)

	chiSquaredMixture = Routine("ChiSquaredMixture", func(l gammaLadder, mean, want Vec) Vec {
		return signedTotal(l.mixture(mean, want, AsMagnified))
	})
	fMixture = Routine("FMixture", func(l betaLadder, mean, want Vec) Vec { return signedTotal(l.mixture(mean, want, AsMagnified)) })

	// A tail past underflow is the smaller one, so it is the one that these compute.
	farChiSquaredMixture = Routine("FarChiSquaredMixture", func(l gammaLadder, mean, want Vec) Vec {
		total, _ := l.mixture(mean, want, AsLog)
		return total
	})
	farFMixture = Routine("FarFMixture", func(l betaLadder, mean, want Vec) Vec {
		total, _ := l.mixture(mean, want, AsLog)
		return total
	})
)
