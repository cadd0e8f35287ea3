package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// A Point is a point of the incomplete beta function, its shapes, and the part of
// the exponent that depends on those alone.
type Point struct {
	Place  Place
	Shapes Shapes
	Scale  Pair
}

func ExactShapes(a, b Vec) Shapes { return Shapes{Exactly(a), Exactly(b)} }

// A Spot is all that a tail needs of a point.
type Spot struct {
	X, y, lambda Vec  // as in a Place
	logLeast     Pair // the logarithm of the smaller of x and y; it may be 0 if that is exact
	Exponent     Pair // log(x^a·y^b/B(a, b))
	a, b         Vec
}

func (p Point) Spot() Spot {
	exponent, logLeast := betaExponent(p.Place, p.Shapes, p.Scale)
	return Spot{p.Place.X, p.Place.y, p.Place.lambda.Hi, logLeast, exponent, p.Shapes.A.Hi, p.Shapes.B.Hi}
}

var (
	TailAt     = Routine("BetaTail", func(p Spot) Tail { return p.tail().Tail })
	betaSloped = Routine("BetaSloped", Spot.tail)
)

// tail is I or its complement. No regime's cost grows with the shapes.
func (p Spot) tail() Sloped {
	lambda, a, b := p.lambda, p.a, p.b
	// The tail's factor starts as the nearer of x and −y, which each regime replaces.
	number, t := betaRegime(p)
	regime, factor := betaRegimes.Choose(number), Assigned(&t.Factor)
	regime.When("SmallShape", Assigned(&t), func() { t = smallShapeTail(t.Factor, a, b, p.logLeast) })
	regime.When("Uniform", factor, func() { t.Factor = uniformFactor(lambda, a, b) })
	regime.When("BriefSeries", factor, func() { t.Factor = briefSeriesFactor(t.Factor, a, b) })
	regime.When("ShortSeries", factor, func() { t.Factor = shortSeriesFactor(t.Factor, a, b) })
	regime.When("Series", factor, func() { t.Factor = seriesFactor(t.Factor, a, b) })
	regime.When("Finite", factor, func() { t.Factor = finiteFactor(t.Factor, lambda, a, b) })
	regime.When("Fraction", factor, func() { t.Factor = fractionFactor(t.Factor, lambda, a, b) })
	return t
}

var (
	Scale        = Stage("BetaScale", SideBySide, betaScale)
	placeShare   = Stage("PlaceShare", ShortChain, placeOfShare)
	PlaceProduct = Stage("PlaceProduct", SideBySide, placeOfProduct)
	betaExponent = Stage("BetaExponent", SideBySide, func(p Place, s Shapes, scale Pair) (exponent, logLeast Pair) {
		return p.exponent(s, scale), Choose(p.X.Less(p.y), p.LogX, p.LogY)
	})
	betaRegime        = Stage("BetaRegime", SideBySide, Spot.regime)
	smallShapeTail    = Stage("BetaSmallShape", ShortChain, betaSmallShape)
	uniformFactor     = Stage("BetaUniform", FewChains, betaUniform)
	briefSeriesFactor = Stage("BetaBriefSeries", FewChains, betaSeries(briefSeries))
	shortSeriesFactor = Stage("BetaShortSeries", Usual, betaSeries(shortSeries))
	seriesFactor      = Stage("BetaSeries", Usual, betaSeries(longSeries))
	finiteFactor      = Stage("BetaFinite", Usual, betaFinite)
	fractionFactor    = Stage("BetaFraction", SideBySide, betaFraction)
)

var (
	betaRoot        = Routine("BetaRoot", betaTarget.root)
	refinedBetaRoot = Routine("RefinedBetaRoot", betaTarget.refine)
	asymptotesOf    = Stage("BetaAsymptotes", ShortChain, betaAsymptotes)
	startBetaRoot   = Stage("BetaStart", ManyValues, betaTarget.start)
	stepBetaRoot    = Stage("BetaStep", ManyValues, betaTarget.step)
	placeLogit      = Stage("PlaceLogit", ManyValues, placeOfLogit)
)

// root is the quantile, as u = log(x/y). Most elements take one or two steps.
func (g betaTarget) root(scale Pair) Pair {
	u, pending := startBetaRoot(g, asymptotesOf(g.a, g.b, scale))
	return refinedBetaRoot(g, scale, u, pending)
}

func (g betaTarget) refine(scale, u Pair, pending Vec) Pair {
	simd.While(pending, 100, Assigned(&u), func() Vec {
		p := Point{placeLogit(u, g.a, g.b), ExactShapes(g.a, g.b), scale}.Spot()
		u, pending = stepBetaRoot(g, u, p.X, p.y, p.lambda, betaSloped(p))
		return pending
	})
	return u
}
