package vec

import "github.com/ogive-go/ogive/asm"

// methods are those of a distribution in package scalar.
type methods interface {
	CDF(x float64) float64
	Survival(x float64) float64
	LogCDF(x float64) float64
	LogSurvival(x float64) float64
	Prob(x float64) float64
	LogProb(x float64) float64
	Quantile(p float64) float64
	InvSurvival(q float64) float64
}

// A definition says how to compute a distribution. The inputs are a point or a
// probability, and then the parameters.
type definition[D methods] struct {
	columns  int // the most that tail takes; density takes no more
	tail     func(b block, dst column, in row, s side, finish finish)
	density  func(b block, in row, t tails)
	quantile func(b block, dst column, in row, s side)

	shapes shapeInputs
	scalar func(e element) D
}

// A distribution has a task for each method.
type distribution struct {
	cdf, survival, logCDF, logSurvival, prob, logProb, quantile, invSurvival task
}

// iterationColumns is the most that a quantile takes besides its tails.
const iterationColumns = 12

func (d definition[D]) tasks() distribution {
	complete := func(t task, shapes shapeInputs, method func(D, float64) float64) task {
		return t.orScalar(shapes, func(e element) float64 { return method(d.scalar(e), e[0]) })
	}
	tail := func(s side, finish finish, method func(D, float64) float64) task {
		return complete(task{d.columns, func(b block, dst column, in row) { d.tail(b, dst, in, s, finish) }}, d.shapes, method)
	}
	density := func(finish finish, method func(D, float64) float64) task {
		return complete(task{d.columns, func(b block, dst column, in row) {
			t := b.tails()
			d.density(b, in, t)
			finish(dst, t.high, t.low, t.factor, lower)
		}}, d.shapes, method)
	}
	quantile := func(s side, method func(D, float64) float64) task {
		t := task{d.columns + iterationColumns, func(b block, dst column, in row) { d.quantile(b, dst, in, s) }}
		// The first input is now a probability, and never a shape.
		return complete(t, shapeInputs{max(1, d.shapes[0]), max(1, d.shapes[1])}, method)
	}
	return distribution{
		cdf: tail(lower, value, D.CDF), survival: tail(upper, value, D.Survival),
		logCDF: tail(lower, logarithm, D.LogCDF), logSurvival: tail(upper, logarithm, D.LogSurvival),
		prob: density(value, D.Prob), logProb: density(logarithm, D.LogProb),
		quantile: quantile(lower, D.Quantile), invSurvival: quantile(upper, D.InvSurvival),
	}
}

// A search brackets discrete quantiles: each is above below, and at most above.
type search struct{ below, above, probe, stride, pending column }

// discreteQuantile makes a quantile of a guess and the distribution's own tail,
// with which it therefore agrees exactly.
func discreteQuantile(
	start func(s search, in row, side side),
	tail func(b block, dst column, in row, s side, finish finish),
) func(b block, dst column, in row, s side) {
	const sideInput = len(row{}) - 1
	narrow := iteration{
		limit: 2200, // enough to gallop across all float64s and bisect back
		round: func(b block, in, state row, pending column) {
			above, below, probe, stride := state[0], state[1], state[2], state[3]
			p, side, values := in[0], in[sideInput], b.column()
			in[0] = probe
			tail(b, values, in, side, value)
			asm.SearchStep(below, above, probe, stride, pending, below, above, probe, stride, values, p, side)
		},
	}
	return func(b block, dst column, in row, side side) {
		s := search{b.column(), b.column(), b.column(), b.column(), b.column()}
		start(s, in, side)
		in[sideInput] = side
		narrow.run(b, dst, in, row{s.above, s.below, s.probe, s.stride}, s.pending)
	}
}
