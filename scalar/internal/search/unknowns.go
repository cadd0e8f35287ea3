package search

import "math"

// The ranges of shapes and degrees of freedom, and of the noncentralities.
const (
	leastShape = 1e-300
	mostShape  = 1e300

	MostLambda = 1e24
	MostDelta  = 1e12
)

// shape returns the search for a positive parameter. Size is the reciprocal of
// the squared spread, less 1: it is large where the distribution is narrow.
func shape(t Target, center, size float64, falling bool) Problem {
	return Problem{target: t, lo: leastShape, hi: mostShape, center: center, spread: spreadOf(size), falling: falling}
}

// count returns the search for a count from 0 to last, continued to real numbers.
func count(t Target, mean, size, last float64) Problem {
	return Problem{target: t, hi: last, offset: 1, center: mean, spread: spreadOf(size)}
}

// degrees returns the search for degrees of freedom in which the CDF is not monotone.
func degrees(t Target, landmarks ...float64) Problem {
	p := Problem{target: t, lo: leastShape, hi: mostShape}
	p.landmarks[0] = 1
	copy(p.landmarks[1:], landmarks)
	return p
}

func spreadOf(size float64) float64 {
	if !(size > 0) {
		return 1
	}
	return 1 / math.Sqrt(1+min(size, math.MaxFloat64))
}

// harmonic returns a·b/(a + b).
func harmonic(a, b float64) float64 { return 1 / (1/a + 1/b) }

// GammaShape is the search for the shape of a gamma distribution at the point x.
func GammaShape(t Target, rate, x float64) Problem {
	mean := float64(rate * x)
	return shape(t, mean+0.25, mean, true)
}

// ChiSquaredDegrees is the search for the degrees of freedom of a χ² distribution
// at the point x. The central distribution has lambda = 0.
func ChiSquaredDegrees(t Target, lambda, x float64) Problem {
	k := max(x-lambda, 0) + 0.5
	return shape(t, k, k/math.FMA(4, lambda/k, 2), true)
}

// BetaA is the search for the first shape of a beta distribution at the point x = 1 − y.
func BetaA(t Target, b, x, y float64) Problem {
	a := float64(b*x)/y + min(b, 0.25)
	return shape(t, a, harmonic(a, b), true)
}

// BetaB is the search for the second shape of a beta distribution at the point x = 1 − y.
func BetaB(t Target, a, x, y float64) Problem {
	p := BetaA(t, a, y, x)
	p.falling = false
	return p
}

// PoissonCount is the search for the point of a Poisson distribution.
func PoissonCount(t Target, mean float64) Problem { return count(t, mean, mean, mostShape) }

// BinomialCount is the search for the successes in n trials, each with the chance p = 1 − q.
func BinomialCount(t Target, n, p, q float64) Problem {
	return count(t, float64(n*p), n*p/q, n)
}

// BinomialFailures is the search for the number of trials less the k successes.
func BinomialFailures(t Target, k, p, q float64) Problem { return BetaA(t, k+1, q, p) }

// NegativeBinomialCount is the search for the failures before the nth success.
func NegativeBinomialCount(t Target, n, p, q float64) Problem {
	return count(t, n*q/p, float64(n*q), mostShape)
}

// NegativeBinomialSuccesses is the search for the successes that end k failures.
func NegativeBinomialSuccesses(t Target, k, p, q float64) Problem { return BetaA(t, k+1, p, q) }

// StudentDegrees is the search for the degrees of freedom of Student's t at the point x.
func StudentDegrees(t Target, x float64) Problem {
	if t.odds.Hi == 0 {
		// The CDF only tends to 1/2, so aim past it, where rounding makes no root.
		t.odds.Hi = math.Copysign(math.Inf(1), -x)
	}
	return shape(t, 2, 0, x < 0)
}

// NoncentralTDegrees is the search for the degrees of freedom of a noncentral t at the point x.
func NoncentralTDegrees(t Target, delta, x float64) Problem {
	return degrees(t, x*x, delta*delta, math.Abs(x/(x-delta)))
}

// NumeratorDegrees is the search for D1 of an F distribution at the point x.
// The central distribution has lambda = 0.
func NumeratorDegrees(t Target, d2, lambda, x float64) Problem {
	excess := math.Abs(x - 1)
	return degrees(t, d2, min(d2, 1)/x, 1/excess, lambda, lambda/x, lambda/excess, lambda*d2)
}

// DenominatorDegrees is the search for D2 of an F distribution at the point x.
// The central distribution has lambda = 0.
func DenominatorDegrees(t Target, d1, lambda, x float64) Problem {
	return degrees(t, d1+lambda, d1*x, x/math.Abs(x-1-lambda/d1))
}

// ChiSquaredNoncentrality is the search for λ of a χ² distribution at the point x.
func ChiSquaredNoncentrality(t Target, k, x float64) Problem {
	return noncentrality(t, k, x, math.Inf(1))
}

// FNoncentrality is the search for λ of an F distribution at the point x.
func FNoncentrality(t Target, d1, d2, x float64) Problem {
	return noncentrality(t, d1, float64(d1*x), d2)
}

// noncentrality returns the search for λ where the numerator's χ² is near x.
func noncentrality(t Target, d1, x, d2 float64) Problem {
	return Problem{
		target: t, hi: MostLambda, offset: min(d1, MostLambda) + 1, falling: true,
		center: x - d1, spread: ratioSpread(d1, d2, clamp(x-d1, 0, MostLambda)),
	}
}

// ratioSpread returns the relative deviation of a noncentral F variable, or at most 1.
func ratioSpread(d1, d2, lambda float64) float64 {
	mean := d1 + lambda
	return spreadOf(harmonic(mean/(1+lambda/mean), d2) / 2)
}

// TNoncentrality is the search for δ of a t distribution at the point x.
func TNoncentrality(t Target, nu, x float64) Problem {
	p := signed(t, nu, x, MostDelta)
	p.falling = true
	return p
}

// TPoint is the search for a quantile of the noncentral t distribution.
func TPoint(t Target, nu, delta float64) Problem { return signed(t, nu, delta, math.MaxFloat64) }

// signed returns the search for the point or the noncentrality of t, which lies near the other.
func signed(t Target, nu, other, most float64) Problem {
	return Problem{target: t, lo: -most, hi: most, offset: 1, center: other, spread: spreadOf(harmonic(other*other, 2*nu))}
}

// ChiSquaredPoint is the search for a quantile of the noncentral χ² distribution.
func ChiSquaredPoint(t Target, k, lambda float64) Problem {
	return point(t, k+lambda, ratioSpread(k, math.Inf(1), lambda))
}

// FPoint is the search for a quantile of the noncentral F distribution.
func FPoint(t Target, d1, d2, lambda float64) Problem {
	return point(t, 1+lambda/d1, ratioSpread(d1, d2, lambda))
}

// GammaPoint is the search for a quantile of the gamma distribution.
func GammaPoint(t Target, shape, rate float64) Problem { return point(t, shape/rate, spreadOf(shape)) }

// BetaPoint is the search for a quantile of the beta distribution. It stops short of 1.
func BetaPoint(t Target, a, b float64) Problem {
	return point(t, 1/(1+b/a), spreadOf(harmonic(a, b))).Within(0, 1-0x1p-53)
}

// point returns a search over all positive float64s.
func point(t Target, center, spread float64) Problem {
	return Problem{target: t, lo: math.SmallestNonzeroFloat64, hi: math.MaxFloat64, center: center, spread: spread}
}
