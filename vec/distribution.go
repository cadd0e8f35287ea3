package vec

import "github.com/ogive-go/ogive/asm"

// tailMethods are those of every distribution in package scalar.
type tailMethods interface {
	CDF(x float64) float64
	Survival(x float64) float64
	Quantile(p float64) float64
	InvSurvival(q float64) float64
}

// methods are those of a central one.
type methods interface {
	tailMethods
	LogCDF(x float64) float64
	LogSurvival(x float64) float64
	Prob(x float64) float64
	LogProb(x float64) float64
}

// A definition says how to compute a distribution. The inputs are a point or a
// probability, and then the parameters.
type definition[D methods] struct {
	columns int // the most that tail takes; density takes no more
	tail    func(b block, dst column, in row, s side, finish finish)
	density func(b block, in row, t tails)

	// A continuous distribution has the first of these, and a discrete one the second.
	quantile    func(b block, dst column, in row, s side)
	startSearch func(s search, in row, side side)

	shapes shapeInputs
	scalar func(e element) D
}

// A model is a distribution as the root finder sees it.
type model struct {
	columns int // the most that tail takes
	shapes  shapeInputs
	tail    func(b block, dst column, in row, s side, finish finish)
}

// A distribution has a task for each method.
type distribution struct {
	cdf, survival, logCDF, logSurvival, prob, logProb, quantile, invSurvival task

	model model // for its solvers
}

// iterationColumns is the most that a quantile takes besides its tails.
const iterationColumns = 14

func (d definition[D]) tasks() distribution {
	complete := func(t task, method func(D, float64) float64) task {
		return t.orScalar(d.shapes, func(e element) float64 { return method(d.scalar(e), e[0]) })
	}
	tail := func(s side, finish finish, method func(D, float64) float64) task {
		return complete(task{d.columns, func(b block, dst column, in row) { d.tail(b, dst, in, s, finish) }}, method)
	}
	density := func(finish finish, method func(D, float64) float64) task {
		return complete(task{d.columns, func(b block, dst column, in row) {
			t := b.tails()
			d.density(b, in, t)
			t.finish(dst, lower, finish)
		}}, method)
	}
	quantile := func(s side, forward task, method func(D, float64) float64) task {
		if d.startSearch != nil {
			return discreteQuantile(d.startSearch, forward, s)
		}
		return complete(task{d.columns + iterationColumns, func(b block, dst column, in row) { d.quantile(b, dst, in, s) }}, method)
	}
	cdf, survival := tail(lower, value, D.CDF), tail(upper, value, D.Survival)
	return distribution{
		model: model{d.columns, d.shapes, d.tail},
		cdf:   cdf, survival: survival,
		logCDF: tail(lower, logarithm, D.LogCDF), logSurvival: tail(upper, logarithm, D.LogSurvival),
		prob: density(value, D.Prob), logProb: density(logarithm, D.LogProb),
		quantile: quantile(lower, cdf, D.Quantile), invSurvival: quantile(upper, survival, D.InvSurvival),
	}
}

// A search brackets discrete quantiles: each is above below, and at most above.
type search struct{ below, above, probe, stride, pending column }

// discreteQuantile searches the distribution's own CDF or Survival, with which it
// therefore agrees exactly.
func discreteQuantile(start func(s search, in row, side side), forward task, side side) task {
	narrow := iteration{
		limit: 2200, // enough to gallop across all float64s and bisect back
		round: func(b block, in row, state state, pending column) {
			above, below, probe, stride := state[0], state[1], state[2], state[3]
			p, values := in[0], b.column()
			in[0] = probe
			forward.run(b, values, in)
			asm.SearchStep(below, above, probe, stride, pending, below, above, probe, stride, values, p, side)
		},
	}
	return task{forward.columns + iterationColumns, func(b block, dst column, in row) {
		s := search{b.column(), b.column(), b.column(), b.column(), b.column()}
		start(s, in, side)
		narrow.run(b, row{dst}, in, state{s.above, s.below, s.probe, s.stride}, s.pending)
	}}
}
