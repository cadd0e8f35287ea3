package vec

import (
	"github.com/ogive-go/ogive/asm"
	"github.com/ogive-go/ogive/scalar"
)

// The models of counts take them as real numbers.
var (
	poissonModel          = model{gammaColumns, shapeInputs{0, 0}, realPoissonTail}
	binomialModel         = trials{asm.RealBinomialAsBeta, true}.model()
	negativeBinomialModel = trials{asm.RealNegativeBinomialAsBeta, false}.model()
)

// or completes a solver for the CDF with its namesake in package scalar, whose
// arguments are the inputs in the given order.
func (s solver) or(f func(a, b, c float64) float64, a, b, c int) task {
	return s.orScalar(lower, func(e element) float64 { return f(e[a], e[b], e[c]) })
}

func (s solver) or2(f func(a, b float64) float64, a, b int) task {
	return s.or(func(a, b, _ float64) float64 { return f(a, b) }, a, b, 0)
}

func (s solver) or4(f func(a, b, c, d float64) float64) task {
	return s.orScalar(lower, func(e element) float64 { return f(e[1], e[2], e[3], e[0]) })
}

var (
	firstShape  = solver{model: beta.model, unknown: 1, guess: asm.GuessBtdtria}
	secondShape = solver{model: beta.model, unknown: 2, guess: asm.GuessBtdtrib}
)

var (
	gdtrib  = solver{model: gamma.model, unknown: 1, guess: asm.GuessGdtrib}.or(scalar.Gdtrib, 2, 1, 0)
	chdtriv = solver{model: chiSquared.model, unknown: 1, guess: asm.GuessChdtriv}.or2(scalar.Chdtriv, 1, 0)
	pdtrik  = solver{model: poissonModel, unknown: 0, guess: asm.GuessPdtrik, ifBelow: zero}.or2(scalar.Pdtrik, 0, 1)

	btdtria  = firstShape.or(scalar.Btdtria, 1, 2, 0)
	btdtrib  = secondShape.or(scalar.Btdtrib, 1, 2, 0)
	fdtridfn = solver{model: fisher.model, unknown: 1, scale: [2]int{2, 3}}.or(scalar.Fdtridfn, 1, 2, 0)
	fdtridfd = solver{model: fisher.model, unknown: 2, scale: [2]int{1, 3}}.or(scalar.Fdtridfd, 1, 2, 0)
	stdtridf = solver{model: student.model, unknown: 1, guess: asm.GuessStdtridf}.or2(scalar.Stdtridf, 1, 0)

	bdtrik  = solver{model: binomialModel, unknown: 0, guess: asm.GuessBdtrik, ifBelow: zero}.or(scalar.Bdtrik, 0, 1, 2)
	nbdtrik = solver{model: negativeBinomialModel, unknown: 0, guess: asm.GuessNbdtrik, ifBelow: zero}.or(scalar.Nbdtrik, 0, 1, 2)

	chndtridf  = solver{model: noncentralChiSquaredModel, unknown: 1, guess: asm.GuessChndtridf}.or(scalar.Chndtridf, 0, 1, 2)
	chndtrinc  = solver{model: noncentralChiSquaredModel, unknown: 2, guess: asm.GuessChndtrinc}.or(scalar.Chndtrinc, 0, 1, 2)
	ncfdtridfn = solver{model: noncentralFModel, unknown: 1, scale: [2]int{2, 3}}.or4(scalar.Ncfdtridfn)
	ncfdtridfd = solver{model: noncentralFModel, unknown: 2, scale: [2]int{1, 3}}.or4(scalar.Ncfdtridfd)
	ncfdtrinc  = solver{model: noncentralFModel, unknown: 3, guess: asm.GuessNcfdtrinc}.or4(scalar.Ncfdtrinc)
	nctdtridf  = solver{model: noncentralTModel, unknown: 1, scale: [2]int{2, 2}}.or(scalar.Nctdtridf, 1, 2, 0)
	nctdtrinc  = solver{model: noncentralTModel, unknown: 2, guess: asm.GuessNctdtrinc}.or(scalar.Nctdtrinc, 1, 2, 0)
)

// countInverse is a solver that is another task with the shapes k + 1 and n − k.
// Its inputs are the probability, k and n, and arrange gives the other's.
func countInverse(other task, arrange func(y, n, successes, failures column) row) task {
	return task{other.columns + 2, func(b block, dst column, in row) {
		shapes := freshLike[[2]column](&b, in[1], in[2])
		asm.CountShapes(shapes[0], shapes[1], in[1], in[2])
		other.run(b, dst, arrange(in[0], in[2], shapes[0], shapes[1]))
	}}
}

var (
	pdtri  = countInverse(gamma.invSurvival, func(y, _, successes, _ column) row { return row{y, successes, one} })
	bdtri  = countInverse(beta.invSurvival, func(y, _, successes, failures column) row { return row{y, successes, failures} })
	nbdtri = countInverse(beta.quantile, func(y, n, successes, _ column) row { return row{y, n, successes} })

	// These two have the chance for their third input.
	nbdtrin          = countInverse(btdtria, func(y, p, successes, _ column) row { return row{p, y, successes} })
	binomialFailures = countInverse(secondShape.task(upper), func(y, p, successes, _ column) row { return row{p, successes, y} })
)

// bdtrin seeks n − k, which may be far smaller than k.
var bdtrin = task{binomialFailures.columns + 1, func(b block, dst column, in row) {
	failures := b.column()
	binomialFailures.run(b, failures, in)
	asm.Sum(dst, failures, in[1])
}}.orScalar(shapeInputs{1, 1}, func(e element) float64 { return scalar.Bdtrin(e[1], e[0], e[2]) })
