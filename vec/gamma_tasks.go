package vec

import (
	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// incompleteGamma takes x, shape, rate and offset, and gives the tails at
// a = shape + offset and y = rate·x.
var incompleteGamma = family{
	classify: func(regimes column, in row) { asm.GammaRegime(regimes, in[0], in[1], in[2], in[3]) },
	stages: []stage{
		wholeGammaTail(asm.GammaEdgeRegime, asm.GammaEdge),
		wholeGammaTail(asm.GammaSmallShapeRegime, asm.GammaSmallShape),
		wholeGammaTail(asm.GammaUniformRegime, asm.GammaUniform),
		{asm.GammaShortSeriesRegime, asm.GammaFractionRegime, gammaPrefactor},
		gammaFactor(asm.GammaShortSeriesRegime, asm.GammaShortSeries),
		gammaFactor(asm.GammaSeriesRegime, asm.GammaSeries),
		gammaFactor(asm.GammaLongFractionRegime, asm.GammaLongFraction),
		gammaFactor(asm.GammaFractionRegime, asm.GammaFraction),
	},
}

func wholeGammaTail(regime int, kernel func(high, low, factor, slope, x, shape, rate, offset column)) stage {
	return stage{regime, regime, func(_ block, t tails, in row) {
		kernel(t.high, t.low, t.factor, t.slope, in[0], in[1], in[2], in[3])
	}}
}

// gammaPrefactor works out log Γ only once if the shape is broadcast.
func gammaPrefactor(b block, t tails, in row) {
	log := b.pairLike(in[1], in[3])
	asm.LogFactorial(log.high, log.low, in[1], in[3])
	asm.GammaPrefactor(t.high, t.low, in[0], in[1], in[2], in[3], log.high, log.low)
}

func gammaFactor(regime int, kernel func(factor, slope, x, shape, rate, offset column)) stage {
	return stage{regime, regime, func(_ block, t tails, in row) { kernel(t.factor, t.slope, in[0], in[1], in[2], in[3]) }}
}

const gammaColumns = 13

var gamma = definition[scalar.Gamma]{
	columns: gammaColumns, tail: gammaTail, density: gammaDensity, quantile: gammaQuantile,
	shapes: shapeInputs{1, 1}, scalar: func(e element) scalar.Gamma { return scalar.Gamma{Shape: e[1], Rate: e[2]} },
}.tasks()

func gammaTail(b block, dst column, in row, s side, finish finish) {
	incompleteGamma.evaluate(b, dst, row{in[0], in[1], in[2], zero}, s, finish)
}

func gammaDensity(_ block, in row, t tails) {
	asm.GammaDensity(t.high, t.low, t.factor, in[0], in[1], in[2])
}

func gammaQuantile(b block, dst column, in row, s side) {
	y, pending := b.column(), b.column()
	asm.GammaStart(y, pending, in[0], in[1], in[2], s)
	invertGamma.run(b, row{dst}, row{in[0], in[1], in[2], s}, state{y}, pending)
}

var invertGamma = iteration{limit: 50, round: func(b block, in row, state state, pending column) {
	p, shape, rate, side, y := in[0], in[1], in[2], in[3], state[0]
	t := incompleteGamma.tails(&b, row{y, shape, one, zero})
	asm.GammaStep(y, pending, p, shape, rate, side, y, t.high, t.low, t.factor, t.slope)
}}

// regularizedGamma is Igam or Igamc, for which a negative x is not valid.
func regularizedGamma(s side, f func(a, x float64) float64) task {
	return task{gammaColumns, func(b block, dst column, in row) {
		x := b.columnLike(in[0])
		asm.NonNegative(x, in[0])
		gammaTail(b, dst, row{x, in[1], one}, s, value)
	}}.orScalar(shapeInputs{1, 1}, func(e element) float64 { return f(e[1], e[0]) })
}

var igam, igamc = regularizedGamma(lower, scalar.Igam), regularizedGamma(upper, scalar.Igamc)

var chiSquared = definition[scalar.ChiSquared]{
	shapes: shapeInputs{1, 1}, scalar: func(e element) scalar.ChiSquared { return scalar.ChiSquared{K: e[1]} },
	columns: gammaColumns,
	tail: func(b block, dst column, in row, s side, finish finish) {
		in = chiSquaredAsGamma(&b, in)
		gammaTail(b, dst, in, s, finish)
	},
	density: func(b block, in row, t tails) {
		in = chiSquaredAsGamma(&b, in)
		gammaDensity(b, in, t)
	},
	quantile: func(b block, dst column, in row, s side) {
		in = chiSquaredAsGamma(&b, in)
		gammaQuantile(b, dst, in, s)
	},
}.tasks()

func chiSquaredAsGamma(b *block, in row) row { return row{in[0], b.halved(in[1]), oneHalf} }

func (b *block) halved(degrees column) column {
	shape := b.columnLike(degrees)
	asm.Half(shape, degrees)
	return shape
}

var poisson = definition[scalar.Poisson]{
	shapes: shapeInputs{0, 0}, scalar: func(e element) scalar.Poisson { return scalar.Poisson{Lambda: e[1]} },
	columns: gammaColumns,
	tail:    poissonTail,
	density: func(_ block, in row, t tails) { asm.PoissonMass(t.high, t.low, t.factor, in[0], in[1]) },
	startSearch: func(s search, in row, side side) {
		asm.PoissonStart(s.below, s.above, s.probe, s.stride, s.pending, in[0], in[1], side)
	},
}.tasks()

func poissonTail(b block, dst column, in row, s side, finish finish) {
	x, shape := b.column(), b.column()
	asm.PoissonAsGamma(x, shape, in[0], in[1])
	s = b.opposite(s)
	incompleteGamma.evaluate(b, dst, row{x, shape, one, one}, s, finish)
}
