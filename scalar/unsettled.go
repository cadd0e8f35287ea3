package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// A double-double is unsettled while its Lo may exceed half an ULP of its Hi; see
// [dd.Float.Settle]. The fast paths leave their steps so, and round once at the end.

// onePlus returns 1 + x for −2 ≤ x < 2⁵², in fewer steps than AddFloat64.
func onePlus(x dd.Float) dd.Float {
	hi := 1 + x.Hi
	return dd.Float{Hi: hi, Lo: x.Hi - (hi - 1) + x.Lo}
}

// rounded returns the float64 nearest to an unsettled x.
func rounded(x dd.Float) float64 { return x.Hi + x.Lo }

// settled is x.Settle for a sum that may have cancelled to below its Lo.
func settled(x dd.Float) dd.Float { return dd.Sum(x.Hi, x.Lo) }

// unsettledProduct returns x·y, where all three are unsettled. Unlike Compound,
// it keeps the product of the low parts.
func unsettledProduct(x, y dd.Float) dd.Float {
	hi := float64(x.Hi * y.Hi)
	return dd.Float{Hi: hi, Lo: math.FMA(x.Hi, y.Hi, -hi) + float64(x.Lo*(y.Hi+y.Lo)) + float64(x.Hi*y.Lo)}
}

// roundedProduct returns x·y for an unsettled y and |x| < 2⁵⁰⁰. x may be subnormal.
func roundedProduct(x float64, y dd.Float) float64 {
	if math.Abs(x) > 0x1p-900 {
		return math.FMA(x, y.Hi, x*y.Lo)
	}
	return math.Copysign(y.Settle().MulFloat64(x*dd.Pow2(headroom)).Round(-headroom), x)
}
