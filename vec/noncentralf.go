package vec

import "github.com/ogive-go/ogive/asm"

// NoncentralF is the noncentral F distribution, or one for each element. Its
// fields are inputs under the package's rules for slices, and an element whose
// parameters are outside their domain gives NaN.
type NoncentralF struct {
	D1     []float64 // the numerator's degrees of freedom: finite and > 0
	D2     []float64 // the denominator's: > 0, or +Inf for the limit
	Lambda []float64 // the noncentrality λ: from 0 to 1e24
}

// CDF computes the distribution function, P(X ≤ x).
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralF) CDF(dst, x []float64) []float64 {
	dst = checked("NoncentralF.CDF x D1 D2 Lambda", dst, x, d.D1, d.D2, d.Lambda)
	asm.NoncentralFCDF(dst, x, d.D1, d.D2, d.Lambda)
	return dst
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 for x ≤ 0, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralF) Survival(dst, x []float64) []float64 {
	dst = checked("NoncentralF.Survival x D1 D2 Lambda", dst, x, d.D1, d.D2, d.Lambda)
	asm.NoncentralFSurvival(dst, x, d.D1, d.D2, d.Lambda)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) Quantile(dst, p []float64) []float64 {
	dst = checked("NoncentralF.Quantile p D1 D2 Lambda", dst, p, d.D1, d.D2, d.Lambda)
	asm.NoncentralFQuantile(dst, p, d.D1, d.D2, d.Lambda)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvSurvival(dst, q []float64) []float64 {
	dst = checked("NoncentralF.InvSurvival q D1 D2 Lambda", dst, q, d.D1, d.D2, d.Lambda)
	asm.NoncentralFInvSurvival(dst, q, d.D1, d.D2, d.Lambda)
	return dst
}

// Ncfdtr computes [NoncentralF.CDF], under its name in SciPy.
//
//   - Domain: finite dfn > 0, dfd > 0, 0 ≤ nc ≤ 1e24, any f.
//   - Special values: 0 for f ≤ 0, 1 at +Inf.
//   - Bound: 64 ULP.
func Ncfdtr(dst, dfn, dfd, nc, f []float64) []float64 {
	dst = checked("Ncfdtr dfn dfd nc f", dst, dfn, dfd, nc, f)
	asm.NoncentralFCDF(dst, f, dfn, dfd, nc)
	return dst
}

// Ncfdtri computes [NoncentralF.Quantile], under its name in SciPy.
//
//   - Domain: finite dfn > 0, dfd > 0, 0 ≤ nc ≤ 1e24, 0 ≤ p ≤ 1.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtri(dst, dfn, dfd, nc, p []float64) []float64 {
	dst = checked("Ncfdtri dfn dfd nc p", dst, dfn, dfd, nc, p)
	asm.NoncentralFQuantile(dst, p, dfn, dfd, nc)
	return dst
}
