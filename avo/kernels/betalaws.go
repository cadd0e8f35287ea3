package kernels

import (
	"slices"

	"github.com/ogive-go/ogive/avo/simd"
)

func betaFunctions() []simd.Kernel {
	tuning := blocksFrom(6)
	tail := func(side func(vec) vec) func(a, b, x vec) vec {
		return func(a, b, x vec) vec { return betaLimitTail(beta{a, b}.probability(x, side(x)), a, b, x, side(x)) }
	}
	inverse := func(side func(vec) vec) func(a, b, p vec) vec {
		return func(a, b, p vec) vec { return betaLimitQuantile(beta{a, b}.quantile(p, side(p)), a, b, p, side(p)) }
	}
	return slices.Concat([]simd.Kernel{
		function("Lbeta(a b) dst", "is log B(a, b).", blocksFrom(2), func(a, b vec) vec {
			return unlessExtreme(a, b, logOfBeta(a, b), func() vec { return extremeLogBeta(a, b) })
		}),
		function("Incbet(a b x) dst", "is I(a, b, x).", tuning, tail(lowerSide)),
		function("Incbetc(a b x) dst", "is its complement.", tuning, tail(upperSide)),
		function("Incbi(a b p) dst", "inverts Incbet.", tuning, inverse(lowerSide)),
		function("Incbci(a b q) dst", "inverts Incbetc.", tuning, inverse(upperSide)),
	},
		centralMethods[beta]("Beta", tuning), centralMethods[fisher]("F", tuning), centralMethods[student]("StudentsT", tuning),
		centralMethods[binomial]("Binomial", tuning), centralMethods[negativeBinomial]("NegativeBinomial", tuning))
}

var (
	logOfBeta     = stage("LogOfBeta", manyValues, lbeta)
	betaLimitTail = stage("BetaLimitTail", shortChain,
		func(result, a, b, x, side vec) vec { return betaLimit(a, b).tail(result, x, side) })
	betaLimitQuantile = stage("BetaLimitQuantile", shortChain,
		func(result, a, b, p, side vec) vec { return betaLimit(a, b).quantile(result, p, side) })
	densityOfBeta = stage("BetaDensity", shortChain, betaDensity)
	betaAtLogit   = stage("BetaOfLogit", manyValues, betaOfLogit)
)

type beta struct{ alpha, beta vec }

func (d beta) at(x vec) betaShare { return betaShare{x, exactShapes(d.alpha, d.beta)} }

func (d beta) tail(x, side vec, as finish) vec { return d.at(x).tail(side, as) }
func (d beta) probability(x, side vec) vec     { return d.at(x).probability(side) }

func (d beta) density(x vec, as finish) vec {
	return d.at(x).density(as, func(exponent pair) tail { return densityOfBeta(x, d.alpha, d.beta, exponent) })
}

func (d beta) quantile(p, side vec) vec {
	a, b := d.alpha, d.beta
	return unlessExtreme(a, b, betaAtLogit(betaRoot(betaTarget{p, a, b, side}, scaleOfBeta(a, b))), func() vec {
		m := moveFor(a, b)
		return betaAtLogit(movedRoot(m, betaTarget{p, a.Mul(m.a), b.Mul(m.b), side}))
	})
}

// A betaShare is a point that is given as x itself: a beta variate, or the chance in some trials.
type betaShare struct {
	x      vec
	shapes shapes
}

func (s betaShare) point() betaPoint {
	scale := scaleOfBeta(s.shapes.a.hi, s.shapes.b.hi)
	return betaPoint{placeBeta(s.x, s.shapes), s.shapes, scale}
}

func (s betaShare) tail(side vec, as finish) vec {
	return s.orExtremeTail(as.of(betaTail(s.point()), side), side, as)
}

// probability is the value of a tail, with exact ties.
func (s betaShare) probability(side vec) vec {
	return s.orExtremeTail(asTrialsValue(betaTail(s.point()), side, s.x, s.shapes.a.hi, s.shapes.b.hi), side, asValue)
}

func (s betaShare) orExtremeTail(usual, side vec, as finish) vec {
	return unlessExtreme(s.shapes.a.hi, s.shapes.b.hi, usual, func() vec { return as.of(movedTail(movedBeta(s.x, s.shapes)), side) })
}

// density finishes what a distribution makes of the exponent.
func (s betaShare) density(as finish, from func(exponent pair) tail) vec {
	return unlessExtreme(s.shapes.a.hi, s.shapes.b.hi, as.of(from(s.point().exponent()), lowerSide(s.x)), func() vec {
		return as.of(from(movedBeta(s.x, s.shapes).exponent()), lowerSide(s.x))
	})
}
