package scalar

import (
	"math"

	"github.com/ogive-go/ogive/internal/dd"
)

// NoncentralChiSquared is the noncentral χ² distribution with K degrees of
// freedom and noncentrality Lambda, whose mean is K + Lambda. K must be finite
// and positive, and Lambda in [0, 1e24]; otherwise every method returns NaN.
type NoncentralChiSquared struct {
	K, Lambda float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(x) = 0 for x ≤ 0, CDF(+Inf) = 1.
//   - Bound: 512 ULP.
func (d NoncentralChiSquared) CDF(x float64) float64 { return d.tail(x).on(lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(x) = 1 for x ≤ 0, Survival(+Inf) = 0.
//   - Bound: 512 ULP.
func (d NoncentralChiSquared) Survival(x float64) float64 { return d.tail(x).on(upper) }

// Chndtr returns NoncentralChiSquared{df, nc}.CDF(x).
//
//   - Domain: any x, finite df > 0, 0 ≤ nc ≤ 1e24.
//   - Special values: 0 for x ≤ 0, 1 at x = +Inf.
//   - Bound: 512 ULP.
func Chndtr(x, df, nc float64) float64 { return NoncentralChiSquared{df, nc}.CDF(x) }

// The largest noncentralities: λ of χ² and F, and |δ| of t.
const (
	maxLambda = 1e24
	maxDelta  = 1e12
)

func isLambda(x float64) bool { return x >= 0 && x <= maxLambda }

func (d NoncentralChiSquared) valid() bool { return positive(d.K) && isLambda(d.Lambda) }

func (d NoncentralChiSquared) tail(x float64) tail {
	switch {
	case !d.valid() || math.IsNaN(x):
		return invalidTail
	case d.Lambda == 0 || !positive(x):
		return ChiSquared{d.K}.law().tail(x)
	}
	return mixture[gammaLadder]{ladder: gammaLadder{d.K, x}, mean: wideProduct(d.Lambda, 0.5)}.tail()
}

// A gammaLadder is the point x in the χ² distributions of k + 2j degrees of freedom.
type gammaLadder struct{ k, x float64 }

func (l gammaLadder) shape(j float64) dd.Float { return dd.Sum(float64(l.k/2), j) }

func (l gammaLadder) tail(j float64) tail {
	if j == 0 {
		return ChiSquared{l.k}.law().tail(l.x) // the shape may be tiny
	}
	return gammaTail(l.shape(j), wideProduct(l.x, 0.5))
}

func (l gammaLadder) drop(j float64) scaled { return poissonTerm(l.shape(j), wideProduct(l.x, 0.5)) }

func (l gammaLadder) recurrence() recurrence {
	return recurrence{a: float64(l.k / 2), u: float64(l.x / 2)}
}
