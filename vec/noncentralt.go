package vec

import "github.com/ogive-go/ogive/asm"

// NoncentralT is the noncentral t distribution, or one for each element. Its
// fields are inputs under the package's rules for slices, and an element whose
// parameters are outside their domain gives NaN.
type NoncentralT struct {
	Nu    []float64 // the degrees of freedom ν: > 0; +Inf gives the normal with mean δ
	Delta []float64 // the noncentrality δ: from −1e12 to 1e12
}

// CDF computes the distribution function, P(X ≤ x).
//
//   - Domain: any x.
//   - Special values: 0 at −Inf, 1 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) CDF(dst, x []float64) []float64 {
	dst = checked("NoncentralT.CDF x Nu Delta", dst, x, d.Nu, d.Delta)
	asm.NoncentralTCDF(dst, x, d.Nu, d.Delta)
	return dst
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 at −Inf, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) Survival(dst, x []float64) []float64 {
	dst = checked("NoncentralT.Survival x Nu Delta", dst, x, d.Nu, d.Delta)
	asm.NoncentralTSurvival(dst, x, d.Nu, d.Delta)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = −Inf, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) Quantile(dst, p []float64) []float64 {
	dst = checked("NoncentralT.Quantile p Nu Delta", dst, p, d.Nu, d.Delta)
	asm.NoncentralTQuantile(dst, p, d.Nu, d.Delta)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = −Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvSurvival(dst, q []float64) []float64 {
	dst = checked("NoncentralT.InvSurvival q Nu Delta", dst, q, d.Nu, d.Delta)
	asm.NoncentralTInvSurvival(dst, q, d.Nu, d.Delta)
	return dst
}

// Nctdtr computes [NoncentralT.CDF], under its name in SciPy.
//
//   - Domain: df > 0, |nc| ≤ 1e12, any t.
//   - Special values: 0 at −Inf, 1 at +Inf.
//   - Bound: 64 ULP.
func Nctdtr(dst, df, nc, t []float64) []float64 {
	dst = checked("Nctdtr df nc t", dst, df, nc, t)
	asm.NoncentralTCDF(dst, t, df, nc)
	return dst
}

// Nctdtrit computes [NoncentralT.Quantile], under its name in SciPy.
//
//   - Domain: df > 0, |nc| ≤ 1e12, 0 ≤ p ≤ 1.
//   - Special values: −Inf at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Nctdtrit(dst, df, nc, p []float64) []float64 {
	dst = checked("Nctdtrit df nc p", dst, df, nc, p)
	asm.NoncentralTQuantile(dst, p, df, nc)
	return dst
}
