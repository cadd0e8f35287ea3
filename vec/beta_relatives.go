package vec

import (
	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// The distributions that are the incomplete beta function in another variable.

var fisher = definition[scalar.F]{
	model: model{betaColumns + 2, shapeInputs{1, 2}, func(b block, dst column, in row, s side, finish finish) {
		p := b.placeF(in)
		t := p.tails(b).Tail
		asm.FLimitTail(t, t, in[0], in[1], in[2])
		finish(dst, t, s)
	}},
	density: func(b block, density asm.Tail, in row) {
		p := b.placeF(in)
		p.exponent(density.Exponent)
		asm.FDensity(density, in[0], p.shapes.A.Hi, p.shapes.B.Hi, density.Exponent)
		asm.FLimitDensity(density, density, in[0], in[1], in[2])
	},
	quantile: func(b block, dst column, in row, s side) {
		first, second := b.shapeOfDegrees(in[1]), b.shapeOfDegrees(in[2])
		asm.FOfLogit(dst, b.betaLogit(in[0], first, second, b.betaScale(first, second), s), first, second)
	},
	scalar: func(e element) scalar.F { return scalar.F{D1: e[1], D2: e[2]} },
}.tasks()

func (b *block) shapeOfDegrees(degrees column) column {
	shape := b.take(len(degrees))
	asm.ShapeOfDegrees(shape, degrees)
	return shape
}

func (b *block) placeF(in row) betaPoint {
	first, second := b.shapeOfDegrees(in[1]), b.shapeOfDegrees(in[2])
	p := b.betaPoint(exactShapes(first, second))
	asm.PlaceF(p.BetaPlace, in[0], first, second)
	return p
}

var student = definition[scalar.StudentsT]{
	model: model{betaColumns + 1, shapeInputs{1, 1}, func(b block, dst column, in row, s side, finish finish) {
		p := b.placeStudent(in)
		t := p.tails(b).Tail
		asm.StudentTail(t, in[0], p.shapes.B.Hi, t)
		finish(dst, t, s)
	}},
	density: func(b block, density asm.Tail, in row) {
		p := b.placeStudent(in)
		p.exponent(density.Exponent)
		asm.StudentDensity(density, in[0], p.shapes.B.Hi, density.Exponent)
	},
	quantile: func(b block, dst column, in row, s side) {
		shape, target, betaSide := b.halved(in[1]), b.column(), b.column()
		asm.StudentTarget(target, betaSide, in[0])
		asm.StudentOfLogit(dst, b.betaLogit(target, oneHalf, shape, b.studentScale(shape), betaSide), in[0], shape, s)
	},
	scalar: func(e element) scalar.StudentsT { return scalar.StudentsT{Nu: e[1]} },
}.tasks()

func (b *block) studentScale(shape column) pair {
	scale := freshOf[pair](b, len(shape))
	asm.StudentScale(scale, shape)
	return scale
}

func (b *block) placeStudent(in row) betaPoint {
	shape := b.halved(in[1])
	p := betaPoint{fresh[asm.BetaPlace](b), exactShapes(oneHalf, shape), b.studentScale(shape)}
	asm.PlaceStudent(p.BetaPlace, in[0], shape)
	return p
}

// trials is a distribution of counts in Bernoulli trials.
type trials struct {
	asBeta   func(x column, s asm.Shapes, k, n, p, step column)
	reversed bool // the CDF is the beta's upper tail
}

func (d trials) place(b *block, in row, step column) betaPoint {
	x, shapes := b.column(), fresh[asm.Shapes](b)
	d.asBeta(x, shapes, in[0], in[1], in[2], step)
	return b.placeBeta(x, shapes)
}

func (d trials) model() model {
	return model{betaColumns + 6, shapeInputs{0, 1}, func(b block, dst column, in row, s side, finish finish) {
		if d.reversed {
			s = b.opposite(s)
		}
		p := d.place(&b, in, one)
		finish(dst, p.tails(b).Tail, s)
	}}
}

func trialsTasks[D methods](
	d trials,
	mass func(mass asm.Tail, k, n, p column, exponent pair),
	start func(s asm.Search, pending, target, n, p, side column),
	scalar func(e element) D,
) distribution {
	return definition[D]{
		model: d.model(),
		probability: func(b block, dst column, in row, s side) {
			if d.reversed {
				s = b.opposite(s)
			}
			p := d.place(&b, in, one)
			asm.BetaValue(dst, p.tails(b).Tail, s, in[2], p.shapes.A.Hi, p.shapes.B.Hi)
		},
		density: func(b block, density asm.Tail, in row) {
			p := d.place(&b, in, zero)
			p.exponent(density.Exponent)
			mass(density, in[0], in[1], in[2], density.Exponent)
		},
		startSearch: func(s asm.Search, pending column, in row, side side) { start(s, pending, in[0], in[1], in[2], side) },
		scalar:      scalar,
	}.tasks()
}

var binomial = trialsTasks(trials{asm.BinomialAsBeta, true}, asm.BinomialMass, asm.BinomialStart,
	func(e element) scalar.Binomial { return scalar.Binomial{N: e[1], P: e[2]} })

var negativeBinomial = trialsTasks(trials{asm.NegativeBinomialAsBeta, false}, asm.NegativeBinomialMass, asm.NegativeBinomialStart,
	func(e element) scalar.NegativeBinomial { return scalar.NegativeBinomial{N: e[1], P: e[2]} })
