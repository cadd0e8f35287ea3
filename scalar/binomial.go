package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Binomial is the distribution of the successes in N trials, each with the
// chance P. N must be a whole number ≥ 0 and P lie in [0, 1]; otherwise every
// method returns NaN.
type Binomial struct {
	N, P float64
}

// CDF returns the probability of a count at most k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: CDF(k) = 0 for k < 0, CDF(k) = 1 for k ≥ N.
//   - Bound: 32 ULP.
func (d Binomial) CDF(k float64) float64 { return d.probability(k, lower) }

// Survival returns the probability of a count above k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: Survival(k) = 1 for k < 0, Survival(k) = 0 for k ≥ N.
//   - Bound: 32 ULP.
func (d Binomial) Survival(k float64) float64 { return d.probability(k, upper) }

// LogCDF returns the logarithm of CDF(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogCDF(k) = −Inf for k < 0, LogCDF(k) = 0 for k ≥ N.
//   - Bound: 32 ULP.
func (d Binomial) LogCDF(k float64) float64 { return d.tail(k).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogSurvival(k) = 0 for k < 0, LogSurvival(k) = −Inf for k ≥ N.
//   - Bound: 32 ULP.
func (d Binomial) LogSurvival(k float64) float64 { return d.tail(k).logOn(upper).Hi }

// Prob returns the probability of the count k.
//
//   - Domain: any k.
//   - Special values: Prob(k) = 0 unless k is a whole number from 0 to N.
//   - Bound: 32 ULP.
func (d Binomial) Prob(k float64) float64 { return d.mass(k).value() }

// LogProb returns the logarithm of Prob(k), also where that underflows.
//
//   - Domain: any k.
//   - Special values: LogProb(k) = −Inf unless k is a whole number from 0 to N.
//   - Bound: 32 ULP.
func (d Binomial) LogProb(k float64) float64 { return d.mass(k).log().Hi }

// Quantile returns the smallest whole k at which CDF(k) ≥ p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0; Quantile(1) = N, or 0 if P is 0.
//   - Bound: exact, by this package's CDF.
func (d Binomial) Quantile(p float64) float64 { return d.count(p, lower) }

// InvSurvival returns the smallest whole k at which Survival(k) ≤ q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(1) = 0; InvSurvival(0) = N, or 0 if P is 0.
//   - Bound: exact, by this package's Survival.
func (d Binomial) InvSurvival(q float64) float64 { return d.count(q, upper) }

// InvLogCDF returns the smallest whole k at which LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = N, or 0 if P is 0.
//   - Bound: exact, by this package's LogCDF.
func (d Binomial) InvLogCDF(logp float64) float64 { return logCount(logp, lower, d.count, d.tail) }

// InvLogSurvival returns the smallest whole k at which LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = N, or 0 if P is 0.
//   - Bound: exact, by this package's LogSurvival.
func (d Binomial) InvLogSurvival(logq float64) float64 { return logCount(logq, upper, d.count, d.tail) }

// Bdtr returns Binomial{n, p}.CDF(k).
//
//   - Domain: any k, whole n ≥ 0, 0 ≤ p ≤ 1.
//   - Special values: 0 for k < 0, 1 for k ≥ n.
//   - Bound: 32 ULP.
func Bdtr(k, n, p float64) float64 { return Binomial{n, p}.CDF(k) }

// Bdtrc returns Binomial{n, p}.Survival(k).
//
//   - Domain: any k, whole n ≥ 0, 0 ≤ p ≤ 1.
//   - Special values: 1 for k < 0, 0 for k ≥ n.
//   - Bound: 32 ULP.
func Bdtrc(k, n, p float64) float64 { return Binomial{n, p}.Survival(k) }

func (d Binomial) valid() bool { return isCount(d.N) && isProbability(d.P) }

func (d Binomial) probability(k float64, s side) float64 { return d.tail(k).ofTrialsOn(s, d.N, d.P) }

func (d Binomial) tail(k float64) tail {
	switch {
	case !d.valid() || math.IsNaN(k):
		return invalidTail
	case k < 0:
		return belowSupport
	case k >= d.N || d.P == 0:
		return aboveSupport
	case d.P == 1:
		return belowSupport
	}
	// The upper tail is I(k + 1, N − k) at P.
	k = math.Floor(k)
	return betaAt(dd.Sum(k, 1), dd.Sum(d.N, -k), d.P).tail().flip()
}

func (d Binomial) mass(k float64) scaled {
	switch {
	case !d.valid() || math.IsNaN(k):
		return scaledNaN
	case d.P == 0 && k == 0, d.P == 1 && k == d.N:
		return scaledOne
	case !isCount(k) || k > d.N || d.P == 0 || d.P == 1:
		return scaledZero
	case k == 0:
		return power(dd.Log1p(dd.From(-d.P)), d.N)
	case k == d.N:
		return power(dd.Log(dd.From(d.P)), d.N)
	case isDirect(d.N) && moderate(d.P):
		return ofLog(directBinomialMass(k, d.N, d.P))
	}
	point := betaAt(dd.From(k), dd.Sum(d.N, -k), d.P)
	return point.kernel().over(point.size())
}

// count returns the quantile for the probability p on side s.
func (d Binomial) count(p float64, s side) float64 {
	if !d.valid() {
		return math.NaN()
	}
	last := math.Abs(d.N)
	if d.P == 0 {
		last = 0
	}
	mean := float64(d.N * d.P)
	return discreteQuantile(p, s, last, cumulants{mean, math.Sqrt(mean * (1 - d.P)), 1 - d.P - d.P}.guess, d.probability)
}
