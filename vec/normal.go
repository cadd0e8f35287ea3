package vec

import "github.com/ogive-go/ogive/asm"

// Normal is the normal distribution, or one for each element. Both fields are
// inputs under the package's rules for slices, so neither has a default: the
// standard normal is Normal{Mu: Const(0), Sigma: Const(1)}.
//
// An element whose parameters are outside their domain gives NaN.
type Normal struct {
	Mu    []float64 // the mean μ: finite
	Sigma []float64 // the standard deviation σ: finite and > 0
}

// CDF computes the distribution function, P(X ≤ x) = Φ((x − μ)/σ).
//
//   - Domain: any x.
//   - Special values: CDF(−Inf) = 0, CDF(μ) = 0.5, CDF(+Inf) = 1.
//   - Bound: 4 ULP.
func (d Normal) CDF(dst, x []float64) []float64 {
	dst = checked("Normal.CDF x Mu Sigma", dst, x, d.Mu, d.Sigma)
	asm.NormalCDF(dst, x, d.Mu, d.Sigma)
	return dst
}

// Survival computes the upper tail, P(X > x) = 1 − CDF(x), without
// cancellation.
//
//   - Domain: any x.
//   - Special values: Survival(−Inf) = 1, Survival(μ) = 0.5,
//     Survival(+Inf) = 0.
//   - Bound: 4 ULP.
func (d Normal) Survival(dst, x []float64) []float64 {
	dst = checked("Normal.Survival x Mu Sigma", dst, x, d.Mu, d.Sigma)
	asm.NormalSurvival(dst, x, d.Mu, d.Sigma)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = −Inf, Quantile(0.5) = μ,
//     Quantile(1) = +Inf.
//   - Bound: 4 ULP, times |x − μ|/|x| where that exceeds 1.
func (d Normal) Quantile(dst, p []float64) []float64 {
	dst = checked("Normal.Quantile p Mu Sigma", dst, p, d.Mu, d.Sigma)
	asm.NormalQuantile(dst, p, d.Mu, d.Sigma)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(0.5) = μ,
//     InvSurvival(1) = −Inf.
//   - Bound: 4 ULP, times |x − μ|/|x| where that exceeds 1.
func (d Normal) InvSurvival(dst, q []float64) []float64 {
	dst = checked("Normal.InvSurvival q Mu Sigma", dst, q, d.Mu, d.Sigma)
	asm.NormalInvSurvival(dst, q, d.Mu, d.Sigma)
	return dst
}

// Prob computes the density, exp(−(x − μ)²/(2σ²)) / (σ√(2π)).
//
//   - Domain: any x.
//   - Special values: Prob(±Inf) = 0.
//   - Bound: 4 ULP.
func (d Normal) Prob(dst, x []float64) []float64 {
	dst = checked("Normal.Prob x Mu Sigma", dst, x, d.Mu, d.Sigma)
	asm.NormalProb(dst, x, d.Mu, d.Sigma)
	return dst
}

// LogProb computes log Prob(x), which stays accurate where the density
// underflows.
//
//   - Domain: any x.
//   - Special values: LogProb(±Inf) = −Inf.
//   - Bound: 4 ULP, times 1/|result| where the result lies between −1 and 1.
func (d Normal) LogProb(dst, x []float64) []float64 {
	dst = checked("Normal.LogProb x Mu Sigma", dst, x, d.Mu, d.Sigma)
	asm.NormalLogProb(dst, x, d.Mu, d.Sigma)
	return dst
}

// LogCDF computes log CDF(x), which stays accurate where the probability
// underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogCDF(−Inf) = −Inf, LogCDF(+Inf) = 0.
//   - Bound: 4 ULP.
func (d Normal) LogCDF(dst, x []float64) []float64 {
	dst = checked("Normal.LogCDF x Mu Sigma", dst, x, d.Mu, d.Sigma)
	asm.NormalLogCDF(dst, x, d.Mu, d.Sigma)
	return dst
}

// LogSurvival computes log Survival(x), which stays accurate where the
// probability underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogSurvival(−Inf) = 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 4 ULP.
func (d Normal) LogSurvival(dst, x []float64) []float64 {
	dst = checked("Normal.LogSurvival x Mu Sigma", dst, x, d.Mu, d.Sigma)
	asm.NormalLogSurvival(dst, x, d.Mu, d.Sigma)
	return dst
}

// Cdfn computes [Normal.CDF], but stops at 1 − 2⁻⁵³ and never returns 1, as in
// GAUSS.
//
//   - Domain: any x, finite mu, finite sigma > 0.
//   - Special values: 0 at x = −Inf, 1 − 2⁻⁵³ at x = +Inf.
//   - Bound: 4 ULP.
func Cdfn(dst, x, mu, sigma []float64) []float64 {
	dst = checked("Cdfn x mu sigma", dst, x, mu, sigma)
	asm.Cdfn(dst, x, mu, sigma)
	return dst
}

// Cdfnc computes [Normal.Survival], but stops at 1 − 2⁻⁵³ and never returns 1,
// as in GAUSS.
//
//   - Domain: any x, finite mu, finite sigma > 0.
//   - Special values: 1 − 2⁻⁵³ at x = −Inf, 0 at x = +Inf.
//   - Bound: 4 ULP.
func Cdfnc(dst, x, mu, sigma []float64) []float64 {
	dst = checked("Cdfnc x mu sigma", dst, x, mu, sigma)
	asm.Cdfnc(dst, x, mu, sigma)
	return dst
}
