// Package random describes the wide inputs of the property tests and the error hunt.
package random

import (
	"math"
	"math/rand/v2"
)

// A Source draws one argument.
type Source func(r *rand.Rand) float64

// Among draws one of the values.
func Among(values ...float64) Source {
	return func(r *rand.Rand) float64 { return values[r.IntN(len(values))] }
}

// Constant always gives c.
func Constant(c float64) Source { return func(*rand.Rand) float64 { return c } }

// Halves draws n/2, for a whole n from first to last.
func Halves(first, last int) Source {
	return func(r *rand.Rand) float64 { return float64(first+r.IntN(last-first+1)) / 2 }
}

// Uniform draws from [lo, hi).
func Uniform(lo, hi float64) Source {
	return func(r *rand.Rand) float64 { return lo + (hi-lo)*r.Float64() }
}

// BitPatterns draws every float64 in [lo, hi) equally often, for lo ≥ 0.
func BitPatterns(lo, hi float64) Source {
	first, end := math.Float64bits(lo), math.Float64bits(hi)
	return func(r *rand.Rand) float64 { return math.Float64frombits(first + r.Uint64N(end-first)) }
}

// OneOf draws from each source equally often.
func OneOf(sources ...Source) Source {
	return func(r *rand.Rand) float64 { return sources[r.IntN(len(sources))](r) }
}

// Subtracted draws c − x.
func Subtracted(c float64, x Source) Source {
	return func(r *rand.Rand) float64 { return c - x(r) }
}

// Floored draws ⌊x⌋.
func Floored(x Source) Source {
	return func(r *rand.Rand) float64 { return math.Floor(x(r)) }
}

// EitherSign draws ±x.
func EitherSign(x Source) Source { return OneOf(x, Subtracted(0, x)) }

// The sources that many functions share.
var (
	AnyPositive = BitPatterns(math.SmallestNonzeroFloat64, math.Inf(1))
	Point       = OneOf(Uniform(-4, 4), Uniform(-40, 40), EitherSign(BitPatterns(0x1p-30, 0x1p30)), EitherSign(AnyPositive))
	Scale       = OneOf(Uniform(0.5, 2), BitPatterns(0x1p-10, 0x1p10), AnyPositive)

	SmallTail      = OneOf(BitPatterns(0, 0.5), BitPatterns(0x1p-150, 0.5))
	Probability    = OneOf(Uniform(0, 1), SmallTail, Subtracted(1, BitPatterns(0x1p-53, 0.5)))
	LogProbability = Subtracted(0, OneOf(Uniform(0, 3), BitPatterns(0x1p-60, 0x1p10), BitPatterns(0x1p9, 0x1p20), BitPatterns(1e-300, 1e300)))

	// RoundShape draws those that have a method or a table of their own, and those where such a method ends.
	RoundShape = OneOf(Halves(1, 18), Halves(1, 18), Among(0.5, 1, 2, 4), OneOf(Halves(38, 50), Halves(2044, 2052), Halves(4088, 4104)))
	Shape      = OneOf(Uniform(0.01, 20), BitPatterns(0x1p-10, 0x1p10), BitPatterns(0x1p-70, 0x1p120), AnyPositive, RoundShape)
	Trials     = Floored(OneOf(Uniform(0, 100), BitPatterns(1, 0x1p60), Shape, OneOf(Uniform(100, 4090), Uniform(4090, 4100))))
)
