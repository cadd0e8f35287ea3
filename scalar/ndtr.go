package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

const (
	// Beyond hugeScore, −z²/2 is all that a float64 holds of a log-probability.
	hugeScore = 0x1p60
	// Beyond maxScore, every function of z has rounded to its limit.
	maxScore = 0x1p600
)

// Ndtr returns Φ(x), the probability that a standard normal variable is at most x.
//
//   - Domain: any x.
//   - Special values: Ndtr(−Inf) = 0, Ndtr(0) = 1/2, Ndtr(+Inf) = 1.
//   - Bound: 1 ULP.
func Ndtr(x float64) float64 { return ndtr(dd.From(x)) }

// LogNdtr returns log Φ(x), also where Φ(x) underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogNdtr(x) = −Inf below about −1.9e154, LogNdtr(+Inf) = 0.
//   - Bound: 2 ULP.
func LogNdtr(x float64) float64 {
	if math.IsNaN(x) {
		return math.NaN()
	}
	return logNdtr(clampScore(dd.From(x)))
}

// clampScore limits z to ±maxScore, which keeps infinities out of the arithmetic.
func clampScore(z dd.Float) dd.Float {
	if math.Abs(z.Hi) > maxScore {
		return dd.From(math.Copysign(maxScore, z.Hi))
	}
	return z
}

// ndtr returns Φ(z) = erfc(−z/√2)/2 for any z, which may be unsettled by a few ULP.
func ndtr(z dd.Float) float64 {
	if math.Abs(z.Hi) <= ndtrBulkLimit {
		return rounded(ndtrBulk.at(dd.Float{Hi: ndtrBulkShift, Lo: z.Lo}.Accumulate(z.Hi)))
	}
	return erfc(z.Compound(invSqrt2.Neg()), -1)
}

// logNdtr returns log Φ(z) for a clamped z.
func logNdtr(z dd.Float) float64 {
	x := z.Mul(invSqrt2)
	switch {
	case z.Hi < -hugeScore:
		return -halfSquare(z)
	case z.Hi < 0:
		return dd.Log(erfcx(x.Neg()).Ldexp(-1)).Sub(x.Mul(x)).Hi
	case x.Hi > 8:
		// log(1 − q) is −q to 96 bits, and q may be subnormal.
		return -ndtr(z.Neg())
	default:
		m, n := erfcTail(x)
		return dd.Log1p(m.Settle().Ldexp(n - 1).Neg()).Hi
	}
}

// halfSquare returns z²/2, or +Inf, for a clamped z beyond hugeScore.
func halfSquare(z dd.Float) float64 {
	z = z.Ldexp(-headroom / 2)
	return z.Mul(z).Round(headroom - 1)
}
