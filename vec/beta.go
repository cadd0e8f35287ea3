package vec

import "github.com/ogive-go/ogive/asm"

// Beta is the beta distribution, or one for each element. Its fields are inputs
// under the package's rules for slices, and an element whose parameters are
// outside their domain gives NaN.
type Beta struct {
	Alpha []float64 // α: finite and > 0
	Beta  []float64 // β: finite and > 0
}

// CDF computes the distribution function, P(X ≤ x).
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, 1 for x ≥ 1.
//   - Bound: 32 ULP.
func (d Beta) CDF(dst, x []float64) []float64 {
	dst = checked("Beta.CDF x Alpha Beta", dst, x, d.Alpha, d.Beta)
	asm.BetaCDF(dst, x, d.Alpha, d.Beta)
	return dst
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 for x ≤ 0, 0 for x ≥ 1.
//   - Bound: 32 ULP.
func (d Beta) Survival(dst, x []float64) []float64 {
	dst = checked("Beta.Survival x Alpha Beta", dst, x, d.Alpha, d.Beta)
	asm.BetaSurvival(dst, x, d.Alpha, d.Beta)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) Quantile(dst, p []float64) []float64 {
	dst = checked("Beta.Quantile p Alpha Beta", dst, p, d.Alpha, d.Beta)
	asm.BetaQuantile(dst, p, d.Alpha, d.Beta)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = 1, InvSurvival(1) = 0.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) InvSurvival(dst, q []float64) []float64 {
	dst = checked("Beta.InvSurvival q Alpha Beta", dst, q, d.Alpha, d.Beta)
	asm.BetaInvSurvival(dst, q, d.Alpha, d.Beta)
	return dst
}

// Prob computes the density, x^(α−1) (1 − x)^(β−1) / B(α, β).
//
//   - Domain: any x.
//   - Special values: 0 outside [0, 1]; at 0 it is +Inf, β or 0 as α is below,
//     at or above 1, and likewise at 1.
//   - Bound: 32 ULP.
func (d Beta) Prob(dst, x []float64) []float64 {
	dst = checked("Beta.Prob x Alpha Beta", dst, x, d.Alpha, d.Beta)
	asm.BetaProb(dst, x, d.Alpha, d.Beta)
	return dst
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 32 ULP, times 1/|result| where the result lies between −1 and 1.
func (d Beta) LogProb(dst, x []float64) []float64 {
	dst = checked("Beta.LogProb x Alpha Beta", dst, x, d.Alpha, d.Beta)
	asm.BetaLogProb(dst, x, d.Alpha, d.Beta)
	return dst
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 for x ≥ 1.
//   - Bound: 32 ULP.
func (d Beta) LogCDF(dst, x []float64) []float64 {
	dst = checked("Beta.LogCDF x Alpha Beta", dst, x, d.Alpha, d.Beta)
	asm.BetaLogCDF(dst, x, d.Alpha, d.Beta)
	return dst
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf for x ≥ 1.
//   - Bound: 32 ULP.
func (d Beta) LogSurvival(dst, x []float64) []float64 {
	dst = checked("Beta.LogSurvival x Alpha Beta", dst, x, d.Alpha, d.Beta)
	asm.BetaLogSurvival(dst, x, d.Alpha, d.Beta)
	return dst
}

// Btdtr computes [Beta.CDF], under its name in Cephes.
//
//   - Domain: finite a > 0 and b > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 for x ≥ 1.
//   - Bound: 32 ULP.
func Btdtr(dst, a, b, x []float64) []float64 {
	dst = checked("Btdtr a b x", dst, a, b, x)
	asm.BetaCDF(dst, x, a, b)
	return dst
}
