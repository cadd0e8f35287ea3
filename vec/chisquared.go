package vec

import "github.com/ogive-go/ogive/asm"

// ChiSquared is the χ² distribution, or one for each element. Its fields are
// inputs under the package's rules for slices, and an element whose parameters
// are outside their domain gives NaN.
type ChiSquared struct {
	K []float64 // the degrees of freedom: finite and > 0
}

// CDF computes the distribution function, P(X ≤ x).
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 16 ULP.
func (d ChiSquared) CDF(dst, x []float64) []float64 {
	dst = checked("ChiSquared.CDF x K", dst, x, d.K)
	asm.ChiSquaredCDF(dst, x, d.K)
	return dst
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 for x ≤ 0, 0 at +Inf.
//   - Bound: 16 ULP.
func (d ChiSquared) Survival(dst, x []float64) []float64 {
	dst = checked("ChiSquared.Survival x K", dst, x, d.K)
	asm.ChiSquaredSurvival(dst, x, d.K)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) Quantile(dst, p []float64) []float64 {
	dst = checked("ChiSquared.Quantile p K", dst, p, d.K)
	asm.ChiSquaredQuantile(dst, p, d.K)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) InvSurvival(dst, q []float64) []float64 {
	dst = checked("ChiSquared.InvSurvival q K", dst, q, d.K)
	asm.ChiSquaredInvSurvival(dst, q, d.K)
	return dst
}

// Prob computes the density, that of the gamma distribution with shape K/2 and
// rate 1/2.
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf; at 0 it is +Inf, 1/2 or 0 as K
//     is below, at or above 2.
//   - Bound: 16 ULP.
func (d ChiSquared) Prob(dst, x []float64) []float64 {
	dst = checked("ChiSquared.Prob x K", dst, x, d.K)
	asm.ChiSquaredProb(dst, x, d.K)
	return dst
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 16 ULP, times 1/|result| where the result lies between −1 and 1.
func (d ChiSquared) LogProb(dst, x []float64) []float64 {
	dst = checked("ChiSquared.LogProb x K", dst, x, d.K)
	asm.ChiSquaredLogProb(dst, x, d.K)
	return dst
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 16 ULP.
func (d ChiSquared) LogCDF(dst, x []float64) []float64 {
	dst = checked("ChiSquared.LogCDF x K", dst, x, d.K)
	asm.ChiSquaredLogCDF(dst, x, d.K)
	return dst
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 16 ULP.
func (d ChiSquared) LogSurvival(dst, x []float64) []float64 {
	dst = checked("ChiSquared.LogSurvival x K", dst, x, d.K)
	asm.ChiSquaredLogSurvival(dst, x, d.K)
	return dst
}

// Chdtr computes [ChiSquared.CDF], under its name in Cephes.
//
//   - Domain: finite k > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 16 ULP.
func Chdtr(dst, k, x []float64) []float64 {
	dst = checked("Chdtr k x", dst, k, x)
	asm.ChiSquaredCDF(dst, x, k)
	return dst
}

// Chdtrc computes [ChiSquared.Survival], under its name in Cephes.
//
//   - Domain: finite k > 0, any x.
//   - Special values: 1 for x ≤ 0, 0 at +Inf.
//   - Bound: 16 ULP.
func Chdtrc(dst, k, x []float64) []float64 {
	dst = checked("Chdtrc k x", dst, k, x)
	asm.ChiSquaredSurvival(dst, x, k)
	return dst
}

// Chdtri computes [ChiSquared.InvSurvival], under its name in Cephes. It
// inverts Chdtrc, not Chdtr.
//
//   - Domain: finite k > 0, 0 ≤ q ≤ 1.
//   - Special values: +Inf at q = 0, 0 at q = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Chdtri(dst, k, q []float64) []float64 {
	dst = checked("Chdtri k q", dst, k, q)
	asm.ChiSquaredInvSurvival(dst, q, k)
	return dst
}
