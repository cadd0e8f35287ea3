package scalar

import (
	"math"
	"slices"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Lbeta returns the logarithm of the beta function, B(a, b) = Γ(a)·Γ(b)/Γ(a + b).
//
//   - Domain: finite a > 0, finite b > 0.
//   - Special values: Lbeta(1, 1) = 0; −Inf where the result overflows.
//   - Bound: 4 ULP, times 1/|result| where the result lies between −1 and 1.
func Lbeta(a, b float64) float64 {
	if isDirect(a) && isDirect(b) && (a != 1 || b != 1) {
		return rounded(directLogBeta(dd.From(a), dd.From(b)))
	}
	if !positive(a) || !positive(b) {
		return math.NaN()
	}
	a, b = min(a, b), max(a, b)
	if a < stirlingLimit && b >= stirlingLimit {
		return logGamma(a).Sub(logRising(dd.From(b), a)).Hi
	}
	// With n = a + b, these are log(n/b) and log(a·b/n).
	growth := dd.Log1p(dd.From(a).Div(dd.From(b)))
	logSize := dd.Log(dd.From(a)).Sub(growth)
	if b < stirlingLimit {
		return dd.From(0).Sub(dd.Log(binomialCoefficient(dd.From(a), dd.From(b))).Add(logSize)).Hi
	}
	// Stirling's formula, led by a·log(n/a) + b·log(n/b), which may overflow.
	entropy := dd.Log(dd.From(b)).Sub(logSize).Ldexp(-headroom).MulFloat64(a).Add(growth.Mul(dd.From(b).Ldexp(-headroom)))
	rest := logSqrt2Pi.Sub(logSize.Ldexp(-1)).AddFloat64(stirlingError(a) + stirlingError(b) - stirlingError(a+b))
	return rest.Ldexp(-headroom).Sub(entropy).Round(headroom)
}

// binomialCoefficient returns (a + b)!/(a!·b!) for a and b in [0, stirlingLimit).
func binomialCoefficient(a, b dd.Float) dd.Float {
	aTop, aBottom := factorialRatio(a)
	bTop, bBottom := factorialRatio(b)
	top, bottom := factorialRatio(a.Add(b))
	return top.Mul(aBottom.Mul(bBottom)).Div(bottom.Mul(aTop.Mul(bTop)))
}

// logRising returns log(Γ(b + a)/Γ(b)) for a < stirlingLimit. Its error shrinks
// in proportion to a.
func logRising(b dd.Float, a float64) dd.Float {
	if b.Hi > 0x1p70 {
		return dd.Log(b).MulFloat64(a)
	}
	// Raising b by 1 multiplies the ratio by 1 + a/b. These factors come to 1 + excess.
	var excess dd.Float
	for ; b.Hi < stirlingLimit; b = b.AddFloat64(1) {
		step := dd.From(a).Div(b)
		excess = excess.MulAdd(step.AddFloat64(1), step)
	}
	growth := dd.Log1p(dd.From(a).Div(b))
	stirling := growth.Mul(b.Add(dd.Sum(a, -0.5))).Add(dd.Log(b).AddFloat64(-1).MulFloat64(a))
	return stirling.AddFloat64(stirlingErrorChange(b.Hi, a)).Sub(dd.Log1p(excess))
}

// stirlingErrorChange returns stirlingError(b + a) − stirlingError(b). Dividing
// the series by the change in its variable leaves nothing to cancel.
func stirlingErrorChange(b, a float64) float64 {
	from, to := 1/b, 1/(b+a)
	var value, slope float64
	for _, c := range slices.Backward(stirlingSeries.Tail) {
		value, slope = math.FMA(value, to*to, c), math.FMA(slope, from*from, value)
	}
	return float64(-a * from * to * math.FMA(from*(from+to), slope, value))
}
