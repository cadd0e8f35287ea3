package vec

import "github.com/ogive-go/ogive/asm"

// F is the F distribution, or one for each element. Its fields are inputs under
// the package's rules for slices, and an element whose parameters are outside
// their domain gives NaN.
type F struct {
	D1 []float64 // the numerator's degrees of freedom: > 0, or +Inf for the limit
	D2 []float64 // the denominator's: likewise
}

// CDF computes the distribution function, P(X ≤ x).
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 32 ULP.
func (d F) CDF(dst, x []float64) []float64 {
	dst = checked("F.CDF x D1 D2", dst, x, d.D1, d.D2)
	asm.FCDF(dst, x, d.D1, d.D2)
	return dst
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 for x ≤ 0, 0 at +Inf.
//   - Bound: 32 ULP.
func (d F) Survival(dst, x []float64) []float64 {
	dst = checked("F.Survival x D1 D2", dst, x, d.D1, d.D2)
	asm.FSurvival(dst, x, d.D1, d.D2)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) Quantile(dst, p []float64) []float64 {
	dst = checked("F.Quantile p D1 D2", dst, p, d.D1, d.D2)
	asm.FQuantile(dst, p, d.D1, d.D2)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) InvSurvival(dst, q []float64) []float64 {
	dst = checked("F.InvSurvival q D1 D2", dst, q, d.D1, d.D2)
	asm.FInvSurvival(dst, q, d.D1, d.D2)
	return dst
}

// Prob computes the density.
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf; at 0 it is +Inf, 1 or 0 as D1 is
//     below, at or above 2.
//   - Bound: 32 ULP.
func (d F) Prob(dst, x []float64) []float64 {
	dst = checked("F.Prob x D1 D2", dst, x, d.D1, d.D2)
	asm.FProb(dst, x, d.D1, d.D2)
	return dst
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 32 ULP, times 1/|result| where the result lies between −1 and 1.
func (d F) LogProb(dst, x []float64) []float64 {
	dst = checked("F.LogProb x D1 D2", dst, x, d.D1, d.D2)
	asm.FLogProb(dst, x, d.D1, d.D2)
	return dst
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 32 ULP.
func (d F) LogCDF(dst, x []float64) []float64 {
	dst = checked("F.LogCDF x D1 D2", dst, x, d.D1, d.D2)
	asm.FLogCDF(dst, x, d.D1, d.D2)
	return dst
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 32 ULP.
func (d F) LogSurvival(dst, x []float64) []float64 {
	dst = checked("F.LogSurvival x D1 D2", dst, x, d.D1, d.D2)
	asm.FLogSurvival(dst, x, d.D1, d.D2)
	return dst
}

// Fdtr computes [F.CDF], under its name in Cephes.
//
//   - Domain: dfn > 0, dfd > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 32 ULP.
func Fdtr(dst, dfn, dfd, x []float64) []float64 {
	dst = checked("Fdtr dfn dfd x", dst, dfn, dfd, x)
	asm.FCDF(dst, x, dfn, dfd)
	return dst
}

// Fdtrc computes [F.Survival], under its name in Cephes.
//
//   - Domain: dfn > 0, dfd > 0, any x.
//   - Special values: 1 for x ≤ 0, 0 at +Inf.
//   - Bound: 32 ULP.
func Fdtrc(dst, dfn, dfd, x []float64) []float64 {
	dst = checked("Fdtrc dfn dfd x", dst, dfn, dfd, x)
	asm.FSurvival(dst, x, dfn, dfd)
	return dst
}

// Fdtri computes [F.Quantile], under its name in SciPy. It inverts Fdtr, where
// the function of Cephes inverts Fdtrc.
//
//   - Domain: dfn > 0, dfd > 0, 0 ≤ p ≤ 1.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Fdtri(dst, dfn, dfd, p []float64) []float64 {
	dst = checked("Fdtri dfn dfd p", dst, dfn, dfd, p)
	asm.FQuantile(dst, p, dfn, dfd)
	return dst
}
