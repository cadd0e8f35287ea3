package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Lgam returns the logarithm of |Γ(x)|.
//
//   - Domain: any x.
//   - Special values: Lgam(1) = Lgam(2) = 0; +Inf at 0, at the negative integers,
//     at ±Inf and above about 2.56e305.
//   - Bound: 2 ULP; for x < 0, times 1/|result| where the result lies between −1 and 1.
func Lgam(x float64) float64 {
	switch {
	case x >= 0.5 && x < logGammaZerosLimit:
		// With its zeros at 1 and 2 divided out. Adding avoids −0.
		zeros := dd.Sum(x, -2).Compound(dd.From(x - 1))
		return rounded(unsettledProduct(zeros, logGammaRatio.at(dd.From(x)))) + 0
	case moderate(x):
		return rounded(directLogGamma(dd.From(x)))
	case math.IsNaN(x):
		return math.NaN()
	case math.IsInf(x, 0), x <= 0 && x == math.Floor(x):
		return math.Inf(1)
	case x >= 0x1p900:
		// x·(log x − 1), which may overflow
		return dd.Log(dd.From(x)).AddFloat64(-1).Ldexp(-headroom).MulFloat64(x).Round(headroom)
	case x > 0:
		return logGamma(x).Hi
	}
	// The reflection formula, in which π/sin(πz) is Γ(1 + z)·Γ(1 − z)/z.
	z := math.Abs(x - math.Round(x))
	logSineRatio := directLogGamma(dd.Sum(1, z)).Collect(directLogGamma(dd.Sum(1, -z))).Collect(dd.Log(dd.From(z)).Neg())
	return rounded(logSineRatio.Collect(directLogGamma(dd.Sum(1, -x)).Neg()))
}

// logGamma returns log Γ(x) for 0 < x ≤ 2⁹⁰⁰.
func logGamma(x float64) dd.Float {
	switch {
	case x < 0.5:
		return logFactorial(x).Sub(dd.Log(dd.From(x)))
	case x < stirlingLimit:
		return logFactorial(x - 1)
	default:
		return dd.Log(dd.From(x)).Mul(dd.Sum(x, -0.5)).AddFloat64(-x).Add(logSqrt2Pi).AddFloat64(stirlingError(x))
	}
}

// logFactorial returns log Γ(1 + a) for −1/2 ≤ a ≤ 2⁹⁰⁰, without rounding 1 + a.
func logFactorial(a float64) dd.Float {
	switch {
	case a <= 0.5:
		return dd.From(0).Sub(dd.Log1p(reciprocalGamma.At(dd.From(a)).MulFloat64(a)))
	case a < stirlingLimit:
		return dd.Log(factorial(dd.From(a)))
	default:
		return logGamma(a).Add(dd.Log(dd.From(a)))
	}
}

// factorial returns Γ(1 + a) for −1/2 ≤ a < 2·stirlingLimit.
func factorial(a dd.Float) dd.Float { return dd.Float.Div(factorialRatio(a)) }

// factorialRatio is factorial as a numerator and a denominator, so that several can share a division.
func factorialRatio(a dd.Float) (numerator, denominator dd.Float) {
	product := one
	for ; a.Hi > 0.5; a.Hi-- {
		product = product.Compound(a)
	}
	a = a.Settle()
	return product.Settle(), reciprocalGamma.At(a).MulAdd(a, one)
}

// stirlingError returns log Γ(a) − (a − 1/2)·log a + a − log √(2π), for a ≥ stirlingLimit.
func stirlingError(a float64) float64 {
	inverse := 1 / a
	return float64(inverse * stirlingSeries.At(dd.From(inverse*inverse)).Hi)
}

// poissonTerm returns xᵃ·e⁻ˣ/Γ(1 + a) for a ≥ 0.
func poissonTerm(a dd.Float, x wide) scaled {
	if isDirect(a.Hi) && x.n == 0 {
		return ofLog(directPoissonTerm(a, x.m))
	}
	if a.Hi >= stirlingLimit {
		// In this form nothing large cancels.
		term := scaled{deviance(a, x).Neg(), invSqrt2Pi.Div(a.Sqrt())}
		return term.timesExp(dd.From(-stirlingError(a.Hi)))
	}
	if x.n > 0 {
		// Nothing else shows beside x, which may be infinite.
		return exponential(x.narrow().Neg())
	}
	numerator, denominator := factorialRatio(a)
	return scaled{x.log().MulAdd(a, x.narrow().Neg()), denominator.Div(numerator)}
}

// deviance returns x − a − a·log(x/a) for a > 0. It is never negative, and may be +Inf.
func deviance(a dd.Float, x wide) dd.Float {
	// Dividing both by 2^shift leaves room for every step of a finite result.
	const shift = 32

	switch {
	case x.n > 1024+shift/2:
		return dd.From(math.Inf(1))
	case x.n > 0 || a.Hi > 0x1p900:
		return boundedDeviance(a.Ldexp(-shift), wide{x.m, x.n - shift}).Ldexp(shift)
	default:
		return boundedDeviance(a, x)
	}
}

// boundedDeviance is deviance where nothing overflows.
func boundedDeviance(a dd.Float, x wide) dd.Float {
	point := x.narrow()
	gap := point.AddFloat64(-a.Hi).AddFloat64(-a.Lo) // the high parts may cancel to no more than the low ones
	if smallGap(a, gap) {
		return devianceOfGap(a, gap)
	}
	if ratio := point.Div(a); x.n == 0 && moderate(ratio.Hi) {
		return a.Neg().MulAdd(dd.Log(ratio), gap)
	}
	return a.MulAdd(dd.Log(a).Sub(x.log()), gap)
}

// smallGap reports whether |gap/(2a + gap)| is at most devianceRadius.
func smallGap(a, gap dd.Float) bool {
	return math.Abs(gap.Hi) <= float64(2*devianceRadius*a.Hi)+float64(devianceRadius*gap.Hi)
}

// devianceOfGap returns deviance(a, a + gap) for a small gap.
func devianceOfGap(a, gap dd.Float) dd.Float {
	// log(1 + gap/a) = 2·atanh(u), whose first term cancels with most of the gap.
	quarter := gap.Ldexp(-2) // 2a may overflow
	u := quarter.Div(a.Ldexp(-1).Add(quarter))
	square := u.Mul(u)
	return a.Neg().Mul(square).MulAdd(atanhRest.At(square), gap).Mul(u)
}
