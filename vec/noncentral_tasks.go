package vec

import (
	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// A noncentral distribution has a task for each of its four methods.
type noncentral struct{ cdf, survival, quantile, invSurvival task }

// noncentralTasks makes them of a solver for the point.
func noncentralTasks[D tailMethods](point solver, scalar func(e element) D) noncentral {
	complete := func(t task, method func(D, float64) float64) task {
		return t.orScalar(point.shapes, func(e element) float64 { return method(scalar(e), e[0]) })
	}
	tail := func(s side) task {
		return task{point.columns, func(b block, dst column, in row) { point.tail(b, dst, in, s, value) }}
	}
	return noncentral{
		complete(tail(lower), D.CDF), complete(tail(upper), D.Survival),
		complete(point.task(lower), D.Quantile), complete(point.task(upper), D.InvSurvival),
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

var noncentralChiSquaredModel = model{33, shapeInputs{1, 1}, func(b block, dst column, in row, s side, _ finish) {
	m, p := mixture{u: in[0], v: oneHalf, a: b.halved(in[1]), mu: exactly(b.halved(in[2]))}, b.plan()
	asm.ChiSquaredPlan(p.regimes, p.side, p.centre, p.total, m.u, m.a, m.mu.high, s)
	g := b.group(p.regimes)
	m.evaluate(b, p, &g)
	asm.WantedSide(dst, p.total, p.side, s)
}}

var noncentralFModel = model{49, shapeInputs{1, 2}, func(b block, dst column, in row, s side, _ finish) {
	a := b.halved(in[1])
	m, p := mixture{u: a, v: in[0], a: a, b: b.halved(in[2]), mu: exactly(b.halved(in[3]))}, b.plan()
	asm.FPlan(p.regimes, p.side, p.centre, p.total, m.v, m.a, m.b, m.mu.high, s)
	g := b.group(p.regimes)
	m.evaluate(b, p, &g)
	asm.WantedSide(dst, p.total, p.side, s)
}}

var noncentralTModel = model{60, shapeInputs{1, 1}, func(b block, dst column, in row, s side, _ finish) {
	m := mixture{u: b.column(), v: b.column(), a: oneHalf, b: b.column(), mu: b.pair(), delta: b.column()}
	t, delta, want, p := m.v, m.delta, b.column(), b.plan()
	asm.StudentMixture(m.u, t, delta, m.b, m.mu.high, m.mu.low, want, in[0], in[2], in[1], s)
	m.b = m.b[:len(in[1])]
	asm.StudentPlan(p.regimes, p.side, p.centre, p.total, t, delta, m.b, want)
	g := b.group(p.regimes)
	m.evaluate(b, p, &g)
	if opposite := g.subset(b, asm.MixtureOppositeRegime, asm.MixtureOppositeRegime); opposite.n > 0 {
		in, total := opposite.packAll(row{t, delta, m.b}), opposite.column()
		// An element may take hundreds of nodes, so the calls are kept short.
		const turn = 32
		for lo := 0; lo < len(total); lo += turn {
			hi := min(lo+turn, len(total))
			own := in.part(lo, hi)
			asm.OppositeTail(total[lo:hi], own[0], own[1], own[2])
		}
		opposite.unpack(p.total, total)
	}
	asm.StudentSide(dst, p.total, p.side, want, delta)
}}
