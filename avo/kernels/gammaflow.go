package kernels

import "github.com/ogive-go/ogive/avo/simd"

// gammaTail finishes the tail on a side while the elements are still sorted by regime. That
// leaves one column to put back, and the lanes of a vector mostly take the same branches.
var gammaTail = forEachFinish("GammaTail", func(as finish) func(g gammaPoint, side vec) vec {
	return func(g gammaPoint, side vec) (result vec) {
		regime := gammaRegimes.choose(gammaRegime(g))
		regime.when("Edge to Fraction", assigned(&result), func() { result = as.of(g.tail(regime).tail, side) })
		return result
	}
})

var gammaSloped = routine("GammaSloped", func(g gammaPoint) sloped { return g.tail(gammaRegimes.choose(gammaRegime(g))) })

// tail is P(a, y) or Q(a, y). No regime's cost grows with a.
func (g gammaPoint) tail(regime choice) (t sloped) {
	regime.when("Edge", assigned(&t), func() { t = gammaEdge(g) })
	regime.when("SmallShape", assigned(&t), func() { t = gammaSmallShape(g) })
	regime.when("Uniform", assigned(&t), func() { t = gammaUniform(g) })
	regime.when("ShortSeries to Fraction", assigned(&t), func() {
		t = sloped{tail: tail{exponent: g.exponent()}}
		rest := assigned(&t.factor, &t.slope)
		regime.when("ShortSeries", rest, func() { t.factor, t.slope = gammaShortSeries(g) })
		regime.when("Series", rest, func() { t.factor, t.slope = gammaSeries(g) })
		regime.when("LongFraction", rest, func() { t.factor, t.slope = gammaLongFraction(g) })
		regime.when("Fraction", rest, func() { t.factor, t.slope = gammaFraction(g) })
	})
	return t
}

// exponent is the logarithm of y^a·e^(−y)/Γ(a + 1).
func (g gammaPoint) exponent() pair { return gammaPrefactor(g, shapeFactorial(g.shape, g.offset)) }

var (
	gammaRegime     = stage("GammaRegime", shortChain, gammaPoint.regime)
	gammaEdge       = stage("GammaEdge", shortChain, gammaPoint.edge)
	gammaSmallShape = stage("GammaSmallShape", manyValues, gammaPoint.smallShape)
	gammaUniform    = stage("GammaUniform", manyValues, gammaPoint.uniform)
	gammaPrefactor  = stage("GammaPrefactor", usual, gammaPoint.prefactor)
	shapeFactorial  = stage("ShapeFactorial", longRows, func(shape, offset vec) pair { return logFactorial(shape.Add(offset)) })

	gammaShortSeries  = factorAndSlope("GammaShortSeries", gammaPoint.series, 22)    // below y = 3
	gammaSeries       = factorAndSlope("GammaSeries", gammaPoint.series, 32)         // from there on
	gammaLongFraction = factorAndSlope("GammaLongFraction", gammaPoint.fraction, 68) // from 1 to 3
	gammaFraction     = factorAndSlope("GammaFraction", gammaPoint.fraction, 27)     // from there on
)

func factorAndSlope(name string, factor func(gammaPoint, int) vec, steps int) func(gammaPoint) (vec, vec) {
	return stage(name, usual, func(g gammaPoint) (vec, vec) { return factor(g, steps), g.a() })
}

var (
	gammaRoot      = routine("GammaRoot", gammaTarget.root)
	startGammaRoot = stage("GammaStart", manyValues, gammaTarget.start)
	stepGammaRoot  = stage("GammaStep", manyValues, gammaTarget.step)
)

// root is the quantile. Most elements take one step.
func (g gammaTarget) root() vec {
	y, pending := startGammaRoot(g)
	simd.While(pending, 50, assigned(&y), func() vec {
		y, pending = stepGammaRoot(g, y, gammaSloped(gammaPoint{y, g.a, y.Const(1), y.Const(0)}))
		return pending
	})
	return y
}
