package vec

import (
	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// A betaPoint is a point of the incomplete beta function, its shapes, and the
// part of the prefactor that depends on those alone.
type betaPoint struct {
	asm.BetaPlace
	shapes asm.Shapes
	scale  pair
}

// betaColumns is the most that a tail takes with its point, besides the shapes.
const betaColumns = 17

func exactShapes(a, b column) asm.Shapes { return asm.Shapes{A: exactly(a), B: exactly(b)} }

func (b *block) betaScale(first, second column) pair {
	scale := freshLike[pair](b, first, second)
	asm.BetaScale(scale, first, second)
	return scale
}

// betaPoint returns a point for a kernel to place.
func (b *block) betaPoint(s asm.Shapes) betaPoint {
	return betaPoint{fresh[asm.BetaPlace](b), s, b.betaScale(s.A.Hi, s.B.Hi)}
}

func (b *block) placeBeta(x column, s asm.Shapes) betaPoint {
	p := b.betaPoint(s)
	asm.PlaceBeta(p.BetaPlace, x, s)
	return p
}

// exponent writes log(x^a·y^b/B(a, b)).
func (p *betaPoint) exponent(dst pair) { asm.BetaExponent(dst, p.BetaPlace, p.shapes, p.scale) }

// tails returns the tails in the block's order, in the columns of the point's
// logarithms. Most regimes need few columns and give only a factor, so each
// packs its own.
func (p *betaPoint) tails(b block) tails {
	t := tails{Tail: asm.Tail{Exponent: p.LogX, Factor: p.LogY.Hi}, Slope: p.LogY.Lo}
	regimes, lambda, first, second := p.Lambda.Lo, p.Lambda.Hi, p.shapes.A.Hi, p.shapes.B.Hi
	asm.BetaRegime(regimes, t, p.BetaPlace, p.shapes, p.scale)
	g := b.group(regimes)

	for regime := asm.BetaSmallShapeRegime; regime <= asm.BetaFractionRegime; regime++ {
		last := regime
		if regime == asm.BetaFractionRegime {
			last = asm.BetaLongFractionRegime
		}
		if g.start(regime) == g.start(last+1) {
			continue
		}
		s := g.subset(b, regime, last)
		factor, first, second := pack(&s, t.Factor), pack(&s, first), pack(&s, second)
		switch regime {
		case asm.BetaSmallShapeRegime:
			own := tails{Tail: asm.Tail{Exponent: pack(&s, t.Exponent), Factor: factor}, Slope: s.column()}
			asm.BetaSmallShape(own, factor, first, second, own.Exponent)
			unpack(&s, t, own)
			continue
		case asm.BetaUniformRegime:
			asm.BetaUniform(factor, pack(&s, lambda), first, second)
		case asm.BetaShortSeriesRegime:
			asm.BetaShortSeries(factor, factor, first, second)
		case asm.BetaSeriesRegime:
			asm.BetaSeries(factor, factor, first, second)
		case asm.BetaFiniteRegime:
			asm.BetaFinite(factor, factor, pack(&s, lambda), first, second)
		case asm.BetaFractionRegime:
			asm.BetaFraction(factor, factor, pack(&s, lambda), first, second)
		}
		unpack(&s, t.Factor, factor)
	}
	return t
}

// A betaQuestion is a target, and the scale for its shapes.
type betaQuestion struct {
	asm.BetaTarget
	scale pair
}

// betaLogit returns the u = log(x/y) at which the tail on side s is p.
func (b *block) betaLogit(p, first, second column, scale pair, s side) pair {
	u, target := fresh[pair](b), asm.BetaTarget{P: p, A: first, B: second, Side: s}
	scratch := *b
	guess, pending := fresh[pair](&scratch), scratch.column()
	startBeta(scratch, guess, pending, betaQuestion{target, scale})
	iterate(scratch, u, betaQuestion{target, scale}, guess, pending, 100, betaRound)
	return u
}

func startBeta(b block, u pair, pending column, q betaQuestion) {
	far := freshLike[asm.Asymptotes](&b, q.A, q.B)
	asm.BetaAsymptotes(far, q.A, q.B, q.scale)
	asm.BetaStart(u, pending, q.BetaTarget, far)
}

func betaRound(b block, q betaQuestion, u pair, pending column) {
	p := betaPoint{fresh[asm.BetaPlace](&b), exactShapes(q.A, q.B), q.scale}
	asm.PlaceLogit(p.BetaPlace, u, q.A, q.B)
	asm.BetaStep(u, pending, q.BetaTarget, u, p.BetaPlace, p.tails(b))
}

var lbeta = task{0, func(_ block, dst column, in row) { asm.Lbeta(dst, in[0], in[1]) }}.
	orScalar(shapeInputs{0, 1}, func(e element) float64 { return scalar.Lbeta(e[0], e[1]) })

var beta = definition[scalar.Beta]{
	model: model{betaColumns, shapeInputs{1, 2}, betaTail},
	probability: func(b block, dst column, in row, s side) {
		p := b.placeBeta(in[0], exactShapes(in[1], in[2]))
		asm.BetaValue(dst, p.tails(b).Tail, s, in[0], in[1], in[2])
	},
	density: func(b block, density asm.Tail, in row) {
		p := b.placeBeta(in[0], exactShapes(in[1], in[2]))
		p.exponent(density.Exponent)
		asm.BetaDensity(density, in[0], in[1], in[2], density.Exponent)
	},
	quantile: func(b block, dst column, in row, s side) {
		asm.BetaOfLogit(dst, b.betaLogit(in[0], in[1], in[2], b.betaScale(in[1], in[2]), s))
	},
	scalar: func(e element) scalar.Beta { return scalar.Beta{Alpha: e[1], Beta: e[2]} },
}.tasks()

func betaTail(b block, dst column, in row, s side, finish finish) {
	p := b.placeBeta(in[0], exactShapes(in[1], in[2]))
	finish(dst, p.tails(b).Tail, s)
}

// withBetaLimits makes one of Incbet and its relatives of a method of the beta distribution.
func withBetaLimits(t task, complete func(dst, result, x, a, b, side column), s side) task {
	return task{t.columns + 1, func(b block, dst column, in row) {
		results := b.column()
		t.run(b, results, in)
		complete(dst, results, in[0], in[1], in[2], s)
	}}
}

var (
	incbet  = withBetaLimits(beta.cdf, asm.BetaLimitTail, lower)
	incbetc = withBetaLimits(beta.survival, asm.BetaLimitTail, upper)
	incbi   = withBetaLimits(beta.quantile, asm.BetaLimitQuantile, lower)
	incbci  = withBetaLimits(beta.invSurvival, asm.BetaLimitQuantile, upper)
)
