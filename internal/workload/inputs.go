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

// gammaWith returns an input of shapes, and one of gamma variates that have those shapes.
func gammaWith(shapes input) (shape, x input) {
	shape = shared(shapes)
	return shape, func(src rand.Source) []float64 {
		a := shape(src)
		return sample(func(i int) float64 { return distuv.Gamma{Alpha: a[i], Beta: 1, Src: src}.Rand() })
	}
}

// poissonWith returns an input of means, and one of Poisson counts that have those means.
func poissonWith(means input) (mean, k input) {
	mean = shared(means)
	return mean, func(src rand.Source) []float64 {
		lambda := mean(src)
		return sample(func(i int) float64 { return distuv.Poisson{Lambda: lambda[i], Src: src}.Rand() })
	}
}

// shared makes an input draw from a stream of its own, so that it has the same
// values in every argument that depends on it.
func shared(in input) input {
	return func(rand.Source) []float64 { return in(rand.NewPCG(3, 4)) }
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
