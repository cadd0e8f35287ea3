package conformance_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/random"
)

// awkward holds the values at which domains end and formats run out.
var awkward = []float64{
	math.NaN(), inf, -inf, 0, math.Copysign(0, -1), 0.5, -0.5, 1, -1, 2, 1 - 0x1p-53, 1 + 0x1p-52, 0x1p53, 1e-300, 1e300,
	math.SmallestNonzeroFloat64, -math.SmallestNonzeroFloat64, 0x1p-1022, math.MaxFloat64, -math.MaxFloat64,
}

// thinning is the number by which a sample shrinks for f. It grows more slowly than
// the cost, as the costly functions are those with the most ways to go wrong.
func thinning(f binding.Function) int {
	return min(max(1, int(f.Cost)/2), 64)
}

func sampleSize(f binding.Function) int {
	if testing.Short() {
		return 500 / thinning(f)
	}
	return 10000 / thinning(f)
}

// draw returns seeded columns of arguments for f, rounded to its format.
func draw(f binding.Function, sources ...random.Source) [][]float64 {
	n := sampleSize(f)
	r := rand.New(rand.NewPCG(1, 2))
	columns := make([][]float64, len(sources))
	for j, next := range sources {
		columns[j] = make([]float64, n)
		for i := range n {
			columns[j][i] = next(r)
		}
		if f.Vec32 != nil {
			columns[j] = convert[float64](convert[float32](columns[j]))
		}
	}
	return columns
}

// mapped returns f of each value.
func mapped(values []float64, f func(float64) float64) []float64 {
	results := make([]float64, len(values))
	for i, v := range values {
		results[i] = f(v)
	}
	return results
}

// replaced returns a copy of values that has v at index i.
func replaced[T any](values []T, i int, v T) []T {
	values = slices.Clone(values)
	values[i] = v
	return values
}
