package vec

import "github.com/ogive-go/ogive/asm"

// Binomial is the distribution of the number of successes in N trials, or one
// for each element. Its fields are inputs under the package's rules for slices,
// and an element whose parameters are outside their domain gives NaN. With P =
// 0 every quantile is 0.
type Binomial struct {
	N []float64 // the number of trials: whole and ≥ 0
	P []float64 // the chance of a success: from 0 to 1
}

// CDF computes the distribution function, P(X ≤ ⌊k⌋).
//
//   - Domain: any k.
//   - Special values: 0 for k < 0, 1 for k ≥ N.
//   - Bound: 32 ULP.
func (d Binomial) CDF(dst, k []float64) []float64 {
	dst = checked("Binomial.CDF k N P", dst, k, d.N, d.P)
	asm.BinomialCDF(dst, k, d.N, d.P)
	return dst
}

// Survival computes the upper tail, P(X > ⌊k⌋), without cancellation.
//
//   - Domain: any k.
//   - Special values: 1 for k < 0, 0 for k ≥ N.
//   - Bound: 32 ULP.
func (d Binomial) Survival(dst, k []float64) []float64 {
	dst = checked("Binomial.Survival k N P", dst, k, d.N, d.P)
	asm.BinomialSurvival(dst, k, d.N, d.P)
	return dst
}

// Quantile computes the smallest whole k with CDF(k) ≥ p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = N.
//   - Bound: exact, by this package's CDF.
func (d Binomial) Quantile(dst, p []float64) []float64 {
	dst = checked("Binomial.Quantile p N P", dst, p, d.N, d.P)
	asm.BinomialQuantile(dst, p, d.N, d.P)
	return dst
}

// InvSurvival computes the smallest whole k with Survival(k) ≤ q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = N, InvSurvival(1) = 0.
//   - Bound: exact, by this package's Survival.
func (d Binomial) InvSurvival(dst, q []float64) []float64 {
	dst = checked("Binomial.InvSurvival q N P", dst, q, d.N, d.P)
	asm.BinomialInvSurvival(dst, q, d.N, d.P)
	return dst
}

// Prob computes the probability of exactly k successes.
//
//   - Domain: any k.
//   - Special values: 0 unless k is a whole number from 0 to N.
//   - Bound: 32 ULP.
func (d Binomial) Prob(dst, k []float64) []float64 {
	dst = checked("Binomial.Prob k N P", dst, k, d.N, d.P)
	asm.BinomialProb(dst, k, d.N, d.P)
	return dst
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any k.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 32 ULP.
func (d Binomial) LogProb(dst, k []float64) []float64 {
	dst = checked("Binomial.LogProb k N P", dst, k, d.N, d.P)
	asm.BinomialLogProb(dst, k, d.N, d.P)
	return dst
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any k.
//   - Special values: −Inf for k < 0, 0 for k ≥ N.
//   - Bound: 32 ULP.
func (d Binomial) LogCDF(dst, k []float64) []float64 {
	dst = checked("Binomial.LogCDF k N P", dst, k, d.N, d.P)
	asm.BinomialLogCDF(dst, k, d.N, d.P)
	return dst
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any k.
//   - Special values: 0 for k < 0, −Inf for k ≥ N.
//   - Bound: 32 ULP.
func (d Binomial) LogSurvival(dst, k []float64) []float64 {
	dst = checked("Binomial.LogSurvival k N P", dst, k, d.N, d.P)
	asm.BinomialLogSurvival(dst, k, d.N, d.P)
	return dst
}

// Bdtr computes [Binomial.CDF], under its name in Cephes.
//
//   - Domain: any k, whole n ≥ 0, 0 ≤ p ≤ 1.
//   - Special values: 0 for k < 0, 1 for k ≥ n.
//   - Bound: 32 ULP.
func Bdtr(dst, k, n, p []float64) []float64 {
	dst = checked("Bdtr k n p", dst, k, n, p)
	asm.BinomialCDF(dst, k, n, p)
	return dst
}

// Bdtrc computes [Binomial.Survival], under its name in Cephes.
//
//   - Domain: any k, whole n ≥ 0, 0 ≤ p ≤ 1.
//   - Special values: 1 for k < 0, 0 for k ≥ n.
//   - Bound: 32 ULP.
func Bdtrc(dst, k, n, p []float64) []float64 {
	dst = checked("Bdtrc k n p", dst, k, n, p)
	asm.BinomialSurvival(dst, k, n, p)
	return dst
}
