package vec

import (
	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// A pair of columns holds double-double numbers.
type pair struct{ high, low column }

// A betaPoint is a point x of the incomplete beta function and its shapes, with
// y = 1 − x and λ = a·y − b·x.
type betaPoint struct {
	a, b, scale        pair
	x, y               column
	lambda, logX, logY pair
}

// betaColumns is the most that a tail takes with its point, besides the shapes.
const betaColumns = 17

// betaScale works out log B only once if the shapes are broadcast.
func (b *block) betaScale(first, second column) pair {
	scale := b.pairLike(first, second)
	asm.BetaScale(scale.high, scale.low, first, second)
	return scale
}

// betaPoint returns a point for a kernel to place.
func (b *block) betaPoint(first, second, scale pair) betaPoint {
	return betaPoint{first, second, scale, b.column(), b.column(), b.pair(), b.pair(), b.pair()}
}

func (b *block) pair() pair { return pair{b.column(), b.column()} }

func (b *block) pairLike(inputs ...column) pair {
	return pair{b.columnLike(inputs...), b.columnLike(inputs...)}
}

func exactly(c column) pair { return pair{c, zero} }

func (b *block) placeBeta(x column, first, second pair) betaPoint {
	p := b.betaPoint(first, second, b.betaScale(first.high, second.high))
	asm.BetaPlace(p.x, p.y, p.lambda.high, p.lambda.low, p.logX.high, p.logX.low, p.logY.high, p.logY.low,
		x, first.high, first.low, second.high, second.low)
	return p
}

// part returns the elements from lo to hi.
func (p betaPoint) part(lo, hi int) betaPoint {
	cut := func(x pair) pair { r := row{x.high, x.low}.part(lo, hi); return pair{r[0], r[1]} }
	return betaPoint{cut(p.a), cut(p.b), cut(p.scale), p.x[lo:hi], p.y[lo:hi], cut(p.lambda), cut(p.logX), cut(p.logY)}
}

// exponent sets the tails' exponent to log(x^a·y^b/B(a, b)).
func (p *betaPoint) exponent(t tails) {
	asm.BetaExponent(t.high, t.low, p.x, p.y, p.lambda.high, p.lambda.low, p.logX.high, p.logX.low, p.logY.high, p.logY.low,
		p.a.high, p.a.low, p.b.high, p.b.low, p.scale.high, p.scale.low)
}

// tails returns the tails in the block's order, in the columns of the point's
// logarithms. Most regimes need few columns and give only a factor, so each
// packs its own.
func (p *betaPoint) tails(b block) tails {
	t := tails{p.logX.high, p.logX.low, p.logY.high, p.logY.low}
	regimes, first, second := p.lambda.low, p.a.high, p.b.high
	asm.BetaRegime(regimes, t.high, t.low, t.factor, t.slope,
		p.x, p.y, p.lambda.high, p.lambda.low, p.logX.high, p.logX.low, p.logY.high, p.logY.low,
		first, p.a.low, second, p.b.low, p.scale.high, p.scale.low)
	g := b.group(regimes)

	series := func(regime int, kernel func(factor, near, a, b column)) {
		if s := g.subset(b, regime, regime); s.n > 0 {
			factor := s.pack(t.factor)
			kernel(factor, factor, s.pack(first), s.pack(second))
			s.unpack(t.factor, factor)
		}
	}
	series(asm.BetaShortSeriesRegime, asm.BetaShortSeries)
	series(asm.BetaSeriesRegime, asm.BetaSeries)
	withLambda := func(from, to int, kernel func(factor, near, lambda, a, b column)) {
		if s := g.subset(b, from, to); s.n > 0 {
			factor := s.pack(t.factor)
			kernel(factor, factor, s.pack(p.lambda.high), s.pack(first), s.pack(second))
			s.unpack(t.factor, factor)
		}
	}
	withLambda(asm.BetaFiniteRegime, asm.BetaFiniteRegime, asm.BetaFinite)
	withLambda(asm.BetaFractionRegime, asm.BetaLongFractionRegime, asm.BetaFraction)
	if s := g.subset(b, asm.BetaUniformRegime, asm.BetaUniformRegime); s.n > 0 {
		factor := s.column()
		asm.BetaUniform(factor, s.pack(p.lambda.high), s.pack(first), s.pack(second))
		s.unpack(t.factor, factor)
	}
	if s := g.subset(b, asm.BetaSmallShapeRegime, asm.BetaSmallShapeRegime); s.n > 0 {
		own := tails{s.pack(t.high), s.pack(t.low), s.pack(t.factor), s.column()}
		asm.BetaSmallShape(own.high, own.low, own.factor, own.slope, own.factor, s.pack(first), s.pack(second), own.high, own.low)
		s.unpack(t.high, own.high)
		s.unpack(t.low, own.low)
		s.unpack(t.factor, own.factor)
		s.unpack(t.slope, own.slope)
	}
	return t
}

// betaLogit returns the u = log(x/y) at which the tail on side s is p.
func betaLogit(b *block, p, first, second column, scale pair, s side) pair {
	u := b.pair()
	scratch := *b
	now, pending := scratch.pair(), scratch.column()
	start := scratch
	left, right := start.pairLike(first, second), start.pairLike(first, second)
	asm.BetaAsymptotes(left.high, left.low, right.high, right.low, first, second, scale.high, scale.low)
	asm.BetaStart(now.high, now.low, pending, p, first, second, s, left.high, left.low, right.high, right.low)
	invertBeta.run(scratch, row{u.high, u.low}, row{p, first, second, s, scale.high, scale.low}, state{now.high, now.low}, pending)
	return u
}

var invertBeta = iteration{limit: 100, round: func(b block, in row, state state, pending column) {
	target, first, second, side, u := in[0], in[1], in[2], in[3], pair{state[0], state[1]}
	p := b.betaPoint(exactly(first), exactly(second), pair{in[4], in[5]})
	asm.LogitPlace(p.x, p.y, p.lambda.high, p.lambda.low, p.logX.high, p.logX.low, p.logY.high, p.logY.low, u.high, u.low, first, second)
	t := p.tails(b)
	asm.BetaStep(u.high, u.low, pending, target, first, second, side, u.high, u.low, p.x, p.y, p.lambda.high, t.high, t.low, t.factor, t.slope)
}}

var lbeta = task{0, func(_ block, dst column, in row) { asm.Lbeta(dst, in[0], in[1]) }}.
	orScalar(shapeInputs{0, 1}, func(e element) float64 { return scalar.Lbeta(e[0], e[1]) })

var beta = definition[scalar.Beta]{
	columns: betaColumns,
	tail:    betaTail,
	density: func(b block, in row, t tails) {
		p := b.placeBeta(in[0], exactly(in[1]), exactly(in[2]))
		p.exponent(t)
		asm.BetaDensity(t.high, t.low, t.factor, in[0], in[1], in[2], t.high, t.low)
	},
	quantile: func(b block, dst column, in row, s side) {
		u := betaLogit(&b, in[0], in[1], in[2], b.betaScale(in[1], in[2]), s)
		asm.BetaOfLogit(dst, u.high, u.low)
	},
	shapes: shapeInputs{1, 2},
	scalar: func(e element) scalar.Beta { return scalar.Beta{Alpha: e[1], Beta: e[2]} },
}.tasks()

func betaTail(b block, dst column, in row, s side, finish finish) {
	p := b.placeBeta(in[0], exactly(in[1]), exactly(in[2]))
	p.tails(b).finish(dst, s, finish)
}

// regularizedBeta is Incbet or Incbetc, for which x must lie in [0, 1].
func regularizedBeta(s side, f func(a, b, x float64) float64) task {
	return task{betaColumns + 1, func(b block, dst column, in row) {
		x := b.columnLike(in[0])
		asm.UnitInterval(x, in[0])
		betaTail(b, dst, row{x, in[1], in[2]}, s, value)
	}}.orScalar(shapeInputs{1, 2}, func(e element) float64 { return f(e[1], e[2], e[0]) })
}

var incbet, incbetc = regularizedBeta(lower, scalar.Incbet), regularizedBeta(upper, scalar.Incbetc)
