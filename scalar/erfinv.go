package scalar

import (
	"math"

	"github.com/ogive-go/ogive/internal/dd"
)

// Erfinv returns the x at which erf(x) = y.
//
//   - Domain: −1 ≤ y ≤ 1.
//   - Special values: Erfinv(±0) = ±0, Erfinv(±1) = ±Inf.
//   - Bound: 2 ULP.
func Erfinv(y float64) float64 {
	if math.Abs(y) <= centralLimit {
		return oddPolynomial(&erfinvCentral, y)
	}
	// The subtraction is exact within the domain.
	x := Erfcinv(1 - math.Abs(y))
	if y < 0 {
		return -x
	}
	return x
}

// Erfcinv returns the x at which erfc(x) = y.
//
//   - Domain: 0 ≤ y ≤ 2.
//   - Special values: Erfcinv(0) = +Inf, Erfcinv(1) = 0, Erfcinv(2) = −Inf.
//   - Bound: 2 ULP.
func Erfcinv(y float64) float64 {
	switch {
	case y > 0 && y < 2:
		return erfcinv(y).Hi
	case y == 0:
		return math.Inf(1)
	case y == 2:
		return math.Inf(-1)
	default:
		return math.NaN()
	}
}

// erfcinv inverts erfc for 0 < y < 2. Both subtractions are exact.
func erfcinv(y float64) dd.Float {
	switch {
	case y < 1-centralLimit:
		return erfcinvExp(dd.Log(dd.From(y)))
	case y > 1+centralLimit:
		return erfcinvExp(dd.Log(dd.From(2 - y))).Neg()
	default:
		return erfinvNearZero(dd.From(1 - y))
	}
}

// erfinvNearZero inverts erf for |y| ≤ centralLimit.
func erfinvNearZero(y dd.Float) dd.Float {
	return erfinvCentral.At(y.Mul(y)).Mul(y)
}

// erfcinvExp returns the x at which log erfc(x) = logy, for a finite
// logy ≤ log(1 − centralLimit). That is the root of
//
//	f(x) = x² − log erfcx(x) + logy,
//
// where f′ = 2/(√π·erfcx(x)) and f″ = f′·(f′ − 2x).
func erfcinvExp(logy dd.Float) dd.Float {
	root := math.Sqrt(-logy.Hi)
	if root > 0x1p17 {
		// Here f′ − 2x would cancel, but log erfcx varies so slowly that √(−logy)
		// can stand for x in it.
		return dd.Log(erfcx(dd.From(root))).Sub(logy).Sqrt()
	}
	x := float64(root * erfcinvStart.At(dd.From(1/math.Sqrt(root))).Hi)

	// One step of Halley's method.
	scaled := erfcx(dd.From(x))
	f := dd.Product(x, x).Add(logy).Sub(dd.Log(scaled)).Hi
	halfSlope := invSqrtPi.Hi / scaled.Hi
	return dd.Sum(x, f/math.FMA(f, halfSlope-x, -2*halfSlope))
}
