package gamma

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// FinishedTail finishes the tail on a side while the elements are still sorted by regime. That
// leaves one column to put back, and the lanes of a vector mostly take the same branches.
var FinishedTail = ForEachFinish("GammaTail", func(as Finish) func(g Point, side Vec) Vec {
	return func(g Point, side Vec) (result Vec) {
		regime := gammaRegimes.Choose(gammaRegime(g))
		regime.When("Whole", Assigned(&result), func() { result = as.Of(wholeTail(g, as.NearSide(side)), side) })
		regime.When("Edge to Fraction", Assigned(&result), func() { result = as.Of(g.tail(regime).Tail, side) })
		return result
	}
})

var gammaSloped = Routine("GammaSloped", func(g Point) Sloped { return g.tail(gammaRegimes.Choose(gammaRegime(g))) })

// tail is P(a, y) or Q(a, y), for a shape with no closed form. No regime's cost grows with a.
func (g Point) tail(regime Choice) (t Sloped) {
	regime.When("Edge", Assigned(&t), func() { t = gammaEdge(g) })
	regime.When("SmallShape", Assigned(&t), func() { t = gammaSmallShape(g) })
	regime.When("Central", Assigned(&t), func() { t = gammaCentral(g) })
	regime.When("Uniform", Assigned(&t), func() { t = gammaUniform(g) })
	regime.When("ShortSeries to Fraction", Assigned(&t), func() {
		t = Sloped{Tail: Tail{Exponent: g.Exponent()}}
		rest := Assigned(&t.Factor, &t.Slope)
		regime.When("ShortSeries", rest, func() { t.Factor, t.Slope = gammaShortSeries(g) })
		regime.When("Series", rest, func() { t.Factor, t.Slope = gammaSeries(g) })
		regime.When("LongFraction", rest, func() { t.Factor, t.Slope = gammaLongFraction(g) })
		regime.When("Fraction", rest, func() { t.Factor, t.Slope = gammaFraction(g) })
	})
	return t
}

// Exponent is the logarithm of y^a·e^(−y)/Γ(a + 1).
func (g Point) Exponent() Pair { return gammaPrefactor(g, shapeFactorial(g.Shape, g.Offset)) }

var (
	gammaRegime     = Stage("GammaRegime", ShortChain, Point.regime)
	gammaEdge       = Stage("GammaEdge", ShortChain, Point.edge)
	gammaSmallShape = Stage("GammaSmallShape", ManyValues, Point.smallShape)
	gammaCentral    = Stage("GammaCentral", FewChains, Point.central)
	gammaUniform    = Stage("GammaUniform", FewChains, Point.uniform)
	gammaPrefactor  = Stage("GammaPrefactor", SideBySide, Point.prefactor)
	shapeFactorial  = Stage("ShapeFactorial", SideBySide, func(shape, offset Vec) Pair { return ModestLogFactorial(shape.Add(offset)) })

	gammaShortSeries  = factorAndSlope("GammaShortSeries", Point.series, shortSeries)
	gammaSeries       = factorAndSlope("GammaSeries", Point.series, longSeries)
	gammaLongFraction = factorAndSlope("GammaLongFraction", Point.fraction, 68) // for y from 1 to 3
	gammaFraction     = factorAndSlope("GammaFraction", Point.fraction, 27)     // from there on
)

func factorAndSlope(name string, factor func(Point, int) Vec, steps int) func(Point) (Vec, Vec) {
	return Stage(name, Usual, func(g Point) (Vec, Vec) { return factor(g, steps), g.a() })
}

var (
	gammaRoot      = Routine("GammaRoot", gammaTarget.root)
	startGammaRoot = Stage("GammaStart", ManyValues, gammaTarget.start)
	stepGammaRoot  = Stage("GammaStep", ManyValues, gammaTarget.step)
)

func (g gammaTarget) at(y Vec) Point { return Point{y, g.a, y.Const(1), y.Const(0)} }

// root is the quantile. Most elements take one step.
func (g gammaTarget) root() Vec {
	y, pending := startGammaRoot(g)
	simd.While(pending, 50, Assigned(&y), func() Vec {
		// The step is taken while the elements are still sorted, which leaves less to put back.
		var again Vec
		regime := gammaRegimes.Choose(gammaRegime(g.at(y)))
		regime.When("Edge to Fraction", Assigned(&y, &again), func() { y, again = stepGammaRoot(g, y, g.at(y).tail(regime)) })
		return again
	})
	return y
}

// closedRoot is root for a shape whose tails have a closed form.
func (g gammaTarget) closedRoot() Vec {
	y, pending := startGammaRoot(g)
	simd.While(pending, 50, Assigned(&y), func() (again Vec) {
		y, again = stepGammaRoot(g, y, closedSloped(closedFormOf(g.a), y))
		return again
	})
	return y
}
