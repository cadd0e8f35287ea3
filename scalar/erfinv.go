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
	if size := math.Abs(y); size <= 1-erfcinvFarLimit {
		return roundedProduct(y, erfinvRatio.at(onePlus(dd.From(-size))))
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
		return rounded(erfcinv(y, one))
	case y == 0:
		return math.Inf(1)
	case y == 2:
		return math.Inf(-1)
	default:
		return math.NaN()
	}
}

// erfcinv returns factor·erfcinv(y), unsettled, for 0 < y < 2.
func erfcinv(y float64, factor dd.Float) dd.Float {
	// The smaller of y and 2 − y is exact, and their bit patterns are in the same order.
	tail := math.Float64frombits(min(math.Float64bits(y), math.Float64bits(2-y)))
	if tail < erfcinvFarLimit {
		return erfcinvExp(dd.Log(dd.From(tail))).Mul(factor).Scale(math.Copysign(1, 1-y))
	}
	ratio := erfinvRatio.at(dd.From(tail))
	return unsettledProduct(onePlus(dd.From(-y)).Compound(factor), ratio)
}

// erfinvNearZero inverts erf for |y| ≤ centralLimit.
func erfinvNearZero(y dd.Float) dd.Float {
	size := y.Scale(math.Copysign(1, y.Hi))
	return erfinvRatio.at(onePlus(size.Neg())).Settle().Mul(y)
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
