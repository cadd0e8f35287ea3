package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

const (
	erfcIsModerate = 24  // up to it, erfc is far from underflow
	erfcUnderflows = 28  // beyond it, erfc rounds to 0
	erfcxOverflows = -27 // below it, erfcx rounds to +Inf

	// headroom is a power of two that moves a tiny or huge number to where
	// double-double arithmetic keeps all its bits.
	headroom = 512
)

// Erf returns the error function, 2/√π times the integral of exp(−t²) from 0 to x.
//
//   - Domain: any x.
//   - Special values: Erf(±0) = ±0, Erf(±Inf) = ±1.
//   - Bound: 1 ULP.
func Erf(x float64) float64 {
	switch size := math.Abs(x); {
	case size <= erfSaturates:
		return roundedProduct(x, erfRatio.at(onePlus(dd.From(size))))
	case size > erfSaturates:
		return math.Copysign(1, x)
	default:
		return math.NaN()
	}
}

// Erfc returns the complementary error function, 1 − erf(x).
//
//   - Domain: any x.
//   - Special values: Erfc(−Inf) = 2, Erfc(0) = 1, Erfc(+Inf) = 0.
//   - Bound: 1 ULP.
func Erfc(x float64) float64 { return erfc(dd.From(x), 0) }

// Erfcx returns the scaled complementary error function, exp(x²)·erfc(x).
//
//   - Domain: any x.
//   - Special values: Erfcx(x) = +Inf below about −26.63, Erfcx(0) = 1, Erfcx(+Inf) = 0.
//   - Bound: 1 ULP.
func Erfcx(x float64) float64 {
	switch {
	case math.IsNaN(x):
		return math.NaN()
	case x < erfcxOverflows:
		return math.Inf(1)
	case x < 0:
		// 2·exp(x²) − erfcx(−x)
		m, n := dd.Exp(dd.Product(x, x))
		return m.Sub(erfcx(dd.From(-x)).Ldexp(-n - 1)).Round(n + 1)
	case math.IsInf(x, 1):
		return 0
	case x > 0x1p900:
		// 1/(x√π), which may be subnormal
		return invSqrtPi.Div(dd.From(x).Ldexp(-headroom)).Round(-headroom)
	default:
		return erfcx(dd.From(x)).Hi
	}
}

// erfc returns erfc(x)·2^shift for any x, which may be unsettled by a few ULP.
// The shift is 0 or −1.
func erfc(x dd.Float, shift int) float64 {
	switch {
	case math.Abs(x.Hi) <= erfcIsModerate:
		// The sign is as good as random, so arithmetic stands for a branch on it:
		// erfc(x) is 1 − sign + sign·erfc(|x|).
		sign := math.Copysign(1, x.Hi)
		m, n := erfcTail(x.Scale(sign))
		m = m.Scale(sign * dd.Pow2(n))
		return float64(rounded(dd.Float{Hi: 1 - sign, Lo: m.Lo}.Accumulate(m.Hi)) * dd.Pow2(shift))
	case x.Hi < 0:
		return dd.Pow2(1 + shift)
	case x.Hi <= erfcUnderflows:
		m, n := erfcTail(x)
		return m.Settle().Round(n + shift)
	case x.Hi > erfcUnderflows:
		return 0
	default:
		return math.NaN()
	}
}

// erfcTail returns erfc(x) = exp(−x²)·erfcx(x) as m·2ⁿ with m unsettled, for
// 0 ≤ x ≤ erfcUnderflows.
func erfcTail(x dd.Float) (m dd.Float, n int) {
	gauss, n := dd.QuickExp(x.Compound(x.Neg()))
	return unsettledProduct(gauss, erfcxNear.at(onePlus(x))), n
}

// erfcx returns exp(x²)·erfc(x) to about 56 bits, for finite x ≥ 0.
func erfcx(x dd.Float) dd.Float {
	if x.Hi <= erfcxFarLimit {
		return erfcxNear.at(onePlus(x)).Settle()
	}
	inverse := one.Div(x)
	return erfcxFar.At(inverse.Mul(inverse)).Mul(inverse)
}
