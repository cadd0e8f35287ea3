package vec

import (
	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// gammaAt is the incomplete gamma function at a = shape + offset and y = rate·x.
func gammaAt(x, shape, rate, offset column) asm.GammaPoint {
	return asm.GammaPoint{X: x, Shape: shape, Rate: rate, Offset: offset}
}

// gammaColumns is the most that a tail takes.
const gammaColumns = 13

// packedGammaTails returns the tails grouped by regime, in the order of the subset.
func packedGammaTails(b *block, at asm.GammaPoint) (tails, subset) {
	t := fresh[tails](b)
	asm.GammaRegime(t.Factor, at)
	g := b.group(t.Factor)
	all := subset{*b, g.order}
	at = pack(&all, at)

	if lo, hi := g.start(asm.GammaShortSeriesRegime), b.n; lo < hi {
		gammaPrefactor(all.sized(hi-lo), part(t.Exponent, lo, hi), part(at, lo, hi))
	}
	for regime := range asm.GammaFractionRegime + 1 {
		lo, hi := g.start(regime), g.start(regime+1)
		if lo == hi {
			continue
		}
		switch t, at := part(t, lo, hi), part(at, lo, hi); regime {
		case asm.GammaEdgeRegime:
			asm.GammaEdge(t, at)
		case asm.GammaSmallShapeRegime:
			asm.GammaSmallShape(t, at)
		case asm.GammaUniformRegime:
			asm.GammaUniform(t, at)
		case asm.GammaShortSeriesRegime:
			asm.GammaShortSeries(t.Factor, t.Slope, at)
		case asm.GammaSeriesRegime:
			asm.GammaSeries(t.Factor, t.Slope, at)
		case asm.GammaLongFractionRegime:
			asm.GammaLongFraction(t.Factor, t.Slope, at)
		case asm.GammaFractionRegime:
			asm.GammaFraction(t.Factor, t.Slope, at)
		}
	}
	return t, all
}

func gammaPrefactor(b block, exponent pair, at asm.GammaPoint) {
	log := freshLike[pair](&b, at.Shape, at.Offset)
	asm.LogFactorial(log, at.Shape, at.Offset)
	asm.GammaPrefactor(exponent, at, log)
}

// incompleteGamma finishes the tails while they are packed, so that only one
// column is left to put back.
func incompleteGamma(b block, dst column, at asm.GammaPoint, s side, finish finish) {
	t, all := packedGammaTails(&b, at)
	finish(t.Slope, t.Tail, pack(&all, s))
	unpack(&all, dst, t.Slope)
}

var gamma = definition[scalar.Gamma]{
	model:    model{gammaColumns, shapeInputs{1, 1}, gammaTail},
	density:  gammaDensity,
	quantile: gammaQuantile,
	scalar:   func(e element) scalar.Gamma { return scalar.Gamma{Shape: e[1], Rate: e[2]} },
}.tasks()

func gammaTail(b block, dst column, in row, s side, finish finish) {
	incompleteGamma(b, dst, gammaAt(in[0], in[1], in[2], zero), s, finish)
}

func gammaDensity(_ block, density asm.Tail, in row) { asm.GammaDensity(density, in[0], in[1], in[2]) }

func gammaQuantile(b block, dst column, in row, s side) {
	target, y, pending := asm.GammaTarget{P: in[0], A: in[1], Rate: in[2], Side: s}, b.column(), b.column()
	asm.GammaStart(y, pending, target)
	iterate(b, dst, target, y, pending, 50, gammaRound)
}

func gammaRound(b block, target asm.GammaTarget, y, pending column) {
	t := fresh[tails](&b)
	packed, all := packedGammaTails(&b, gammaAt(y, target.A, one, zero))
	unpack(&all, t, packed)
	asm.GammaStep(y, pending, target, y, t)
}

// withGammaLimits makes one of Igam and its relatives of a method of the gamma distribution.
func withGammaLimits(t task, complete func(dst, result, x, a, side column), s side) task {
	return task{t.columns + 1, func(b block, dst column, in row) {
		results := b.column()
		t.run(b, results, row{in[0], in[1], one})
		complete(dst, results, in[0], in[1], s)
	}}
}

var (
	igam    = withGammaLimits(gamma.cdf, asm.GammaLimitTail, lower)
	igamc   = withGammaLimits(gamma.survival, asm.GammaLimitTail, upper)
	igaminv = withGammaLimits(gamma.quantile, asm.GammaLimitQuantile, lower)
	igami   = withGammaLimits(gamma.invSurvival, asm.GammaLimitQuantile, upper)
)

var chiSquared = definition[scalar.ChiSquared]{
	model: model{gammaColumns, shapeInputs{1, 1}, func(b block, dst column, in row, s side, finish finish) {
		in = chiSquaredAsGamma(&b, in)
		gammaTail(b, dst, in, s, finish)
	}},
	density: func(b block, density asm.Tail, in row) {
		in = chiSquaredAsGamma(&b, in)
		gammaDensity(b, density, in)
	},
	quantile: func(b block, dst column, in row, s side) {
		in = chiSquaredAsGamma(&b, in)
		gammaQuantile(b, dst, in, s)
	},
	scalar: func(e element) scalar.ChiSquared { return scalar.ChiSquared{K: e[1]} },
}.tasks()

func chiSquaredAsGamma(b *block, in row) row { return row{in[0], b.halved(in[1]), oneHalf} }

func (b *block) halved(c column) column {
	half := b.take(len(c))
	asm.Half(half, c)
	return half
}

var poisson = definition[scalar.Poisson]{
	model: model{gammaColumns, shapeInputs{0, 0}, func(b block, dst column, in row, s side, finish finish) {
		mean, k := b.column(), b.column()
		asm.PoissonAsGamma(mean, k, in[0], in[1])
		realPoissonTail(b, dst, row{k, mean}, s, finish)
	}},
	density: func(_ block, mass asm.Tail, in row) { asm.PoissonMass(mass, in[0], in[1]) },
	startSearch: func(s asm.Search, pending column, in row, side side) {
		asm.PoissonStart(s, pending, in[0], in[1], side)
	},
	scalar: func(e element) scalar.Poisson { return scalar.Poisson{Lambda: e[1]} },
}.tasks()

// realPoissonTail takes any k ≥ 0, whole or not.
func realPoissonTail(b block, dst column, in row, s side, finish finish) {
	s = b.opposite(s)
	incompleteGamma(b, dst, gammaAt(in[1], in[0], one, one), s, finish)
}
