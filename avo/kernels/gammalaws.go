package kernels

import (
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

func gammaFunctions() []simd.Kernel {
	tuning := blocksFrom(8)
	standard := func(a vec) gamma { return gamma{a, a.Const(1)} }
	tail := func(side func(vec) vec) func(a, x vec) vec {
		return func(a, x vec) vec { return gammaLimitTail(standard(a).tail(x, side(x), asValue), a, x, side(x)) }
	}
	inverse := func(side func(vec) vec) func(a, p vec) vec {
		return func(a, p vec) vec { return gammaLimitQuantile(standard(a).quantile(p, side(p)), a, p, side(p)) }
	}
	return slices.Concat([]simd.Kernel{
		function("Lgam(x) dst", "is log |Γ(x)|.", manyValues, lgam),
		function("Igam(a x) dst", "is P(a, x).", tuning, tail(lowerSide)),
		function("Igamc(a x) dst", "is Q(a, x).", tuning, tail(upperSide)),
		function("Igaminv(a p) dst", "inverts P.", tuning, inverse(lowerSide)),
		function("Igami(a q) dst", "inverts Q.", tuning, inverse(upperSide)),
	}, centralMethods[gamma]("Gamma", tuning), centralMethods[chiSquared]("ChiSquared", tuning), centralMethods[poisson]("Poisson", tuning))
}

var (
	gammaLimitTail = stage("GammaLimitTail", shortChain,
		func(result, a, x, side vec) vec { return gammaLimit(a).tail(result, x, side) })
	gammaLimitQuantile = stage("GammaLimitQuantile", shortChain,
		func(result, a, p, side vec) vec { return gammaLimit(a).quantile(result, p, side) })
	densityOfGamma = stage("GammaDensity", manyValues, gammaDensity)
)

type gamma struct{ shape, rate vec }

func (d gamma) tail(x, side vec, as finish) vec { return d.law().tail(x, side, as) }
func (d gamma) density(x vec, as finish) vec    { return d.law().density(x, as) }
func (d gamma) quantile(p, side vec) vec        { return d.law().quantile(p, side) }

func (d gamma) law() gammaLaw {
	return gammaLaw{d.shape, extremeGamma{d.shape, d.shape.Const(1), d.rate}}
}

type chiSquared struct{ k vec }

func (d chiSquared) tail(x, side vec, as finish) vec { return d.law().tail(x, side, as) }
func (d chiSquared) density(x vec, as finish) vec    { return d.law().density(x, as) }
func (d chiSquared) quantile(p, side vec) vec        { return d.law().quantile(p, side) }

func (d chiSquared) law() gammaLaw {
	return gammaLaw{halved(d.k), extremeGamma{d.k, d.k.Const(0.5), d.k.Const(0.5)}}
}

// A gammaLaw is a gamma distribution, and what its shape was made from.
type gammaLaw struct {
	shape vec
	extremeGamma
}

func (g gammaLaw) tail(x, side vec, as finish) vec {
	result := gammaTail[as](gammaPoint{x, g.shape, g.rate, x.Const(0)}, side)
	return unlessExtreme(g.count, g.count, result, func() vec { return as.of(extremeGammaTail(g.extremeGamma, x), side) })
}

func (g gammaLaw) density(x vec, as finish) vec {
	result := as.of(densityOfGamma(x, g.shape, g.rate), lowerSide(x))
	return unlessExtreme(g.count, g.count, result, func() vec { return as.of(extremeGammaDensity(g.extremeGamma, x), lowerSide(x)) })
}

func (g gammaLaw) quantile(p, side vec) vec {
	result := gammaRoot(gammaTarget{p, g.shape, g.rate, side})
	return unlessExtreme(g.count, g.count, result, func() vec { return g.extremeGamma.quantile(p, side) })
}
