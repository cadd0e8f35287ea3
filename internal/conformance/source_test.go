package conformance_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/conformance"
)

// A source draws one argument.
type source func(r *rand.Rand) float64

var (
	anyPositive = bitPatterns(math.SmallestNonzeroFloat64, inf)
	point       = oneOf(uniform(-4, 4), uniform(-40, 40), eitherSign(bitPatterns(0x1p-30, 0x1p30)), eitherSign(anyPositive))
	smallTail   = oneOf(bitPatterns(0, 0.5), bitPatterns(0x1p-150, 0.5))
	probability = oneOf(uniform(0, 1), smallTail, subtracted(1, bitPatterns(0x1p-53, 0.5)))

	logProbability = subtracted(0, oneOf(uniform(0, 3), bitPatterns(0x1p-60, 0x1p10), bitPatterns(0x1p9, 0x1p20), bitPatterns(1e-300, 1e300)))
)

// awkward holds the values at which domains end and formats run out.
var awkward = []float64{
	math.NaN(), inf, -inf, 0, math.Copysign(0, -1), 0.5, -0.5, 1, -1, 2, 1 - 0x1p-53, 1 + 0x1p-52, 0x1p53, 1e-300, 1e300,
	math.SmallestNonzeroFloat64, -math.SmallestNonzeroFloat64, 0x1p-1022, math.MaxFloat64, -math.MaxFloat64,
}

// thinning is the number by which a sample shrinks for f. It grows more slowly than
// the cost, as the costly functions are those with the most ways to go wrong.
func thinning(f catalog.Function) int {
	return min(max(1, int(conformance.CostOf(f))/2), 64)
}

func sampleSize(f catalog.Function) int {
	if testing.Short() {
		return 500 / thinning(f)
	}
	return 10000 / thinning(f)
}

// draw returns seeded columns of arguments for f, rounded to its format.
func draw(f catalog.Function, sources ...source) [][]float64 {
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

func constant(c float64) source { return func(*rand.Rand) float64 { return c } }

func among(values ...float64) source {
	return func(r *rand.Rand) float64 { return values[r.IntN(len(values))] }
}

// halves draws n/2, for a whole n from first to last.
func halves(first, last int) source {
	return func(r *rand.Rand) float64 { return float64(first+r.IntN(last-first+1)) / 2 }
}

func uniform(lo, hi float64) source {
	return func(r *rand.Rand) float64 { return lo + (hi-lo)*r.Float64() }
}

// bitPatterns draws every float64 in [lo, hi) equally often, for lo ≥ 0.
func bitPatterns(lo, hi float64) source {
	first, end := math.Float64bits(lo), math.Float64bits(hi)
	return func(r *rand.Rand) float64 { return math.Float64frombits(first + r.Uint64N(end-first)) }
}

func oneOf(sources ...source) source {
	return func(r *rand.Rand) float64 { return sources[r.IntN(len(sources))](r) }
}

// subtracted draws c − x.
func subtracted(c float64, x source) source {
	return func(r *rand.Rand) float64 { return c - x(r) }
}

func floored(x source) source {
	return func(r *rand.Rand) float64 { return math.Floor(x(r)) }
}

func eitherSign(x source) source { return oneOf(x, subtracted(0, x)) }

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
