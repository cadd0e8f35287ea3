package vec

import "github.com/ogive-go/ogive/asm"

// StudentsT is Student's t distribution, or one for each element. Its fields
// are inputs under the package's rules for slices, and an element whose
// parameters are outside their domain gives NaN.
type StudentsT struct {
	Nu []float64 // the degrees of freedom ν: > 0; +Inf gives the standard normal
}

// CDF computes the distribution function, P(X ≤ x).
//
//   - Domain: any x.
//   - Special values: 0 at −Inf, 1 at +Inf.
//   - Bound: 32 ULP.
func (d StudentsT) CDF(dst, x []float64) []float64 {
	dst = checked("StudentsT.CDF x Nu", dst, x, d.Nu)
	asm.StudentsTCDF(dst, x, d.Nu)
	return dst
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 at −Inf, 0 at +Inf.
//   - Bound: 32 ULP.
func (d StudentsT) Survival(dst, x []float64) []float64 {
	dst = checked("StudentsT.Survival x Nu", dst, x, d.Nu)
	asm.StudentsTSurvival(dst, x, d.Nu)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = −Inf, Quantile(1) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) Quantile(dst, p []float64) []float64 {
	dst = checked("StudentsT.Quantile p Nu", dst, p, d.Nu)
	asm.StudentsTQuantile(dst, p, d.Nu)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = −Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) InvSurvival(dst, q []float64) []float64 {
	dst = checked("StudentsT.InvSurvival q Nu", dst, q, d.Nu)
	asm.StudentsTInvSurvival(dst, q, d.Nu)
	return dst
}

// Prob computes the density.
//
//   - Domain: any x.
//   - Special values: 0 at ±Inf.
//   - Bound: 32 ULP.
func (d StudentsT) Prob(dst, x []float64) []float64 {
	dst = checked("StudentsT.Prob x Nu", dst, x, d.Nu)
	asm.StudentsTProb(dst, x, d.Nu)
	return dst
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 32 ULP, times 1/|result| where the result lies between −1 and 1.
func (d StudentsT) LogProb(dst, x []float64) []float64 {
	dst = checked("StudentsT.LogProb x Nu", dst, x, d.Nu)
	asm.StudentsTLogProb(dst, x, d.Nu)
	return dst
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf at −Inf, 0 at +Inf.
//   - Bound: 32 ULP.
func (d StudentsT) LogCDF(dst, x []float64) []float64 {
	dst = checked("StudentsT.LogCDF x Nu", dst, x, d.Nu)
	asm.StudentsTLogCDF(dst, x, d.Nu)
	return dst
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any x.
//   - Special values: 0 at −Inf, −Inf at +Inf.
//   - Bound: 32 ULP.
func (d StudentsT) LogSurvival(dst, x []float64) []float64 {
	dst = checked("StudentsT.LogSurvival x Nu", dst, x, d.Nu)
	asm.StudentsTLogSurvival(dst, x, d.Nu)
	return dst
}

// Stdtr computes [StudentsT.CDF], under its name in Cephes.
//
//   - Domain: df > 0, any t.
//   - Special values: 0 at −Inf, 0.5 at 0, 1 at +Inf.
//   - Bound: 32 ULP.
func Stdtr(dst, df, t []float64) []float64 {
	dst = checked("Stdtr df t", dst, df, t)
	asm.StudentsTCDF(dst, t, df)
	return dst
}

// Stdtrit computes [StudentsT.Quantile], under its name in SciPy.
//
//   - Domain: df > 0, 0 ≤ p ≤ 1.
//   - Special values: −Inf at p = 0, 0 at p = 0.5, +Inf at p = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Stdtrit(dst, df, p []float64) []float64 {
	dst = checked("Stdtrit df p", dst, df, p)
	asm.StudentsTQuantile(dst, p, df)
	return dst
}
