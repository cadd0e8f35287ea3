package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// Pdtri returns the mean m at which the Poisson CDF at k, Igamc(k + 1, m), is y.
// The count k need not be whole.
//
//   - Domain: finite k ≥ 0, 0 ≤ y ≤ 1.
//   - Special values: +Inf at y = 0, 0 at y = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Pdtri(k, y float64) float64 {
	if !nonNegative(k) {
		return math.NaN()
	}
	shape := dd.Sum(k, 1)
	m := Gamma{shape.Hi, 1}.InvSurvival(y)
	if 0 < m && m < 1 && shape.Lo != 0 {
		// A small root goes as the power 1/(k + 1) of 1 − y, which magnifies the rounding of k + 1.
		m = math.FMA(m, shape.Lo/shape.Hi*dd.Log(dd.From(shape.Hi/m)).Hi, m)
	}
	return m
}

// Pdtrik returns the real k at which the Poisson CDF, Igamc(k + 1, m), is p.
//
//   - Domain: 0 ≤ p ≤ 1, finite m ≥ 0.
//   - Special values: 0 for p up to the CDF at 0; otherwise +Inf at p = 1, and NaN
//     if k is above 1e300.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Pdtrik(p, m float64) float64 {
	switch {
	case !isProbability(p) || !nonNegative(m):
		return math.NaN()
	case m == 0:
		return 0
	case p == 1:
		return math.Inf(1)
	}
	return solve(search.PoissonCount(search.Lower(p), m), func(k float64) tail {
		return gammaTail(dd.Sum(k, 1), wideProduct(m, 1)).flip()
	}).Or(0, math.NaN())
}

// Bdtri returns the chance p at which the binomial CDF, Incbetc(k + 1, n − k, p),
// is y. Neither k nor n need be whole.
//
//   - Domain: 0 ≤ k < n, finite n, 0 ≤ y ≤ 1.
//   - Special values: 1 at y = 0, 0 at y = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Bdtri(k, n, y float64) float64 {
	if !(k >= 0 && k < n) || !positive(n) || !isProbability(y) {
		return math.NaN()
	}
	return chance(dd.Sum(k, 1), dd.Sum(n, -k), smallerTail(y, upper))
}

// Bdtrik returns the real k in [0, n] at which the binomial CDF,
// Incbetc(k + 1, n − k, p), is y.
//
//   - Domain: 0 ≤ y ≤ 1, finite n ≥ 0, 0 ≤ p ≤ 1.
//   - Special values: 0 for y up to the CDF at 0; otherwise n if y or p is 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Bdtrik(y, n, p float64) float64 {
	switch {
	case !isProbability(y) || !nonNegative(n) || !isProbability(p):
		return math.NaN()
	case y == 0 || n == 0 || p == 0:
		return 0
	case y == 1 || p == 1:
		return n
	}
	return solve(search.BinomialCount(search.Lower(y), n, p, 1-p), func(k float64) tail {
		if k == n {
			return aboveSupport
		}
		return betaAt(dd.Sum(k, 1), dd.Sum(n, -k), p).tail().flip()
	}).Or(0, n)
}

// Bdtrin returns the real n > k at which the binomial CDF, Incbetc(k + 1, n − k, p), is y.
//
//   - Domain: finite k ≥ 0, 0 < y < 1, 0 < p < 1.
//   - Special values: NaN if n − k is above 1e300.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Bdtrin(k, y, p float64) float64 {
	if !nonNegative(k) || !interior(y) || !interior(p) {
		return math.NaN()
	}
	failures := solve(search.BinomialFailures(search.Lower(y), k, p, 1-p), func(failures float64) tail {
		return betaAt(dd.Sum(k, 1), dd.From(failures), p).tail().flip()
	}).OrNaN()
	return max(k+failures, math.Nextafter(k, math.MaxFloat64))
}

// Nbdtri returns the chance p at which the negative binomial CDF,
// Incbet(n, k + 1, p), is y. Neither k nor n need be whole.
//
//   - Domain: finite k ≥ 0, finite n > 0, 0 ≤ y ≤ 1.
//   - Special values: 0 at y = 0, 1 at y = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Nbdtri(k, n, y float64) float64 {
	if !nonNegative(k) || !positive(n) || !isProbability(y) {
		return math.NaN()
	}
	return chance(dd.From(n), dd.Sum(k, 1), smallerTail(y, lower))
}

// Nbdtrik returns the real k at which the negative binomial CDF, Incbet(n, k + 1, p), is y.
//
//   - Domain: 0 ≤ y ≤ 1, finite n > 0, 0 < p ≤ 1.
//   - Special values: 0 for y up to the CDF at 0; otherwise +Inf at y = 1, and NaN
//     if k is above 1e300.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Nbdtrik(y, n, p float64) float64 {
	switch {
	case !isProbability(y) || !(NegativeBinomial{n, p}).valid():
		return math.NaN()
	case p == 1:
		return 0
	case y == 1:
		return math.Inf(1)
	}
	return solve(search.NegativeBinomialCount(search.Lower(y), n, p, 1-p), func(k float64) tail {
		return betaAt(dd.From(n), dd.Sum(k, 1), p).tail()
	}).Or(0, math.NaN())
}

// Nbdtrin returns the real n at which the negative binomial CDF, Incbet(n, k + 1, p), is y.
//
//   - Domain: finite k ≥ 0, 0 < y < 1, 0 < p < 1.
//   - Special values: NaN if no n from 1e-300 to 1e300 fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Nbdtrin(k, y, p float64) float64 {
	if !nonNegative(k) || !interior(y) || !interior(p) {
		return math.NaN()
	}
	return solve(search.NegativeBinomialSuccesses(search.Lower(y), k, p, 1-p), func(n float64) tail {
		return betaAt(dd.From(n), dd.Sum(k, 1), p).tail()
	}).OrNaN()
}

// chance returns the point at which the beta law with the shapes a and b has the tail t.
func chance(a, b dd.Float, t target) float64 {
	law := betaLaw{a: a, b: b}
	law.lift()
	odds := law.root(t, oddsVariable{scale: wide{m: one}})
	if odds.Hi > 0x1p60 {
		return 1
	}
	return odds.Div(odds.AddFloat64(1)).Hi
}
