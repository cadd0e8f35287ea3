package vec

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
//   - Bound: 128 ULP.
func (d Beta) CDF(dst, x []float64) []float64 {
	dst = checked("Beta.CDF x Alpha Beta", dst, x, d.Alpha, d.Beta)
	return beta.cdf.apply(dst, x, d.Alpha, d.Beta)
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 for x ≤ 0, 0 for x ≥ 1.
//   - Bound: 128 ULP.
func (d Beta) Survival(dst, x []float64) []float64 {
	dst = checked("Beta.Survival x Alpha Beta", dst, x, d.Alpha, d.Beta)
	return beta.survival.apply(dst, x, d.Alpha, d.Beta)
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = 1.
//   - Bound: 128 ULP, times the condition number where that exceeds 1.
func (d Beta) Quantile(dst, p []float64) []float64 {
	dst = checked("Beta.Quantile p Alpha Beta", dst, p, d.Alpha, d.Beta)
	return beta.quantile.apply(dst, p, d.Alpha, d.Beta)
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = 1, InvSurvival(1) = 0.
//   - Bound: 128 ULP, times the condition number where that exceeds 1.
func (d Beta) InvSurvival(dst, q []float64) []float64 {
	dst = checked("Beta.InvSurvival q Alpha Beta", dst, q, d.Alpha, d.Beta)
	return beta.invSurvival.apply(dst, q, d.Alpha, d.Beta)
}

// Prob computes the density, x^(α−1) (1 − x)^(β−1) / B(α, β).
//
//   - Domain: any x.
//   - Special values: 0 outside [0, 1]; at 0 it is +Inf, β or 0 as α is below,
//     at or above 1, and likewise at 1.
//   - Bound: 128 ULP.
func (d Beta) Prob(dst, x []float64) []float64 {
	dst = checked("Beta.Prob x Alpha Beta", dst, x, d.Alpha, d.Beta)
	return beta.prob.apply(dst, x, d.Alpha, d.Beta)
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 128 ULP, times 1/|result| where the result lies between −1 and 1.
func (d Beta) LogProb(dst, x []float64) []float64 {
	dst = checked("Beta.LogProb x Alpha Beta", dst, x, d.Alpha, d.Beta)
	return beta.logProb.apply(dst, x, d.Alpha, d.Beta)
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 for x ≥ 1.
//   - Bound: 128 ULP.
func (d Beta) LogCDF(dst, x []float64) []float64 {
	dst = checked("Beta.LogCDF x Alpha Beta", dst, x, d.Alpha, d.Beta)
	return beta.logCDF.apply(dst, x, d.Alpha, d.Beta)
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf for x ≥ 1.
//   - Bound: 128 ULP.
func (d Beta) LogSurvival(dst, x []float64) []float64 {
	dst = checked("Beta.LogSurvival x Alpha Beta", dst, x, d.Alpha, d.Beta)
	return beta.logSurvival.apply(dst, x, d.Alpha, d.Beta)
}

// Btdtr computes [Beta.CDF], under its name in Cephes.
//
//   - Domain: finite a > 0 and b > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 for x ≥ 1.
//   - Bound: 128 ULP.
func Btdtr(dst, a, b, x []float64) []float64 {
	dst = checked("Btdtr a b x", dst, a, b, x)
	return beta.cdf.apply(dst, x, a, b)
}
