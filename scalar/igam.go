package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Igam returns P(a, x), the regularised lower incomplete gamma function: the
// integral of tᵃ⁻¹·e⁻ᵗ/Γ(a) from 0 to x.
//
//   - Domain: a ≥ 0, x ≥ 0. An a of 0 or +Inf gives the limit, a point mass.
//   - Special values: Igam(a, 0) = 0, Igam(a, +Inf) = 1.
//   - Bound: 16 ULP.
func Igam(a, x float64) float64 { return incompleteGamma(a, x, lower) }

// Igamc returns Q(a, x) = 1 − P(a, x), the regularised upper incomplete gamma function.
//
//   - Domain: a ≥ 0, x ≥ 0. An a of 0 or +Inf gives the limit, a point mass.
//   - Special values: Igamc(a, 0) = 1, Igamc(a, +Inf) = 0.
//   - Bound: 16 ULP.
func Igamc(a, x float64) float64 { return incompleteGamma(a, x, upper) }

func incompleteGamma(a, x float64, s side) float64 {
	if mass, isLimit := gammaLimit(a); isLimit {
		return mass.probability(x, s)
	}
	if x < 0 {
		return math.NaN()
	}
	return Gamma{a, 1}.law().tail(x).on(s)
}

// negligible is the share of a sum below which a term ends it.
const negligible = 0x1p-57

// gammaTail returns P(a, x) or Q(a, x), for a ≥ tinyShape. No regime takes more
// than about 100 terms, whatever the size of a.
func gammaTail(a dd.Float, x wide) tail {
	// Between these ratios of x to a, Temme's variable η lies within ±0.92.
	const uniformFrom, uniformTo = 0.34, 2.2

	switch point := x.narrow(); {
	case math.IsInf(point.Hi, 1):
		return tail{exponential(deviance(a, x).Neg()), upper}
	case hasFiniteSum(a, point.Hi):
		return finiteGammaTail(a.Hi, point)
	case a.Hi < 1 && point.Hi < 1:
		return gammaNearOrigin(a.Hi, x)
	case a.Hi >= stirlingLimit && point.Hi > uniformFrom*a.Hi && point.Hi < uniformTo*a.Hi:
		return uniformTail(temmeSeries[:], a.Hi, deviance(a, x), (point.Hi-a.Hi)+(point.Lo-a.Lo))
	case point.Hi < a.Hi:
		return tail{poissonTerm(a, x).times(gammaSeries(a.Hi, point.Hi)), lower}
	default:
		return tail{poissonTerm(a, x).times(a).over(gammaFraction(a, point)), upper}
	}
}

// hasFiniteSum reports whether 2a is a small whole number, as it is for the usual
// χ² and Poisson distributions, and x is so large that P(a, x) exceeds about 1/25.
func hasFiniteSum(a dd.Float, x float64) bool {
	twice := a.Hi + a.Hi
	return a.Hi < stirlingLimit && twice == float64(int(twice)) && a.Lo == 0 && 24*x > a.Hi*(a.Hi+4) && x < 0x1p60
}

// finiteGammaTail returns Q(a, x) where hasFiniteSum holds. Integration by parts
// lowers a by 1 at a time, down to Q(1, x) = e⁻ˣ or Q(1/2, x) = erfc(√x):
//
//	eˣ·Q = 1 + x/1 + x²/(1·2) + …,  or
//	eˣ·Q = erfcx(√x) + 2·√(x/π)·(1 + x/(3/2) + x²/(3/2·5/2) + …),
//
// where the last factor of the last divisor is a − 1.
func finiteGammaTail(a float64, x dd.Float) tail {
	// Horner's rule over the common divisor, which is exact.
	sum, divisor, factor := one, 1.0, a-1
	for ; factor >= 1; factor-- {
		divisor = float64(divisor * factor)
		sum = sum.Compound(x).Collect(dd.From(divisor))
	}
	sum = sum.Div(dd.From(divisor))
	switch {
	case a == 0.5:
		sum = erfcx(x.Sqrt())
	case factor != 0:
		root := x.Sqrt()
		sum = sum.Compound(root.Compound(invSqrtPi.Scale(2))).Add(erfcx(root))
	}
	return tail{scaled{x.Neg(), sum}, upper}
}

// gammaNearOrigin returns a tail for a < 1 and x < 1, where P may be close to 1, from
//
//	P = xᵃ/Γ(1 + a) · (1 + a·Σ (−x)ⁿ/(n!·(a + n))),  n ≥ 1.
func gammaNearOrigin(a float64, x wide) tail {
	point := x.narrow()
	sum := point.Neg().Div(dd.Sum(a, 1))
	for n, power := 2.0, -point.Hi; math.Abs(power) > negligible; n++ {
		power *= -point.Hi / n
		sum = sum.Accumulate(power / (a + n))
	}
	rest := sum.Settle().MulFloat64(a)
	if shape := dd.From(a); a >= 1./16 && x.n == 0 {
		// Q exceeds 1/80, so P has the bits to spare for a subtraction.
		exponent := logPower(x.m, shape).Collect(directLogGamma(onePlus(shape)).Neg())
		return tail{scaled{settled(exponent), rest.AddFloat64(1)}, lower}
	}
	return originTail(x.log().MulFloat64(a).Sub(logFactorial(a)), rest)
}

// originTail returns the lower tail P = exp(exponent)·(1 + rest), or 1 − P if P may be close to 1.
func originTail(exponent, rest dd.Float) tail {
	if exponent.Hi < -0.5 {
		return tail{scaled{exponent, rest.AddFloat64(1)}, lower}
	}
	// P is (1 + excess)·(1 + rest), and the 1 drops out of Q.
	excess := dd.Expm1(exponent)
	return tail{scaled{factor: excess.Add(rest).Add(excess.Mul(rest)).Neg()}, upper}
}

// gammaSeries returns P(a, x)/poissonTerm(a, x) for x < a:
//
//	1 + x/(a + 1) + x²/((a + 1)·(a + 2)) + ….
func gammaSeries(a, x float64) dd.Float {
	sum := one
	for n, term := 1.0, 1.0; term > negligible; n++ {
		term = float64(term * (x / (a + n)))
		sum = sum.Accumulate(term)
	}
	return sum.Settle()
}

// gammaFraction returns a·poissonTerm(a, x)/Q(a, x) for x ≥ max(a, 1), which is
// Legendre's continued fraction
//
//	b₀ + c₁/(b₁ + c₂/(b₂ + …)),  bₙ = x − a + 2n + 1,  cₙ = n·(a − n).
//
// It sums the differences of successive convergents, ±c₁·…·cₙ/(Bₙ·Bₙ₋₁), so
// that the rounding errors of the denominators Bₙ touch only small terms.
func gammaFraction(a, x dd.Float) dd.Float {
	sum := x.Sub(a).AddFloat64(1)
	first := sum.Hi
	if first > 0x1p60 {
		return sum // the rest is below 1
	}
	// A power of two near 1/bₙ keeps the denominators in range.
	_, exponent := math.Frexp(first + 32)
	scale := one.Ldexp(-exponent).Hi

	previous, current := 1.0, float64((first+2)*scale)
	numerator := float64((a.Hi - 1) * scale)
	for n := 2.0; ; n++ {
		term := numerator / (previous * current)
		sum = sum.Accumulate(term)
		if math.Abs(term) <= negligible*first {
			return sum.Settle()
		}
		b, c := (first+(n+n))*scale, n*(a.Hi-n)*(scale*scale)
		previous, current = current, math.FMA(b, current, c*previous)
		numerator *= -c
	}
}

// uniformTail returns a tail by Temme's uniform expansion (DLMF §8.12), of a
// density in η that is proportional to exp(−a·η²/2)·Σ series[n]·ηⁿ. With a·η²/2
// the deviance d, and η of the sign of the point's gap from the mean,
//
//	Q = erfc(η·√(a/2))/2 + exp(−a·η²/2)/√(2πa) · Σ bₙ·ηⁿ/(1 + b₁/a),
//
// where integration by parts gives bₙ₋₁ = series[n] + (n + 1)·bₙ₊₁/a.
func uniformTail(series []float64, a float64, d dd.Float, gap float64) tail {
	var root dd.Float
	if d.Hi > 0 {
		root = d.Sqrt()
	}
	s, sign := upper, 1.0
	if gap < 0 {
		s, sign = lower, -1
	}
	inverse, inverseRoot := 1/a, 1/math.Sqrt(a)
	eta := sign * math.Sqrt2 * root.Hi * inverseRoot

	var sum, b, bNext float64
	for n := len(series) - 1; n > 0; n-- {
		b, bNext = math.FMA(float64(n+1)*inverse, bNext, series[n]), b
		sum = math.FMA(sum, eta, b)
	}
	correction := sign * invSqrt2Pi.Hi * inverseRoot * sum / math.FMA(bNext, inverse, 1)
	return tail{scaled{d.Neg(), erfcx(root).Ldexp(-1).AddFloat64(correction)}, s}
}
