package vec

import "github.com/ogive-go/ogive/asm"

// Poisson is the Poisson distribution, or one for each element. Its fields are
// inputs under the package's rules for slices, and an element whose parameters
// are outside their domain gives NaN. With λ = 0, every quantile is 0.
type Poisson struct {
	Lambda []float64 // the mean λ: finite and ≥ 0
}

// CDF computes the distribution function, P(X ≤ ⌊k⌋).
//
//   - Domain: any k.
//   - Special values: 0 for k < 0, 1 at +Inf.
//   - Bound: 16 ULP.
func (d Poisson) CDF(dst, k []float64) []float64 {
	dst = checked("Poisson.CDF k Lambda", dst, k, d.Lambda)
	asm.PoissonCDF(dst, k, d.Lambda)
	return dst
}

// Survival computes the upper tail, P(X > ⌊k⌋), without cancellation.
//
//   - Domain: any k.
//   - Special values: 1 for k < 0, 0 at +Inf.
//   - Bound: 16 ULP.
func (d Poisson) Survival(dst, k []float64) []float64 {
	dst = checked("Poisson.Survival k Lambda", dst, k, d.Lambda)
	asm.PoissonSurvival(dst, k, d.Lambda)
	return dst
}

// Quantile computes the smallest whole k with CDF(k) ≥ p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: exact, by this package's CDF.
func (d Poisson) Quantile(dst, p []float64) []float64 {
	dst = checked("Poisson.Quantile p Lambda", dst, p, d.Lambda)
	asm.PoissonQuantile(dst, p, d.Lambda)
	return dst
}

// InvSurvival computes the smallest whole k with Survival(k) ≤ q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: exact, by this package's Survival.
func (d Poisson) InvSurvival(dst, q []float64) []float64 {
	dst = checked("Poisson.InvSurvival q Lambda", dst, q, d.Lambda)
	asm.PoissonInvSurvival(dst, q, d.Lambda)
	return dst
}

// Prob computes the probability of exactly k, λᵏ exp(−λ) / k!.
//
//   - Domain: any k.
//   - Special values: 0 unless k is a whole number ≥ 0.
//   - Bound: 16 ULP.
func (d Poisson) Prob(dst, k []float64) []float64 {
	dst = checked("Poisson.Prob k Lambda", dst, k, d.Lambda)
	asm.PoissonProb(dst, k, d.Lambda)
	return dst
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any k.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 16 ULP.
func (d Poisson) LogProb(dst, k []float64) []float64 {
	dst = checked("Poisson.LogProb k Lambda", dst, k, d.Lambda)
	asm.PoissonLogProb(dst, k, d.Lambda)
	return dst
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any k.
//   - Special values: −Inf for k < 0, 0 at +Inf.
//   - Bound: 16 ULP.
func (d Poisson) LogCDF(dst, k []float64) []float64 {
	dst = checked("Poisson.LogCDF k Lambda", dst, k, d.Lambda)
	asm.PoissonLogCDF(dst, k, d.Lambda)
	return dst
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any k.
//   - Special values: 0 for k < 0, −Inf at +Inf.
//   - Bound: 16 ULP.
func (d Poisson) LogSurvival(dst, k []float64) []float64 {
	dst = checked("Poisson.LogSurvival k Lambda", dst, k, d.Lambda)
	asm.PoissonLogSurvival(dst, k, d.Lambda)
	return dst
}

// Pdtr computes [Poisson.CDF] for the mean m, under its name in Cephes.
//
//   - Domain: any k, finite m ≥ 0.
//   - Special values: 0 for k < 0, 1 at k = +Inf.
//   - Bound: 16 ULP.
func Pdtr(dst, k, m []float64) []float64 {
	dst = checked("Pdtr k m", dst, k, m)
	asm.PoissonCDF(dst, k, m)
	return dst
}

// Pdtrc computes [Poisson.Survival] for the mean m, under its name in Cephes.
//
//   - Domain: any k, finite m ≥ 0.
//   - Special values: 1 for k < 0, 0 at k = +Inf.
//   - Bound: 16 ULP.
func Pdtrc(dst, k, m []float64) []float64 {
	dst = checked("Pdtrc k m", dst, k, m)
	asm.PoissonSurvival(dst, k, m)
	return dst
}
