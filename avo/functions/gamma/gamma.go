// Package gamma describes the incomplete gamma function, and the gamma, χ² and Poisson distributions.
package gamma

import (
	"slices"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	tuning := BlocksFrom(12)
	standard := func(a Vec) Gamma { return Gamma{a, a.Const(1)} }
	tail := func(side func(Vec) Vec) func(a, x Vec) Vec {
		return func(a, x Vec) Vec { return gammaLimitTail(standard(a).Tail(x, side(x), AsValue), a, x, side(x)) }
	}
	inverse := func(side func(Vec) Vec) func(a, p Vec) Vec {
		return func(a, p Vec) Vec { return gammaLimitQuantile(standard(a).Quantile(p, side(p)), a, p, side(p)) }
	}
	return slices.Concat([]simd.Kernel{
		Function("Lgam(x) dst", "is log |Γ(x)|.", ManyValues, lgam),
		Function("Igam(a x) dst", "is P(a, x).", tuning, tail(LowerSide)),
		Function("Igamc(a x) dst", "is Q(a, x).", tuning, tail(UpperSide)),
		Function("Igaminv(a p) dst", "inverts P.", tuning, inverse(LowerSide)),
		Function("Igami(a q) dst", "inverts Q.", tuning, inverse(UpperSide)),
	}, Methods[Gamma]("Gamma", tuning), Methods[ChiSquared]("ChiSquared", tuning), Methods[Poisson]("Poisson", tuning))
}

var (
	gammaLimitTail = Stage("GammaLimitTail", ShortChain,
		func(result, a, x, side Vec) Vec { return GammaLimit(a).Tail(result, x, side) })
	gammaLimitQuantile = Stage("GammaLimitQuantile", ShortChain,
		func(result, a, p, side Vec) Vec { return GammaLimit(a).Quantile(result, p, side) })
	densityOfGamma = Stage("GammaDensity", FewChains, gammaDensity)
	centreOfShape  = Stage("GammaCentre", FewChains, stirlingCentre)
)

type Gamma struct{ Shape, Rate Vec }

func (d Gamma) Tail(x, side Vec, as Finish) Vec { return lawTail[as](d.law(), x, side) }
func (d Gamma) Density(x Vec, as Finish) Vec    { return d.law().density(x, as) }
func (d Gamma) Quantile(p, side Vec) Vec        { return lawQuantile(d.law(), p, side) }

func (d Gamma) LogQuantile(logp, side Vec, own Shared) Vec {
	return roots.HalfLine(logp).LogQuantile(logp, side, own)
}

func (d Gamma) law() gammaLaw {
	return gammaLaw{d.Shape, extremeGamma{d.Shape, d.Shape.Const(1), d.Rate}}
}

type ChiSquared struct{ K Vec }

func (d ChiSquared) Tail(x, side Vec, as Finish) Vec { return lawTail[as](d.law(), x, side) }
func (d ChiSquared) Density(x Vec, as Finish) Vec    { return d.law().density(x, as) }
func (d ChiSquared) Quantile(p, side Vec) Vec        { return lawQuantile(d.law(), p, side) }

func (d ChiSquared) LogQuantile(logp, side Vec, own Shared) Vec {
	return roots.HalfLine(logp).LogQuantile(logp, side, own)
}

func (d ChiSquared) law() gammaLaw {
	return gammaLaw{Halved(d.K), extremeGamma{d.K, d.K.Const(0.5), d.K.Const(0.5)}}
}

// A gammaLaw is a gamma distribution, and what its shape was made from.
type gammaLaw struct {
	shape Vec
	extremeGamma
}

var (
	lawTail = ForEachFinish("GammaLawTail", func(as Finish) func(g gammaLaw, x, side Vec) Vec {
		return func(g gammaLaw, x, side Vec) Vec { return g.tail(x, side, as) }
	})
	lawQuantile = Routine("GammaLawQuantile", gammaLaw.quantile)
)

func (g gammaLaw) tail(x, side Vec, as Finish) (result Vec) {
	general := func() Vec { return FinishedTail[as](Point{x, g.shape, g.rate, x.Const(0)}, side) }
	regime, closed := shapeRegimes.Choose(shapeRegime(g.shape)), "Half to Closed"
	if as == AsValue {
		regime.When("Half", Assigned(&result), func() { result = halfShapeValue(x, g.rate, side) })
		closed = "Closed"
	}
	regime.When(closed, Assigned(&result), func() { result = closedFormOf(g.shape).finished(x, g.rate, side, as) })
	regime.When("Other", Assigned(&result), func() { result = general() })
	regime.When("Unusual", Assigned(&result), func() {
		result = UnlessExtreme(g.count, g.count, general(), func() Vec { return as.Of(extremeGammaTail(g.extremeGamma, x), side) })
	})
	return result
}

func (g gammaLaw) density(x Vec, as Finish) Vec {
	result := as.Of(densityOfGamma(x, g.shape, g.rate, centreOfShape(g.shape)), LowerSide(x))
	return UnlessExtreme(g.count, g.count, result, func() Vec { return as.Of(extremeGammaDensity(g.extremeGamma, x), LowerSide(x)) })
}

func (g gammaLaw) quantile(p, side Vec) (x Vec) {
	general := func() Vec { return gammaRoot(gammaTarget{p, g.shape, g.rate, side}) }
	regime := shapeRegimes.Choose(shapeRegime(g.shape))
	regime.When("Half", Assigned(&x), func() { x = halfShapeQuantile(p, g.rate, side) })
	regime.When("Closed", Assigned(&x), func() { x = gammaTarget{p, g.shape, g.rate, side}.closedRoot() })
	regime.When("Other", Assigned(&x), func() { x = general() })
	regime.When("Unusual", Assigned(&x), func() {
		x = UnlessExtreme(g.count, g.count, general(), func() Vec { return g.extremeGamma.quantile(p, side) })
	})
	return x
}
