package kernels

import "github.com/ogive-go/ogive/avo/simd"

// A betaPoint is a point of the incomplete beta function, its shapes, and the part of
// the exponent that depends on those alone.
type betaPoint struct {
	place  betaPlace
	shapes shapes
	scale  pair
}

func exactShapes(a, b vec) shapes { return shapes{exactly(a), exactly(b)} }

// exponent is log(x^a·y^b/B(a, b)).
func (p betaPoint) exponent() pair { return betaExponent(p.place, p.shapes, p.scale) }

var (
	betaTail   = routine("BetaTail", func(p betaPoint) tail { return p.tail().tail })
	betaSloped = routine("BetaSloped", betaPoint.tail)
)

// tail is I or its complement. No regime's cost grows with the shapes.
func (p betaPoint) tail() sloped {
	lambda, a, b := p.place.lambda.hi, p.shapes.a.hi, p.shapes.b.hi
	// The tail's factor starts as the nearer of x and −y, which each regime replaces.
	number, t := betaRegime(p.place, p.shapes, p.scale)
	regime, factor := betaRegimes.choose(number), assigned(&t.factor)
	regime.when("SmallShape", assigned(&t), func() { t = smallShapeTail(t.factor, a, b, t.exponent) })
	regime.when("Uniform", factor, func() { t.factor = uniformFactor(lambda, a, b) })
	regime.when("ShortSeries", factor, func() { t.factor = shortSeriesFactor(t.factor, a, b) })
	regime.when("Series", factor, func() { t.factor = seriesFactor(t.factor, a, b) })
	regime.when("Finite", factor, func() { t.factor = finiteFactor(t.factor, lambda, a, b) })
	regime.when("Fraction to LongFraction", factor, func() { t.factor = fractionFactor(t.factor, lambda, a, b) })
	return t
}

var (
	scaleOfBeta       = stage("BetaScale", manyValues, betaScale)
	placeBeta         = stage("PlaceBeta", manyValues, placeOfBeta)
	betaExponent      = stage("BetaExponent", manyValues, betaPlace.exponent)
	betaRegime        = stage("BetaRegime", manyBranches, betaPlace.regime)
	smallShapeTail    = stage("BetaSmallShape", shortChain, betaSmallShape)
	uniformFactor     = stage("BetaUniform", manyValues, betaUniform)
	shortSeriesFactor = stage("BetaShortSeries", usual, betaSeries(shortSeries))
	seriesFactor      = stage("BetaSeries", usual, betaSeries(longSeries))
	finiteFactor      = stage("BetaFinite", usual, betaFinite)
	fractionFactor    = stage("BetaFraction", manyBranches, betaFraction)
)

var (
	betaRoot      = routine("BetaRoot", betaTarget.root)
	asymptotesOf  = stage("BetaAsymptotes", shortChain, betaAsymptotes)
	startBetaRoot = stage("BetaStart", manyValues, betaTarget.start)
	stepBetaRoot  = stage("BetaStep", manyValues, betaTarget.step)
	placeLogit    = stage("PlaceLogit", manyValues, placeOfLogit)
)

// root is the quantile, as u = log(x/y). Most elements take one or two steps.
func (g betaTarget) root(scale pair) pair {
	u, pending := startBetaRoot(g, asymptotesOf(g.a, g.b, scale))
	simd.While(pending, 100, assigned(&u), func() vec {
		p := betaPoint{placeLogit(u, g.a, g.b), exactShapes(g.a, g.b), scale}
		u, pending = stepBetaRoot(g, u, p.place, betaSloped(p))
		return pending
	})
	return u
}
