package vec

import "github.com/ogive-go/ogive/asm"

// NoncentralChiSquared is the noncentral χ² distribution, or one for each
// element. Its fields are inputs under the package's rules for slices, and an
// element whose parameters are outside their domain gives NaN.
type NoncentralChiSquared struct {
	K      []float64 // the degrees of freedom: finite and > 0
	Lambda []float64 // the noncentrality λ: from 0 to 1e24
}

// CDF computes the distribution function, P(X ≤ x).
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) CDF(dst, x []float64) []float64 {
	dst = checked("NoncentralChiSquared.CDF x K Lambda", dst, x, d.K, d.Lambda)
	asm.NoncentralChiSquaredCDF(dst, x, d.K, d.Lambda)
	return dst
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 for x ≤ 0, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) Survival(dst, x []float64) []float64 {
	dst = checked("NoncentralChiSquared.Survival x K Lambda", dst, x, d.K, d.Lambda)
	asm.NoncentralChiSquaredSurvival(dst, x, d.K, d.Lambda)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) Quantile(dst, p []float64) []float64 {
	dst = checked("NoncentralChiSquared.Quantile p K Lambda", dst, p, d.K, d.Lambda)
	asm.NoncentralChiSquaredQuantile(dst, p, d.K, d.Lambda)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvSurvival(dst, q []float64) []float64 {
	dst = checked("NoncentralChiSquared.InvSurvival q K Lambda", dst, q, d.K, d.Lambda)
	asm.NoncentralChiSquaredInvSurvival(dst, q, d.K, d.Lambda)
	return dst
}

// Chndtr computes [NoncentralChiSquared.CDF], under its name in SciPy.
//
//   - Domain: finite df > 0, 0 ≤ nc ≤ 1e24, any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 64 ULP.
func Chndtr(dst, x, df, nc []float64) []float64 {
	dst = checked("Chndtr x df nc", dst, x, df, nc)
	asm.NoncentralChiSquaredCDF(dst, x, df, nc)
	return dst
}

// Chndtrix computes [NoncentralChiSquared.Quantile], under its name in SciPy.
//
//   - Domain: finite df > 0, 0 ≤ nc ≤ 1e24, 0 ≤ p ≤ 1.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Chndtrix(dst, p, df, nc []float64) []float64 {
	dst = checked("Chndtrix p df nc", dst, p, df, nc)
	asm.NoncentralChiSquaredQuantile(dst, p, df, nc)
	return dst
}
