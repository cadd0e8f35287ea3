package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// Nrdtrimn returns the mean at which Normal{mean, sd}.CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1, finite sd > 0, finite x.
//   - Special values: +Inf at p = 0, x at p = 1/2, −Inf at p = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Nrdtrimn(p, sd, x float64) float64 { return Normal{x, sd}.InvSurvival(p) }

// Nrdtrisd returns the sd at which Normal{mean, sd}.CDF(x) = p.
//
//   - Domain: finite mean, 0 < p < 1, finite x.
//   - Special values: NaN unless the answer is positive and finite.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Nrdtrisd(mean, p, x float64) float64 {
	size := max(math.Abs(mean), math.Abs(x))
	if !interior(p) || p == 0.5 || !positive(size) {
		return math.NaN()
	}
	// At the scale of the larger, only the result can overflow or be subnormal.
	_, n := math.Frexp(size)
	if sd := dd.Sum(math.Ldexp(x, -n), -math.Ldexp(mean, -n)).Div(ndtri(p).Settle()).Round(n); positive(sd) {
		return sd
	}
	return math.NaN()
}

// Gdtria returns the rate at which Gdtr(rate, shape, x) = p.
//
//   - Domain: 0 ≤ p ≤ 1, finite shape > 0, finite x > 0.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Gdtria(p, shape, x float64) float64 {
	return Gamma{shape, x}.Quantile(p) // the CDF depends on the product of rate and x
}

// Gdtrib returns the shape at which Gdtr(rate, shape, x) = p.
//
//   - Domain: finite rate > 0, 0 < p < 1, finite x > 0.
//   - Special values: NaN if no shape from 1e-300 to 1e300 fits.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Gdtrib(rate, p, x float64) float64 {
	if !positive(rate) || !interior(p) || !positive(x) {
		return math.NaN()
	}
	return solve(search.GammaShape(search.Lower(p), rate, x), func(shape float64) tail {
		return Gamma{shape, rate}.law().tail(x)
	}).OrNaN()
}

// Chdtriv returns the k at which Chdtr(k, x) = p.
//
//   - Domain: 0 < p < 1, finite x > 0.
//   - Special values: NaN if no k from 1e-300 to 1e300 fits.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Chdtriv(p, x float64) float64 {
	if !interior(p) || !positive(x) {
		return math.NaN()
	}
	return solve(search.ChiSquaredDegrees(search.Lower(p), 0, x), func(k float64) tail {
		return ChiSquared{k}.law().tail(x)
	}).OrNaN()
}

// Btdtria returns the a at which Btdtr(a, b, x) = p.
//
//   - Domain: 0 < p < 1, finite b > 0, 0 < x < 1.
//   - Special values: NaN if no a from 1e-300 to 1e300 fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Btdtria(p, b, x float64) float64 {
	if !interior(p) || !positive(b) || !interior(x) {
		return math.NaN()
	}
	return solve(search.BetaA(search.Lower(p), b, x, 1-x), func(a float64) tail {
		return Beta{a, b}.tail(x)
	}).OrNaN()
}

// Btdtrib returns the b at which Btdtr(a, b, x) = p.
//
//   - Domain: finite a > 0, 0 < p < 1, 0 < x < 1.
//   - Special values: NaN if no b from 1e-300 to 1e300 fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Btdtrib(a, p, x float64) float64 {
	if !positive(a) || !interior(p) || !interior(x) {
		return math.NaN()
	}
	return solve(search.BetaB(search.Lower(p), a, x, 1-x), func(b float64) tail {
		return Beta{a, b}.tail(x)
	}).OrNaN()
}

// Fdtridfn returns the largest dfn at which Fdtr(dfn, dfd, x) = p.
//
//   - Domain: 0 < p < 1, dfd > 0, finite x > 0.
//   - Special values: NaN if no dfn from 1e-300 to 1e300 fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Fdtridfn(p, dfd, x float64) float64 {
	if !interior(p) || !isDegrees(dfd) || !positive(x) {
		return math.NaN()
	}
	return solve(search.NumeratorDegrees(search.Lower(p), dfd, 0, x), func(dfn float64) tail {
		return F{dfn, dfd}.tail(x)
	}).OrNaN()
}

// Fdtridfd returns the largest dfd at which Fdtr(dfn, dfd, x) = p.
//
//   - Domain: dfn > 0, 0 < p < 1, finite x > 0.
//   - Special values: NaN if no dfd from 1e-300 to 1e300 fits.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Fdtridfd(dfn, p, x float64) float64 {
	if !isDegrees(dfn) || !interior(p) || !positive(x) {
		return math.NaN()
	}
	return solve(search.DenominatorDegrees(search.Lower(p), dfn, 0, x), func(dfd float64) tail {
		return F{dfn, dfd}.tail(x)
	}).OrNaN()
}

// Stdtridf returns the df at which Stdtr(df, t) = p.
//
//   - Domain: 0 < p < 1, finite t ≠ 0.
//   - Special values: NaN unless p lies between 1/2 and Ndtr(t).
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Stdtridf(p, t float64) float64 {
	if !interior(p) || !positive(math.Abs(t)) {
		return math.NaN()
	}
	return solve(search.StudentDegrees(search.Lower(p), t), func(df float64) tail {
		return StudentsT{df}.tail(t)
	}).OrNaN()
}

// solve returns the root of a problem, given the tail for each value of its unknown.
func solve(problem search.Problem, at func(v float64) tail) search.Root {
	return problem.Solve(func(v float64) dd.Float {
		t := at(v)
		return search.Odds(t.logOn(lower), t.logOn(upper))
	})
}

// interior reports whether p lies strictly between 0 and 1.
func interior(p float64) bool { return p > 0 && p < 1 }

// nonNegative reports whether x is finite and at least 0.
func nonNegative(x float64) bool { return x == 0 || positive(x) }
