package table

import "math"

// A piece is a polynomial of degree 7 in the distance u from its cell's outer edge,
// which runs from 0 to 1. It goes through the method's values at eight nodes, and is
// checked at three more.
const nodes, samples = 8, 11

// grain divides every sample's place, so that float64 holds the points exactly.
const grain = 1. / 256

// places has the extrema of a Chebyshev polynomial, to the nearest grain, and then the
// checks. With a node on each edge, pieces meet, and a median at a round point is exact.
var places = [samples]float64{
	0, 13 * grain, 48 * grain, 100 * grain, 156 * grain, 208 * grain, 243 * grain, 1,
	28 * grain, 128 * grain, 228 * grain,
}

// inverseGaps[order][j] is 1 over the distance from node j − order to node j.
type inverseGaps [nodes][nodes]float64

func newInverseGaps() *inverseGaps {
	g := new(inverseGaps)
	for order := 1; order < nodes; order++ {
		for j := order; j < nodes; j++ {
			g[order][j] = 1 / (places[j] - places[j-order])
		}
	}
	return g
}

// interpolate goes by Newton's divided differences. They shrink quickly, and so do
// their rounding errors, where a fixed matrix would cancel by four digits.
func (g *inverseGaps) interpolate(values *[samples]float64) [nodes]float64 {
	c := [nodes]float64(values[:nodes])
	for order := 1; order < nodes; order++ {
		for j := nodes - 1; j >= order; j-- {
			c[j] = float64((c[j] - c[j-1]) * g[order][j])
		}
	}
	for node := nodes - 2; node > 0; node-- {
		for j := node; j < nodes-1; j++ {
			c[j] -= float64(places[node] * c[j+1])
		}
	}
	return c
}

// miss returns how far a piece is from the values at its checks, in ULP or a little
// less. A value counts as no smaller than leastSize. It is NaN if that size is not
// finite, or so small that the coefficients may have underflowed.
func miss(piece *[nodes]float64, values *[samples]float64, leastSize float64) (worst float64) {
	for j := nodes; j < samples; j++ {
		got := piece[nodes-1]
		for k := nodes - 2; k >= 0; k-- {
			got = float64(got*places[j]) + piece[k]
		}
		size := max(math.Abs(values[j]), leastSize)
		if !(0x1p-900 < size && size <= math.MaxFloat64) {
			return math.NaN()
		}
		worst = max(worst, math.Abs(got-values[j])/size*0x1p53)
	}
	return worst
}
