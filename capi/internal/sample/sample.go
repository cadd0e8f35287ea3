// Package sample draws the inputs on which the C library and the Python package
// must give vec's bits.
package sample

import (
	"math"
	"math/rand/v2"

	"github.com/ogive-go/ogive/internal/binding"
	"github.com/ogive-go/ogive/internal/catalog"
)

// Edges are the values at which a function most often changes its method.
var Edges = []float64{
	0, math.Copysign(0, -1), 1, -1, 0.5, 2, 5e-324, 1e-310, 1e-40, 1e300, -1e300,
	math.Inf(1), math.Inf(-1), math.NaN(), -38, 1 - 0x1p-53, 1e12, 1e24, 0x1p53, math.MaxFloat64,
}

// A Source draws one value of an argument.
type Source func(random *rand.Rand, arg catalog.Arg) float64

// Usual draws an everyday value.
func Usual(random *rand.Rand, arg catalog.Arg) float64 {
	v := arg.Usual.Lo + random.Float64()*(arg.Usual.Hi-arg.Usual.Lo)
	if arg.Whole {
		return math.Floor(v)
	}
	return v
}

// Hostile draws edges and values of any size. Enough are usual for many rows to lie in the domain.
func Hostile(random *rand.Rand, arg catalog.Arg) float64 {
	switch random.IntN(8) {
	case 0, 1:
		return Edges[random.IntN(len(Edges))]
	case 2:
		return math.Float64frombits(random.Uint64())
	case 3, 4:
		return math.Ldexp(Usual(random, arg), random.IntN(121)-60)
	}
	return Usual(random, arg)
}

// Column draws count values of arg.
func (s Source) Column(random *rand.Rand, arg catalog.Arg, count int) []float64 {
	values := make([]float64, count)
	for i := range values {
		values[i] = s(random, arg)
	}
	return values
}

// FromVec returns vec's results. A float32 function rounds its input first.
func FromVec(f binding.Function, in [][]float64) []float64 {
	if f.Vec32 != nil {
		return Convert[float64](f.Vec32(nil, Convert[float32](in[0])))
	}
	return f.Vec(nil, in...)
}

// Convert returns values in another precision.
func Convert[To, From float32 | float64](values []From) []To {
	converted := make([]To, len(values))
	for i, v := range values {
		converted[i] = To(v)
	}
	return converted
}
