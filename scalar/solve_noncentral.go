package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/search"
)

// Chndtridf returns the df at which Chndtr(x, df, nc) = p.
//
//   - Domain: finite x > 0, 0 < p < 1, 0 ≤ nc ≤ 1e24.
//   - Special values: NaN if no df from 1e-300 to 1e300 fits.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Chndtridf(x, p, nc float64) float64 {
	if !positive(x) || !interior(p) || !(NoncentralChiSquared{1, nc}).valid() {
		return math.NaN()
	}
	return solve(search.ChiSquaredDegrees(search.Lower(p), nc, x), func(df float64) tail {
		return NoncentralChiSquared{df, nc}.tail(x)
	}).OrNaN()
}

// Chndtrinc returns the nc at which Chndtr(x, df, nc) = p.
//
//   - Domain: finite x > 0, finite df > 0, 0 < p < 1.
//   - Special values: 0 if p is Chdtr(df, x) to within rounding; NaN if p is
//     larger, or if nc is above 1e24.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Chndtrinc(x, df, p float64) float64 {
	if !positive(x) || !positive(df) || !interior(p) {
		return math.NaN()
	}
	return solve(search.ChiSquaredNoncentrality(search.Lower(p), df, x), func(nc float64) tail {
		return NoncentralChiSquared{df, nc}.tail(x)
	}).OrNaN()
}

// Ncfdtridfn returns the largest dfn at which Ncfdtr(dfn, dfd, nc, f) = p.
//
//   - Domain: 0 < p < 1, dfd > 0, 0 ≤ nc ≤ 1e24, finite f > 0.
//   - Special values: NaN if no dfn from 1e-300 to 1e300 fits.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtridfn(p, dfd, nc, f float64) float64 {
	if !interior(p) || !(NoncentralF{1, dfd, nc}).valid() || !positive(f) {
		return math.NaN()
	}
	return solve(search.NumeratorDegrees(search.Lower(p), dfd, nc, f), func(dfn float64) tail {
		return NoncentralF{dfn, dfd, nc}.tail(f)
	}).OrNaN()
}

// Ncfdtridfd returns the largest dfd at which Ncfdtr(dfn, dfd, nc, f) = p.
//
//   - Domain: finite dfn > 0, 0 < p < 1, 0 ≤ nc ≤ 1e24, finite f > 0.
//   - Special values: NaN if no dfd from 1e-300 to 1e300 fits.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtridfd(dfn, p, nc, f float64) float64 {
	if !interior(p) || !(NoncentralF{dfn, 1, nc}).valid() || !positive(f) {
		return math.NaN()
	}
	return solve(search.DenominatorDegrees(search.Lower(p), dfn, nc, f), func(dfd float64) tail {
		return NoncentralF{dfn, dfd, nc}.tail(f)
	}).OrNaN()
}

// Ncfdtrinc returns the nc at which Ncfdtr(dfn, dfd, nc, f) = p.
//
//   - Domain: finite dfn > 0, dfd > 0, 0 < p < 1, finite f > 0.
//   - Special values: 0 if p is Fdtr(dfn, dfd, f) to within rounding; NaN if p is
//     larger, or if nc is above 1e24.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtrinc(dfn, dfd, p, f float64) float64 {
	if !positive(dfn) || !isDegrees(dfd) || !interior(p) || !positive(f) {
		return math.NaN()
	}
	return solve(search.FNoncentrality(search.Lower(p), dfn, dfd, f), func(nc float64) tail {
		return NoncentralF{dfn, dfd, nc}.tail(f)
	}).OrNaN()
}

// Nctdtridf returns the largest df at which Nctdtr(df, nc, t) = p.
//
//   - Domain: 0 < p < 1, |nc| ≤ 1e12, finite t ≠ 0.
//   - Special values: NaN if no df from 1e-300 to 1e300 fits.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Nctdtridf(p, nc, t float64) float64 {
	if !interior(p) || !(NoncentralT{1, nc}).valid() || !positive(math.Abs(t)) {
		return math.NaN()
	}
	return solve(search.NoncentralTDegrees(search.Lower(p), nc, t), func(df float64) tail {
		return NoncentralT{df, nc}.tail(t)
	}).OrNaN()
}

// Nctdtrinc returns the nc at which Nctdtr(df, nc, t) = p.
//
//   - Domain: df > 0, 0 < p < 1, finite t.
//   - Special values: 0 if p is Stdtr(df, t) to within rounding; NaN if |nc| is above 1e12.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Nctdtrinc(df, p, t float64) float64 {
	if !(df > 0) || !interior(p) || !nonNegative(math.Abs(t)) {
		return math.NaN()
	}
	return solve(search.TNoncentrality(search.Lower(p), df, t), func(nc float64) tail {
		return NoncentralT{df, nc}.tail(t)
	}).OrNaN()
}
