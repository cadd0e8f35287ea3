package vec

import "github.com/ogive-go/ogive/asm"

// NegativeBinomial is the distribution of the number of failures before the
// N-th success, or one for each element. Its fields are inputs under the
// package's rules for slices, and an element whose parameters are outside their
// domain gives NaN. With P = 1, every quantile is 0.
type NegativeBinomial struct {
	N []float64 // the number of successes: finite and > 0, and not always whole
	P []float64 // the chance of a success: > 0 and at most 1
}

// CDF computes the distribution function, P(X ≤ ⌊k⌋).
//
//   - Domain: any k.
//   - Special values: 0 for k < 0, 1 at +Inf.
//   - Bound: 32 ULP.
func (d NegativeBinomial) CDF(dst, k []float64) []float64 {
	dst = checked("NegativeBinomial.CDF k N P", dst, k, d.N, d.P)
	asm.NegativeBinomialCDF(dst, k, d.N, d.P)
	return dst
}

// Survival computes the upper tail, P(X > ⌊k⌋), without cancellation.
//
//   - Domain: any k.
//   - Special values: 1 for k < 0, 0 at +Inf.
//   - Bound: 32 ULP.
func (d NegativeBinomial) Survival(dst, k []float64) []float64 {
	dst = checked("NegativeBinomial.Survival k N P", dst, k, d.N, d.P)
	asm.NegativeBinomialSurvival(dst, k, d.N, d.P)
	return dst
}

// Quantile computes the smallest whole k with CDF(k) ≥ p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: exact, by this package's CDF.
func (d NegativeBinomial) Quantile(dst, p []float64) []float64 {
	dst = checked("NegativeBinomial.Quantile p N P", dst, p, d.N, d.P)
	asm.NegativeBinomialQuantile(dst, p, d.N, d.P)
	return dst
}

// InvSurvival computes the smallest whole k with Survival(k) ≤ q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: exact, by this package's Survival.
func (d NegativeBinomial) InvSurvival(dst, q []float64) []float64 {
	dst = checked("NegativeBinomial.InvSurvival q N P", dst, q, d.N, d.P)
	asm.NegativeBinomialInvSurvival(dst, q, d.N, d.P)
	return dst
}

// Prob computes the probability of exactly k failures.
//
//   - Domain: any k.
//   - Special values: 0 unless k is a whole number ≥ 0.
//   - Bound: 32 ULP.
func (d NegativeBinomial) Prob(dst, k []float64) []float64 {
	dst = checked("NegativeBinomial.Prob k N P", dst, k, d.N, d.P)
	asm.NegativeBinomialProb(dst, k, d.N, d.P)
	return dst
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any k.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 32 ULP.
func (d NegativeBinomial) LogProb(dst, k []float64) []float64 {
	dst = checked("NegativeBinomial.LogProb k N P", dst, k, d.N, d.P)
	asm.NegativeBinomialLogProb(dst, k, d.N, d.P)
	return dst
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any k.
//   - Special values: −Inf for k < 0, 0 at +Inf.
//   - Bound: 32 ULP.
func (d NegativeBinomial) LogCDF(dst, k []float64) []float64 {
	dst = checked("NegativeBinomial.LogCDF k N P", dst, k, d.N, d.P)
	asm.NegativeBinomialLogCDF(dst, k, d.N, d.P)
	return dst
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any k.
//   - Special values: 0 for k < 0, −Inf at +Inf.
//   - Bound: 32 ULP.
func (d NegativeBinomial) LogSurvival(dst, k []float64) []float64 {
	dst = checked("NegativeBinomial.LogSurvival k N P", dst, k, d.N, d.P)
	asm.NegativeBinomialLogSurvival(dst, k, d.N, d.P)
	return dst
}

// Nbdtr computes [NegativeBinomial.CDF], under its name in Cephes. It does not
// truncate n.
//
//   - Domain: any k, finite n > 0, 0 < p ≤ 1.
//   - Special values: 0 for k < 0, 1 at k = +Inf.
//   - Bound: 32 ULP.
func Nbdtr(dst, k, n, p []float64) []float64 {
	dst = checked("Nbdtr k n p", dst, k, n, p)
	asm.NegativeBinomialCDF(dst, k, n, p)
	return dst
}

// Nbdtrc computes [NegativeBinomial.Survival], under its name in Cephes. It
// does not truncate n.
//
//   - Domain: any k, finite n > 0, 0 < p ≤ 1.
//   - Special values: 1 for k < 0, 0 at k = +Inf.
//   - Bound: 32 ULP.
func Nbdtrc(dst, k, n, p []float64) []float64 {
	dst = checked("Nbdtrc k n p", dst, k, n, p)
	asm.NegativeBinomialSurvival(dst, k, n, p)
	return dst
}
