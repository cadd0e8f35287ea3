package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Erfinv returns the x at which erf(x) = y.
//
//   - Domain: −1 ≤ y ≤ 1.
//   - Special values: Erfinv(±0) = ±0, Erfinv(±1) = ±Inf.
//   - Bound: 1 ULP.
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
//   - Bound: 1 ULP.
func Erfcinv(y float64) float64 {
	switch {
	case y >= erfcinvFarLimit && y <= 2-erfcinvFarLimit:
		ratio := erfinvRatio.at(dd.From(smaller(y, 2-y)))
		return rounded(unsettledProduct(onePlus(dd.From(-y)), ratio))
	case y > 0 && y < 2:
		return math.Copysign(erfcinvFar(smaller(y, 2-y)).Hi, 1-y)
	case y == 0:
		return math.Inf(1)
	case y == 2:
		return math.Inf(-1)
	default:
		return math.NaN()
	}
}

// smaller is min for positive numbers, which are in the order of their bit
// patterns. It takes no branch, and no care of NaN.
func smaller(x, y float64) float64 {
	return math.Float64frombits(min(math.Float64bits(x), math.Float64bits(y)))
}

// erfcinvFar inverts erfc for 0 < y ≤ erfcinvFarLimit.
func erfcinvFar(y float64) dd.Float {
	if moderate(y) {
		return erfcinvOfDepth.at(dd.QuickLog(y).Settle().Neg()).Settle()
	}
	return erfcinvExp(dd.Log(dd.From(y)))
}

// erfinvNearZero inverts erf for |y| ≤ 1/2.
func erfinvNearZero(y dd.Float) dd.Float {
	size := y.Scale(math.Copysign(1, y.Hi))
	return erfinvRatio.at(onePlus(size.Neg())).Settle().Mul(y)
}

// erfcinvExp returns the x at which log erfc(x) = logy, for a finite logy ≤ −1/2.
func erfcinvExp(logy dd.Float) dd.Float {
	if logy.Hi >= -erfcinvDepthLimit {
		return erfcinvOfDepth.at(logy.Neg()).Settle()
	}
	// x² = log erfcx(x) − logy, where log erfcx varies so slowly that each turn
	// divides the error of x by 2x².
	x := dd.From(math.Sqrt(-logy.Hi))
	for range 5 {
		x = dd.Log(erfcx(x)).Sub(logy).Sqrt()
	}
	return x
}
