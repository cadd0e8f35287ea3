package beta

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
)

// A discrete quantile compares p with the CDF, so a CDF that is one ULP short of a
// value that float64 holds exactly moves it by a whole step. These make such
// values exact.

// atSymmetry is the tail at the centre of two equal shapes, given the exponent there.
func atSymmetry(exponent Pair) Sloped {
	return Sloped{Tail: Tail{Exponent: Exactly(exponent.Hi.Const(0)), Factor: exponent.Hi.Const(0.5)}, Slope: Exp(exponent)}
}

var asTrialsValue = Stage("TrialsValue", Usual, trialsValue)

// trialsValue is the probability on a side of x, given the beta tail there.
//
// With whole shapes, and an x that ends j bits after the point, a tail is a whole
// number over 2^depth, where depth = j·(a + b − 1). While that number is so small
// that the tail's error cannot reach its neighbour, rounding finds it.
func trialsValue(t Tail, side, x, a, b Vec) Vec {
	p := t.Probability()
	// Each trial multiplies that number by at least the digits of x or of 1 − x. So beyond
	// one trial, the smaller of those has less than half a float64's digits.
	x.AtMost(x.SubFrom(1)).And(Bits(1<<28-1)).Equal(0).Or(a.Add(b).Equal(2)).If(Assigned(&p), func() {
		depth := fractionBits(x).Mul(a.Add(b).Sub(1))
		// The test is loose enough to let a subnormal p through.
		short := depth.MulAdd(math.Ln2, RoughLog(p.AtLeast(0x1p-1022))).Less(100 * math.Ln2)
		short.And(a.Floor().Equal(a)).And(b.Floor().Equal(b)).And(x.Greater(0)).And(x.Less(1)).If(Assigned(&p), func() {
			count := ExpTimes(t.Exponent.Add(Pair{Hi: depth.Mul(Ln2High), Lo: depth.Mul(Ln2Low)}), t.Factor.Abs())
			// Only the second product rounds.
			unit := depth.SubFrom(0x1p52 + 1023 + 200).ShiftLeft(52)
			p = count.Less(0x1p50).Select(count.Add(0.5).Floor().Mul(unit).Mul(0x1p-200), p)
		})
	})
	return t.IsOn(side).Select(p, p.SubFrom(1))
}

// fractionBits is the place of the last 1 after the binary point, for 0 < x < 1.
func fractionBits(x Vec) Vec {
	x = x.Mul(0x1p100) // makes it normal
	// Clearing the last 1 of a power of two would reach into the exponent.
	rest := x.And(x.IntSub(Bits(1))).AtLeast(x.And(Inf))
	last := rest.Less(x).Select(x.Sub(rest), x)
	return last.ShiftRight(52).Or(0x1p52).SubFrom(0x1p52 + 1023 + 100)
}
