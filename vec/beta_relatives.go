package vec

import (
	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// The distributions that are the incomplete beta function in another variable.

var fisher = definition[scalar.F]{
	columns: betaColumns + 2,
	tail: func(b block, dst column, in row, s side, finish finish) {
		p := b.placeF(in)
		p.tails(b).finish(dst, s, finish)
	},
	density: func(b block, in row, t tails) {
		p := b.placeF(in)
		p.exponent(t)
		asm.FDensity(t.high, t.low, t.factor, in[0], p.a.high, p.b.high, t.high, t.low)
	},
	quantile: func(b block, dst column, in row, s side) {
		first, second := b.halved(in[1]), b.halved(in[2])
		u := betaLogit(&b, in[0], first, second, b.betaScale(first, second), s)
		asm.FOfLogit(dst, u.high, u.low, first, second)
	},
	shapes: shapeInputs{1, 2},
	scalar: func(e element) scalar.F { return scalar.F{D1: e[1], D2: e[2]} },
}.tasks()

func (b *block) placeF(in row) betaPoint {
	first, second := b.halved(in[1]), b.halved(in[2])
	p := b.betaPoint(exactly(first), exactly(second), b.betaScale(first, second))
	asm.FPlace(p.x, p.y, p.lambda.high, p.lambda.low, p.logX.high, p.logX.low, p.logY.high, p.logY.low, in[0], first, second)
	return p
}

var student = definition[scalar.StudentsT]{
	columns: betaColumns + 1,
	tail: func(b block, dst column, in row, s side, finish finish) {
		p := b.placeStudent(in)
		t := p.tails(b)
		asm.StudentTail(t.high, t.low, t.factor, in[0], p.b.high, t.high, t.low, t.factor)
		t.finish(dst, s, finish)
	},
	density: func(b block, in row, t tails) {
		p := b.placeStudent(in)
		p.exponent(t)
		asm.StudentDensity(t.high, t.low, t.factor, in[0], p.b.high, t.high, t.low)
	},
	quantile: func(b block, dst column, in row, s side) {
		shape := b.halved(in[1])
		target, betaSide := b.column(), b.column()
		asm.StudentTarget(target, betaSide, in[0])
		u := betaLogit(&b, target, oneHalf, shape, b.studentScale(shape), betaSide)
		asm.StudentOfLogit(dst, u.high, u.low, in[0], shape, s)
	},
	shapes: shapeInputs{1, 1},
	scalar: func(e element) scalar.StudentsT { return scalar.StudentsT{Nu: e[1]} },
}.tasks()

func (b *block) studentScale(shape column) pair {
	scale := b.pairLike(shape)
	asm.StudentScale(scale.high, scale.low, shape)
	return scale
}

func (b *block) placeStudent(in row) betaPoint {
	shape := b.halved(in[1])
	p := b.betaPoint(exactly(oneHalf), exactly(shape), b.studentScale(shape))
	asm.StudentPlace(p.x, p.y, p.lambda.high, p.lambda.low, p.logX.high, p.logX.low, p.logY.high, p.logY.low, in[0], shape)
	return p
}

// trials holds the kernels of a distribution of counts in Bernoulli trials.
type trials struct {
	asBeta   func(x, a, aLow, b, bLow, k, n, p, step column)
	mass     func(newHigh, newLow, factor, k, n, p, high, low column)
	start    func(below, above, probe, stride, pending, target, n, p, side column)
	reversed bool // the CDF is the beta's upper tail
}

func (d *trials) place(b *block, in row, step column) betaPoint {
	x, first, second := b.column(), b.pair(), b.pair()
	d.asBeta(x, first.high, first.low, second.high, second.low, in[0], in[1], in[2], step)
	return b.placeBeta(x, first, second)
}

func (d *trials) tail(b block, dst column, in row, s side, finish finish) {
	if d.reversed {
		s = b.opposite(s)
	}
	p := d.place(&b, in, one)
	p.tails(b).finish(dst, s, finish)
}

func trialsTasks[D methods](d *trials, scalar func(e element) D) distribution {
	return definition[D]{
		columns: betaColumns + 6,
		tail:    d.tail,
		density: func(b block, in row, t tails) {
			p := d.place(&b, in, zero)
			p.exponent(t)
			d.mass(t.high, t.low, t.factor, in[0], in[1], in[2], t.high, t.low)
		},
		startSearch: func(s search, in row, side side) {
			d.start(s.below, s.above, s.probe, s.stride, s.pending, in[0], in[1], in[2], side)
		},
		shapes: shapeInputs{0, 1},
		scalar: scalar,
	}.tasks()
}

var binomial = trialsTasks(&trials{asm.BinomialAsBeta, asm.BinomialMass, asm.BinomialStart, true},
	func(e element) scalar.Binomial { return scalar.Binomial{N: e[1], P: e[2]} })

var negativeBinomial = trialsTasks(&trials{asm.NegativeBinomialAsBeta, asm.NegativeBinomialMass, asm.NegativeBinomialStart, false},
	func(e element) scalar.NegativeBinomial { return scalar.NegativeBinomial{N: e[1], P: e[2]} })
