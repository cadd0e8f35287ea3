package scalar

import "github.com/ogive-go/ogive/scalar/internal/search"

// ChiSquared is the χ² distribution with K degrees of freedom. K must be finite
// and positive, but need not be whole; otherwise every method returns NaN.
type ChiSquared struct {
	K float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(x) = 0 for x ≤ 0, CDF(+Inf) = 1.
//   - Bound: 16 ULP.
func (d ChiSquared) CDF(x float64) float64 { return d.law().tail(x).on(lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(x) = 1 for x ≤ 0, Survival(+Inf) = 0.
//   - Bound: 16 ULP.
func (d ChiSquared) Survival(x float64) float64 { return d.law().tail(x).on(upper) }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogCDF(x) = −Inf for x ≤ 0, LogCDF(+Inf) = 0.
//   - Bound: 16 ULP.
func (d ChiSquared) LogCDF(x float64) float64 { return d.law().tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogSurvival(x) = 0 for x ≤ 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 16 ULP.
func (d ChiSquared) LogSurvival(x float64) float64 { return d.law().tail(x).logOn(upper).Hi }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: Prob(x) = 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, 1/2 or 0 as K is below, at or above 2.
//   - Bound: 16 ULP.
func (d ChiSquared) Prob(x float64) float64 {
	if isDirect(d.K/2) && moderate(x) {
		return ofLog(directChiSquaredDensity(d.K, x)).value()
	}
	return d.law().density(x).value()
}

// LogProb returns the logarithm of the density at x, also where that underflows or overflows.
//
//   - Domain: any x.
//   - Special values: LogProb(x) = −Inf for x < 0 and at +Inf.
//   - Bound: 16 ULP, times 1/|result| where the result lies between −1 and 1.
func (d ChiSquared) LogProb(x float64) float64 {
	if isDirect(d.K/2) && moderate(x) {
		return rounded(directChiSquaredDensity(d.K, x))
	}
	return d.law().density(x).log().Hi
}

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) Quantile(p float64) float64 { return d.law().point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) InvSurvival(q float64) float64 { return d.law().point(q, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d ChiSquared) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// Chdtr returns ChiSquared{k}.CDF(x).
//
//   - Domain: finite k > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 at x = +Inf.
//   - Bound: 16 ULP.
func Chdtr(k, x float64) float64 { return ChiSquared{k}.CDF(x) }

// Chdtrc returns ChiSquared{k}.Survival(x).
//
//   - Domain: finite k > 0, any x.
//   - Special values: 1 for x ≤ 0, 0 at x = +Inf.
//   - Bound: 16 ULP.
func Chdtrc(k, x float64) float64 { return ChiSquared{k}.Survival(x) }

// Chdtri returns ChiSquared{k}.InvSurvival(q). As in Cephes, it inverts the upper tail.
//
//   - Domain: finite k > 0, 0 ≤ q ≤ 1.
//   - Special values: +Inf at q = 0, 0 at q = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Chdtri(k, q float64) float64 { return ChiSquared{k}.InvSurvival(q) }

func (d ChiSquared) law() gammaLaw { return newGammaLaw(d.K, 0.5, 0.5) }

func (d ChiSquared) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.ChiSquaredPoint(t, d.K, 0) }
	return inverter{d.law().point, d.law().tail, problem}.logPoint(logp, s)
}
