package scalar

import (
	"math"

	"github.com/ogive-go/ogive/internal/dd"
)

const (
	erfSaturates   = 6   // beyond it, erf rounds to 1 and erfc(−x) to 2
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
	case math.IsNaN(x):
		return math.NaN()
	case size <= centralLimit:
		return oddPolynomial(&erfCentral, x)
	case size > erfSaturates:
		return math.Copysign(1, x)
	default:
		m, n := erfcTail(dd.From(size))
		return math.Copysign(m.Ldexp(n).AddFloat64(-1).Hi, x)
	}
}

// Erfc returns the complementary error function, 1 − erf(x).
//
//   - Domain: any x.
//   - Special values: Erfc(−Inf) = 2, Erfc(0) = 1, Erfc(+Inf) = 0.
//   - Bound: 2 ULP.
func Erfc(x float64) float64 {
	if math.IsNaN(x) {
		return math.NaN()
	}
	m, n := erfc(dd.From(x))
	return m.Round(n)
}

// Erfcx returns the scaled complementary error function, exp(x²)·erfc(x).
//
//   - Domain: any x.
//   - Special values: Erfcx(x) = +Inf below about −26.63, Erfcx(0) = 1, Erfcx(+Inf) = 0.
//   - Bound: 2 ULP.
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

// oddPolynomial returns x·p(x²) for |x| < 1 and p > 0.
func oddPolynomial(p *dd.Polynomial, x float64) float64 {
	lifted := dd.From(x).Ldexp(headroom)
	return math.Copysign(p.At(dd.Product(x, x)).Mul(lifted).Round(-headroom), x)
}

// erfc returns erfc(x) as m·2ⁿ, for any x but NaN.
func erfc(x dd.Float) (m dd.Float, n int) {
	switch {
	case x.Hi < -erfSaturates:
		return dd.From(2), 0
	case x.Hi < 0:
		m, n = erfcTail(x.Neg())
		return m.Ldexp(n).Neg().AddFloat64(2), 0
	case x.Hi > erfcUnderflows:
		return dd.From(0), 0
	default:
		return erfcTail(x)
	}
}

// erfcTail returns erfc(x) as m·2ⁿ, for 0 ≤ x ≤ erfcUnderflows.
func erfcTail(x dd.Float) (m dd.Float, n int) {
	m, n = dd.Exp(x.Mul(x).Neg())
	return m.Mul(erfcx(x)), n
}

// erfcx returns exp(x²)·erfc(x) to about 58 bits, for finite x ≥ 0.
func erfcx(x dd.Float) dd.Float {
	shifted := x.Hi + 1
	if shifted >= erfcxFarLimit+1 {
		inverse := dd.From(1).Div(x)
		return erfcxFar.At(inverse.Mul(inverse)).Mul(inverse)
	}
	// The exponent and the leading bits of x + 1 number the pieces.
	const bitPatternsPerPiece = 1 << 52 / erfcxPiecesPerBinade
	piece := &erfcxPieces[(math.Float64bits(shifted)-math.Float64bits(1))/bitPatternsPerPiece]
	return piece.At(x.AddFloat64(-piece.center))
}
