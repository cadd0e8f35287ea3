package scalar

import (
	"math"
	"math/bits"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A discrete quantile compares p with the CDF, so a CDF that is one ULP short of a
// value that float64 holds exactly moves it by a whole step.

// halfTail is the tail at the centre of a symmetric distribution.
var halfTail = tail{scaled{factor: dd.From(0.5)}, lower}

// ofTrialsOn is the probability on side s, for a tail that is that of some outcomes
// of n trials with the chance x.
//
// If x ends j bits after the point, such a tail is a whole number over 2^(j·n). While
// that number is so small that the tail's error cannot reach its neighbour,
// rounding finds it.
func (t tail) ofTrialsOn(s side, n, x float64) float64 {
	const deepest = 1200 // from here on, a small number over 2^depth rounds to 0

	if !interior(x) {
		return t.on(s)
	}
	depth := float64(fractionBits(x)) * n
	if !(depth < deepest && math.FMA(depth, math.Ln2, t.magnitude()) < 50*math.Ln2) {
		return t.on(s)
	}
	m, exponent := t.split()
	p := math.Ldexp(math.Round(m.Round(exponent+int(depth))), -int(depth))
	if s == t.side {
		return p
	}
	return 1 - p
}

// fractionBits returns the place of the last 1 after the binary point, for 0 < x < 1.
func fractionBits(x float64) int {
	fraction, exponent := math.Frexp(x)
	return 53 - bits.TrailingZeros64(uint64(fraction*(1<<53))) - exponent
}
