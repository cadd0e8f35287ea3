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

// A model is a distribution as far as its tails go. The inputs are a point, and then
// the parameters.
type model struct {
	columns int // the most that tail takes
	shapes  shapeInputs
	tail    func(b block, dst column, in row, s side, finish finish)
}

// A definition says how to compute a central distribution.
type definition[D methods] struct {
	model
	density func(b block, density asm.Tail, in row) // takes no more columns than a tail

	// probability, if not nil, is the value of a tail, with exact ties.
	probability func(b block, dst column, in row, s side)

	// A continuous distribution has the first of these, and a discrete one the second.
	quantile    func(b block, dst column, in row, s side)
	startSearch func(s asm.Search, pending column, in row, side side)

	scalar func(e element) D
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
			t := fresh[asm.Tail](&b)
			d.density(b, t, in)
			finish(dst, t, lower)
		}}, method)
	}
	quantile := func(s side, forward task, method func(D, float64) float64) task {
		if d.startSearch != nil {
			return discreteQuantile(d.startSearch, forward, s)
		}
		return complete(task{d.columns + iterationColumns, func(b block, dst column, in row) { d.quantile(b, dst, in, s) }}, method)
	}
	probability := func(s side, method func(D, float64) float64) task {
		if d.probability == nil {
			return tail(s, value, method)
		}
		return complete(task{d.columns, func(b block, dst column, in row) { d.probability(b, dst, in, s) }}, method)
	}
	cdf, survival := probability(lower, D.CDF), probability(upper, D.Survival)
	return distribution{
		model: d.model,
		cdf:   cdf, survival: survival,
		logCDF: tail(lower, logarithm, D.LogCDF), logSurvival: tail(upper, logarithm, D.LogSurvival),
		prob: density(value, D.Prob), logProb: density(logarithm, D.LogProb),
		quantile: quantile(lower, cdf, D.Quantile), invSurvival: quantile(upper, survival, D.InvSurvival),
	}
}

// discreteQuantile searches the distribution's own CDF or Survival, with which it
// therefore agrees exactly.
func discreteQuantile(start func(s asm.Search, pending column, in row, side side), forward task, side side) task {
	const limit = 300 // twice the rounds that it takes to gallop across all float64s and bisect back
	round := func(b block, in row, s asm.Search, pending column) {
		p, values := in[0], b.column()
		in[0] = s.Probe
		forward.run(b, values, in)
		asm.SearchStep(s, pending, s, values, p, side)
	}
	return task{forward.columns + iterationColumns, func(b block, dst column, in row) {
		s, pending := fresh[asm.Search](&b), b.column()
		start(s, pending, in, side)
		iterate(b, dst, in, s, pending, limit, round)
	}}
}
