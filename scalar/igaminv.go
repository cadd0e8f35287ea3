package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Igaminv returns the x at which Igam(a, x) = p.
//
//   - Domain: a ≥ 0, 0 ≤ p ≤ 1. An a of 0 or +Inf gives the limit, a point mass.
//   - Special values: Igaminv(a, 0) = 0, Igaminv(a, 1) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Igaminv(a, p float64) float64 { return inverseGamma(a, p, lower) }

// Igami returns the x at which Igamc(a, x) = q. As in Cephes, it inverts the upper tail.
//
//   - Domain: a ≥ 0, 0 ≤ q ≤ 1. An a of 0 or +Inf gives the limit, a point mass.
//   - Special values: Igami(a, 0) = +Inf, Igami(a, 1) = 0.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Igami(a, q float64) float64 { return inverseGamma(a, q, upper) }

func inverseGamma(a, p float64, s side) float64 {
	if mass, isLimit := gammaLimit(a); isLimit {
		return mass.point(p, s)
	}
	return Gamma{a, 1}.law().point(p, s)
}

// gammaRoot returns the x at which the tail P(a, x) or Q(a, x) is t, for
// a ≥ tinyShape and t.p > 0. It may lie far below the smallest float64.
func gammaRoot(a float64, t target) scaled {
	if a > 0x1p48 {
		// The next term of Cornish and Fisher's expansion is below 2⁻⁶⁰·a.
		z := t.score()
		return scaledOne.times(dd.Sum(a, math.FMA(z, math.Sqrt(a), math.FMA(z, z, -1)/3)))
	}
	logX := gammaLeadingRoot(a, t)
	if logX.Hi < leadingTermSuffices {
		return exponential(logX)
	}
	shape := dd.From(a)
	root := invert(t, gammaStart(a, t, exponential(logX).value()), func(x float64) probe {
		point := wideProduct(x, 1)
		return probe{gammaTail(shape, point), poissonTerm(shape, point).times(shape), a - x}
	})
	return scaled{factor: root}
}

// gammaLeadingRoot returns log x at the root of xᵃ/Γ(1 + a), which is P/(1 − O(x)).
func gammaLeadingRoot(a float64, t target) dd.Float {
	return t.logOn(lower).Add(logFactorial(a)).Div(dd.From(a))
}

// Below this log x, the leading term is all that a float64 holds of P.
const leadingTermSuffices = -42

// gammaStart estimates gammaRoot, given the root of P's leading term at the origin.
func gammaStart(a float64, t target, leading float64) float64 {
	// Each estimate falls short outside its own range, so the larger is the better.
	nearOrigin := math.FMA(leading, leading/(a+1), leading)
	if a >= 1 {
		// Wilson and Hilferty: the cube root of the variable is nearly normal.
		spread := 1 / (3 * math.Sqrt(a))
		root := math.FMA(t.score()-spread, spread, 1)
		return max(nearOrigin, a*root*root*root)
	}
	// Far out, Q is xᵃ⁻¹·e⁻ˣ/Γ(a).
	depth := -t.logOn(upper).Add(logGamma(a)).Hi
	if depth <= 0 {
		return nearOrigin
	}
	return max(nearOrigin, math.FMA(a-1, dd.Log1p(dd.From(depth)).Hi, depth))
}
