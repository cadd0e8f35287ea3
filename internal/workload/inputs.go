package workload

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/stat/distuv"
)

// An input draws the values of one argument.
type input func(src rand.Source) []float64

// draw returns the values of independent inputs, the same ones on every call.
func draw(inputs ...input) [][]float64 {
	src := rand.NewPCG(1, 2)
	values := make([][]float64, len(inputs))
	for i, in := range inputs {
		values[i] = in(src)
	}
	return values
}

func fixed(v float64) input {
	return func(rand.Source) []float64 { return []float64{v} }
}

// repeated is fixed at full length, so that nothing is broadcast.
func repeated(v float64) input {
	return func(rand.Source) []float64 { return sample(func(int) float64 { return v }) }
}

func uniform(lo, hi float64) input {
	return each(func(src rand.Source) float64 { return distuv.Uniform{Min: lo, Max: hi, Src: src}.Rand() })
}

func logUniform(lo, hi float64) input {
	return each(func(src rand.Source) float64 { return lo * math.Pow(hi/lo, rand.New(src).Float64()) })
}

func normal(mu, sigma float64) input {
	return each(func(src rand.Source) float64 { return distuv.Normal{Mu: mu, Sigma: sigma, Src: src}.Rand() })
}

func chiSquared(k float64) input {
	return each(func(src rand.Source) float64 { return distuv.ChiSquared{K: k, Src: src}.Rand() })
}

func fisher(d1, d2 float64) input {
	return each(func(src rand.Source) float64 { return distuv.F{D1: d1, D2: d2, Src: src}.Rand() })
}

// whole rounds an input down.
func whole(in input) input {
	return func(src rand.Source) []float64 {
		values := in(src)
		return sample(func(i int) float64 { return math.Floor(values[i]) })
	}
}

// logOf takes the logarithms of an input.
func logOf(in input) input {
	return func(src rand.Source) []float64 {
		values := in(src)
		return sample(func(i int) float64 { return math.Log(values[i]) })
	}
}

// gammaWith returns an input of shapes, and one of gamma variates that have those shapes.
func gammaWith(shapes input) (shape, x input) {
	shape = shared(shapes, 0)
	return shape, func(src rand.Source) []float64 {
		a := shape(src)
		return sample(func(i int) float64 { return distuv.Gamma{Alpha: a[i], Beta: 1, Src: src}.Rand() })
	}
}

// poissonWith returns an input of means, and one of Poisson counts that have those means.
func poissonWith(means input) (mean, k input) {
	mean = shared(means, 0)
	return mean, func(src rand.Source) []float64 {
		lambda := mean(src)
		return sample(func(i int) float64 { return distuv.Poisson{Lambda: lambda[i], Src: src}.Rand() })
	}
}

// studentsTWith returns an input of degrees of freedom, and one of t variates that have those.
func studentsTWith(degrees input) (nu, t input) {
	nu = shared(degrees, 0)
	return nu, func(src rand.Source) []float64 {
		df := nu(src)
		return sample(func(i int) float64 { return distuv.StudentsT{Sigma: 1, Nu: df[i], Src: src}.Rand() })
	}
}

// variatesWith returns inputs of two parameters, and one of variates that have those parameters.
func variatesWith(firsts, seconds input, variate func(a, b float64, src rand.Source) float64) (first, second, x input) {
	first, second = shared(firsts, 0), shared(seconds, 1)
	return first, second, func(src rand.Source) []float64 {
		a, b := first(src), second(src)
		return sample(func(i int) float64 { return variate(a[i], b[i], src) })
	}
}

func betaVariate(a, b float64, src rand.Source) float64 {
	return distuv.Beta{Alpha: a, Beta: b, Src: src}.Rand()
}

func binomialVariate(n, p float64, src rand.Source) float64 {
	return distuv.Binomial{N: n, P: p, Src: src}.Rand()
}

// negativeBinomialVariate is a Poisson count whose mean is a gamma variate.
func negativeBinomialVariate(n, p float64, src rand.Source) float64 {
	mean := distuv.Gamma{Alpha: n, Beta: p / (1 - p), Src: src}.Rand()
	return distuv.Poisson{Lambda: mean, Src: src}.Rand()
}

// noncentralChiSquaredVariate is a χ² variate with a Poisson count of extra pairs of degrees.
func noncentralChiSquaredVariate(k, lambda float64, src rand.Source) float64 {
	pairs := distuv.Poisson{Lambda: lambda / 2, Src: src}.Rand()
	return distuv.ChiSquared{K: k + 2*pairs, Src: src}.Rand()
}

func noncentralTVariate(nu, delta float64, src rand.Source) float64 {
	return distuv.Normal{Mu: delta, Sigma: 1, Src: src}.Rand() / math.Sqrt(meanSquareVariate(nu, src))
}

func meanSquareVariate(k float64, src rand.Source) float64 {
	return distuv.ChiSquared{K: k, Src: src}.Rand() / k
}

// varianceRatios returns an input of denominator degrees of freedom, and one of F
// variates whose numerators are the given sums of squares over their degrees.
func varianceRatios(squares, numerators, denominators input) (d2, f input) {
	d2 = shared(denominators, 2)
	return d2, func(src rand.Source) []float64 {
		x, dfn, dfd := squares(src), numerators(src), d2(src)
		return sample(func(i int) float64 { return x[i] / dfn[i] / meanSquareVariate(dfd[i], src) })
	}
}

// significant returns an input of points that lie three standard deviations and
// an excess above the mean of χ², so that a noncentrality fits most probabilities.
func significant(degrees, excess input) input {
	return func(src rand.Source) []float64 {
		k, lambda := degrees(src), excess(src)
		return sample(func(i int) float64 { return k[i] + 3*math.Sqrt(2*k[i]) + lambda[i] })
	}
}

// shared makes an input draw from a numbered stream of its own, so that it has
// the same values in every argument that depends on it.
func shared(in input, stream uint64) input {
	return func(rand.Source) []float64 { return in(rand.NewPCG(3+stream, 4)) }
}

// each makes an input of independent variates.
func each(variate func(src rand.Source) float64) input {
	return func(src rand.Source) []float64 { return sample(func(int) float64 { return variate(src) }) }
}

func sample(at func(i int) float64) []float64 {
	values := make([]float64, Size)
	for i := range values {
		values[i] = at(i)
	}
	return values
}

// genome is the number of genes in the workloads of enrichment.
const genome = 20000

// hitsVariate is how many genes of a set are in a random list.
func hitsVariate(inSet, listed float64, src rand.Source) (hits float64) {
	r := rand.New(src)
	for i := 0.0; i < min(inSet, listed); i++ {
		if r.Float64()*(genome-i) < max(inSet, listed)-hits {
			hits++
		}
	}
	return hits
}

// carriersAmong returns a table's row: those of n who carry an allele, and those who do not.
// All groups have the same frequencies.
func carriersAmong(n float64, group uint64) []input {
	frequencies := shared(logUniform(1e-3, 0.5), 0)
	carriers := shared(func(src rand.Source) []float64 {
		p := frequencies(src)
		return sample(func(i int) float64 { return binomialVariate(n, p[i], src) })
	}, group)
	return []input{carriers, func(src rand.Source) []float64 {
		k := carriers(src)
		return sample(func(i int) float64 { return n - k[i] })
	}}
}
