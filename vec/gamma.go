package vec

import "github.com/ogive-go/ogive/asm"

// Gamma is the gamma distribution, or one for each element. Its fields are
// inputs under the package's rules for slices, and an element whose parameters
// are outside their domain gives NaN.
type Gamma struct {
	Shape []float64 // a: finite and > 0
	Rate  []float64 // b, the reciprocal of the scale: finite and > 0
}

// CDF computes the distribution function, P(X ≤ x).
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 16 ULP.
func (d Gamma) CDF(dst, x []float64) []float64 {
	dst = checked("Gamma.CDF x Shape Rate", dst, x, d.Shape, d.Rate)
	asm.GammaCDF(dst, x, d.Shape, d.Rate)
	return dst
}

// Survival computes the upper tail, P(X > x), without cancellation.
//
//   - Domain: any x.
//   - Special values: 1 for x ≤ 0, 0 at +Inf.
//   - Bound: 16 ULP.
func (d Gamma) Survival(dst, x []float64) []float64 {
	dst = checked("Gamma.Survival x Shape Rate", dst, x, d.Shape, d.Rate)
	asm.GammaSurvival(dst, x, d.Shape, d.Rate)
	return dst
}

// Quantile computes the x with CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) Quantile(dst, p []float64) []float64 {
	dst = checked("Gamma.Quantile p Shape Rate", dst, p, d.Shape, d.Rate)
	asm.GammaQuantile(dst, p, d.Shape, d.Rate)
	return dst
}

// InvSurvival computes the x with Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) InvSurvival(dst, q []float64) []float64 {
	dst = checked("Gamma.InvSurvival q Shape Rate", dst, q, d.Shape, d.Rate)
	asm.GammaInvSurvival(dst, q, d.Shape, d.Rate)
	return dst
}

// Prob computes the density, bᵃ xᵃ⁻¹ exp(−bx) / Γ(a).
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf; at 0 it is +Inf, b or 0 as a is
//     below, at or above 1.
//   - Bound: 16 ULP.
func (d Gamma) Prob(dst, x []float64) []float64 {
	dst = checked("Gamma.Prob x Shape Rate", dst, x, d.Shape, d.Rate)
	asm.GammaProb(dst, x, d.Shape, d.Rate)
	return dst
}

// LogProb computes the logarithm of Prob, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf where Prob is exactly 0.
//   - Bound: 16 ULP, times 1/|result| where the result lies between −1 and 1.
func (d Gamma) LogProb(dst, x []float64) []float64 {
	dst = checked("Gamma.LogProb x Shape Rate", dst, x, d.Shape, d.Rate)
	asm.GammaLogProb(dst, x, d.Shape, d.Rate)
	return dst
}

// LogCDF computes the logarithm of CDF, even where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 16 ULP.
func (d Gamma) LogCDF(dst, x []float64) []float64 {
	dst = checked("Gamma.LogCDF x Shape Rate", dst, x, d.Shape, d.Rate)
	asm.GammaLogCDF(dst, x, d.Shape, d.Rate)
	return dst
}

// LogSurvival computes the logarithm of Survival, even where that underflows.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 16 ULP.
func (d Gamma) LogSurvival(dst, x []float64) []float64 {
	dst = checked("Gamma.LogSurvival x Shape Rate", dst, x, d.Shape, d.Rate)
	asm.GammaLogSurvival(dst, x, d.Shape, d.Rate)
	return dst
}

// Gdtr computes [Gamma.CDF], under its name in Cephes.
//
//   - Domain: finite rate > 0 and shape > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 at +Inf.
//   - Bound: 16 ULP.
func Gdtr(dst, rate, shape, x []float64) []float64 {
	dst = checked("Gdtr rate shape x", dst, rate, shape, x)
	asm.GammaCDF(dst, x, shape, rate)
	return dst
}

// Gdtrc computes [Gamma.Survival], under its name in Cephes.
//
//   - Domain: finite rate > 0 and shape > 0, any x.
//   - Special values: 1 for x ≤ 0, 0 at +Inf.
//   - Bound: 16 ULP.
func Gdtrc(dst, rate, shape, x []float64) []float64 {
	dst = checked("Gdtrc rate shape x", dst, rate, shape, x)
	asm.GammaSurvival(dst, x, shape, rate)
	return dst
}

// Gdtrix computes [Gamma.Quantile], under its name in SciPy.
//
//   - Domain: finite rate > 0 and shape > 0, 0 ≤ p ≤ 1.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Gdtrix(dst, rate, shape, p []float64) []float64 {
	dst = checked("Gdtrix rate shape p", dst, rate, shape, p)
	asm.GammaQuantile(dst, p, shape, rate)
	return dst
}
