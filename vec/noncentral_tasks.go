package vec

import (
	"math"

	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// noncentralTasks makes the tails and quantiles of a solver for the point.
func noncentralTasks[D tailMethods](point solver, scalar func(e element) D) distribution {
	each := func(method func(D, float64) float64) func(element) float64 {
		return func(e element) float64 { return method(scalar(e), e[0]) }
	}
	tail := func(s side, method func(D, float64) float64) task {
		t := task{point.columns, func(b block, dst column, in row) { point.tail(b, dst, in, s, value) }}
		return t.orScalar(point.shapes, each(method))
	}
	logTail := func(s side, method func(D, float64) float64) task {
		t := task{point.columns, func(b block, dst column, in row) { point.tail(b, dst, in, s, logarithm) }}
		return t.orScalar(point.shapes, func(e element) float64 { return math.Log(each(method)(e)) })
	}
	return distribution{
		cdf: tail(lower, D.CDF), survival: tail(upper, D.Survival),
		logCDF: logTail(lower, D.CDF), logSurvival: logTail(upper, D.Survival),
		quantile: point.orScalar(lower, each(D.Quantile)), invSurvival: point.orScalar(upper, each(D.InvSurvival)),
	}
}

var noncentralChiSquared = noncentralTasks(
	solver{model: noncentralChiSquaredModel, guess: asm.GuessChndtrix, ifBelow: zero, ifAbove: infinity},
	func(e element) scalar.NoncentralChiSquared { return scalar.NoncentralChiSquared{K: e[1], Lambda: e[2]} })

var noncentralF = noncentralTasks(
	solver{model: noncentralFModel, guess: asm.GuessNcfdtri, ifBelow: zero, ifAbove: infinity},
	func(e element) scalar.NoncentralF { return scalar.NoncentralF{D1: e[1], D2: e[2], Lambda: e[3]} })

var noncentralT = noncentralTasks(
	solver{model: noncentralTModel, guess: asm.GuessNctdtrit, ifBelow: column{-infinity[0]}, ifAbove: infinity},
	func(e element) scalar.NoncentralT { return scalar.NoncentralT{Nu: e[1], Delta: e[2]} })

var noncentralChiSquaredModel = model{33, shapeInputs{1, 1}, func(b block, dst column, in row, s side, finish finish) {
	m, plan := mixture{u: in[0], v: oneHalf, a: b.halved(in[1]), mu: exactly(b.halved(in[2]))}, fresh[asm.MixturePlan](&b)
	asm.ChiSquaredPlan(plan, m.u, m.a, m.mu.Hi, s)
	m.finish(b, dst, plan, s, finish)
}}

var noncentralFModel = model{49, shapeInputs{1, 2}, func(b block, dst column, in row, s side, finish finish) {
	a := b.halved(in[1])
	m, plan := mixture{u: a, v: in[0], a: a, b: b.shapeOfDegrees(in[2]), mu: exactly(b.halved(in[3]))}, fresh[asm.MixturePlan](&b)
	asm.FPlan(plan, m.v, m.a, m.b, m.mu.Hi, s)
	m.finish(b, dst, plan, s, finish)
}}

var noncentralTModel = model{60, shapeInputs{1, 1}, func(b block, dst column, in row, s side, finish finish) {
	m := mixture{u: b.column(), v: b.column(), a: oneHalf, b: b.column(), mu: fresh[pair](&b), delta: b.column()}
	want, plan := b.column(), fresh[asm.MixturePlan](&b)
	asm.StudentMixture(m.u, m.v, m.delta, m.b, m.mu, want, in[0], in[2], in[1], s)
	m.b = m.b[:len(in[1])] // so it stays broadcast if ν is
	asm.StudentPlan(plan, m.v, m.delta, m.b, want)
	m.evaluate(b, plan)
	tail := fresh[asm.Tail](&b)
	asm.StudentMixtureTail(tail, plan, want, m.delta, in[0])
	finish(dst, tail, s)
}}
