package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// NegativeBinomial is the distribution of the failures before the Nth success,
// in trials that succeed with the chance P. N must be finite and positive, though
// not whole, and P lie in (0, 1]; otherwise every method returns NaN.
type NegativeBinomial struct {
	N, P float64
}

// CDF returns the probability of a count at most k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: CDF(k) = 0 for k < 0, CDF(+Inf) = 1.
//   - Bound: 32 ULP.
func (d NegativeBinomial) CDF(k float64) float64 { return d.probability(k, lower) }

// Survival returns the probability of a count above k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: Survival(k) = 1 for k < 0, Survival(+Inf) = 0.
//   - Bound: 32 ULP.
func (d NegativeBinomial) Survival(k float64) float64 { return d.probability(k, upper) }

// LogCDF returns the logarithm of CDF(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogCDF(k) = −Inf for k < 0, LogCDF(+Inf) = 0.
//   - Bound: 32 ULP.
func (d NegativeBinomial) LogCDF(k float64) float64 { return d.tail(k).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogSurvival(k) = 0 for k < 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 32 ULP.
func (d NegativeBinomial) LogSurvival(k float64) float64 { return d.tail(k).logOn(upper).Hi }

// Prob returns the probability of the count k.
//
//   - Domain: any k.
//   - Special values: Prob(k) = 0 unless k is a whole number ≥ 0.
//   - Bound: 32 ULP.
func (d NegativeBinomial) Prob(k float64) float64 { return d.mass(k).value() }

// LogProb returns the logarithm of Prob(k), also where that underflows.
//
//   - Domain: any k.
//   - Special values: LogProb(k) = −Inf unless k is a whole number ≥ 0.
//   - Bound: 32 ULP.
func (d NegativeBinomial) LogProb(k float64) float64 { return d.mass(k).log().Hi }

// Quantile returns the smallest whole k at which CDF(k) ≥ p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0; Quantile(1) = +Inf, or 0 if P is 1.
//   - Bound: exact, by this package's CDF.
func (d NegativeBinomial) Quantile(p float64) float64 { return d.count(p, lower) }

// InvSurvival returns the smallest whole k at which Survival(k) ≤ q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(1) = 0; InvSurvival(0) = +Inf, or 0 if P is 1.
//   - Bound: exact, by this package's Survival.
func (d NegativeBinomial) InvSurvival(q float64) float64 { return d.count(q, upper) }

// InvLogCDF returns the smallest whole k at which LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = +Inf, or 0 if P is 1.
//   - Bound: exact, by this package's LogCDF.
func (d NegativeBinomial) InvLogCDF(logp float64) float64 {
	return logCount(logp, lower, d.count, d.tail)
}

// InvLogSurvival returns the smallest whole k at which LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = +Inf, or 0 if P is 1.
//   - Bound: exact, by this package's LogSurvival.
func (d NegativeBinomial) InvLogSurvival(logq float64) float64 {
	return logCount(logq, upper, d.count, d.tail)
}

// Nbdtr returns NegativeBinomial{n, p}.CDF(k).
//
//   - Domain: any k, finite n > 0, 0 < p ≤ 1.
//   - Special values: 0 for k < 0, 1 at k = +Inf.
//   - Bound: 32 ULP.
func Nbdtr(k, n, p float64) float64 { return NegativeBinomial{n, p}.CDF(k) }

// Nbdtrc returns NegativeBinomial{n, p}.Survival(k).
//
//   - Domain: any k, finite n > 0, 0 < p ≤ 1.
//   - Special values: 1 for k < 0, 0 at k = +Inf.
//   - Bound: 32 ULP.
func Nbdtrc(k, n, p float64) float64 { return NegativeBinomial{n, p}.Survival(k) }

func (d NegativeBinomial) valid() bool { return positive(d.N) && d.P > 0 && d.P <= 1 }

func (d NegativeBinomial) probability(k float64, s side) float64 {
	if isCount(d.N) && k >= 0 {
		return d.tail(k).ofTrialsOn(s, d.N+math.Floor(k), d.P)
	}
	return d.tail(k).on(s)
}

func (d NegativeBinomial) tail(k float64) tail {
	switch {
	case !d.valid() || math.IsNaN(k):
		return invalidTail
	case k < 0:
		return belowSupport
	case d.P == 1 || math.IsInf(k, 1):
		return aboveSupport
	}
	// The CDF is I(N, k + 1) at P.
	return betaAt(dd.From(d.N), dd.Sum(math.Floor(k), 1), d.P).tail()
}

func (d NegativeBinomial) mass(k float64) scaled {
	switch {
	case !d.valid() || math.IsNaN(k):
		return scaledNaN
	case k == 0:
		return power(dd.Log(dd.From(d.P)), d.N)
	case !isCount(k) || d.P == 1:
		return scaledZero
	}
	return betaAt(dd.From(d.N), dd.From(k), d.P).kernel().over(dd.From(k))
}

// count returns the quantile for the probability p on side s.
func (d NegativeBinomial) count(p float64, s side) float64 {
	if !d.valid() {
		return math.NaN()
	}
	last := math.Inf(1)
	if d.P == 1 {
		last = 0
	}
	failures := float64(d.N * (1 - d.P))
	return discreteQuantile(p, s, last, cumulants{failures / d.P, math.Sqrt(failures) / d.P, (2 - d.P) / d.P}.guess, d.probability)
}
