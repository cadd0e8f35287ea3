package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// Poisson is the Poisson distribution with mean Lambda, which must be finite
// and not negative; otherwise every method returns NaN.
type Poisson struct {
	Lambda float64
}

// CDF returns the probability of a count at most k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: CDF(k) = 0 for k < 0, CDF(+Inf) = 1.
//   - Bound: 16 ULP.
func (d Poisson) CDF(k float64) float64 { return d.probability(k, lower) }

// Survival returns the probability of a count above k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: Survival(k) = 1 for k < 0, Survival(+Inf) = 0.
//   - Bound: 16 ULP.
func (d Poisson) Survival(k float64) float64 { return d.probability(k, upper) }

// LogCDF returns the logarithm of CDF(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogCDF(k) = −Inf for k < 0, LogCDF(+Inf) = 0.
//   - Bound: 16 ULP.
func (d Poisson) LogCDF(k float64) float64 { return d.tail(k).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogSurvival(k) = 0 for k < 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 16 ULP.
func (d Poisson) LogSurvival(k float64) float64 { return d.tail(k).logOn(upper).Hi }

// Prob returns the probability of the count k.
//
//   - Domain: any k.
//   - Special values: Prob(k) = 0 unless k is a whole number ≥ 0.
//   - Bound: 16 ULP.
func (d Poisson) Prob(k float64) float64 { return d.mass(k).value() }

// LogProb returns the logarithm of Prob(k), also where that underflows.
//
//   - Domain: any k.
//   - Special values: LogProb(k) = −Inf unless k is a whole number ≥ 0.
//   - Bound: 16 ULP.
func (d Poisson) LogProb(k float64) float64 {
	if isDirect(k) && float64(int(k)) == k && moderate(d.Lambda) {
		return rounded(directPoissonTerm(dd.From(k), dd.From(d.Lambda)))
	}
	return d.mass(k).log().Hi
}

// Quantile returns the smallest whole k at which CDF(k) ≥ p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0; Quantile(1) = +Inf, or 0 if Lambda is 0.
//   - Bound: exact, by this package's CDF.
func (d Poisson) Quantile(p float64) float64 { return d.count(p, lower) }

// InvSurvival returns the smallest whole k at which Survival(k) ≤ q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(1) = 0; InvSurvival(0) = +Inf, or 0 if Lambda is 0.
//   - Bound: exact, by this package's Survival.
func (d Poisson) InvSurvival(q float64) float64 { return d.count(q, upper) }

// InvLogCDF returns the smallest whole k at which LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = +Inf, or 0 if Lambda is 0.
//   - Bound: exact, by this package's LogCDF.
func (d Poisson) InvLogCDF(logp float64) float64 { return logCount(logp, lower, d.count, d.tail) }

// InvLogSurvival returns the smallest whole k at which LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = +Inf, or 0 if Lambda is 0.
//   - Bound: exact, by this package's LogSurvival.
func (d Poisson) InvLogSurvival(logq float64) float64 { return logCount(logq, upper, d.count, d.tail) }

// Pdtr returns Poisson{m}.CDF(k).
//
//   - Domain: any k, finite m ≥ 0.
//   - Special values: 0 for k < 0, 1 at k = +Inf.
//   - Bound: 16 ULP.
func Pdtr(k, m float64) float64 { return Poisson{m}.CDF(k) }

// Pdtrc returns Poisson{m}.Survival(k).
//
//   - Domain: any k, finite m ≥ 0.
//   - Special values: 1 for k < 0, 0 at k = +Inf.
//   - Bound: 16 ULP.
func Pdtrc(k, m float64) float64 { return Poisson{m}.Survival(k) }

func (d Poisson) valid() bool { return d.Lambda == 0 || positive(d.Lambda) }

func (d Poisson) probability(k float64, s side) float64 { return d.tail(k).on(s) }

func (d Poisson) tail(k float64) tail {
	switch {
	case !d.valid() || math.IsNaN(k):
		return invalidTail
	case k < 0:
		return belowSupport
	case d.Lambda == 0 || math.IsInf(k, 1):
		return aboveSupport
	}
	// The CDF is Q(k + 1, λ), and k + 1 need not be a float64.
	return gammaTail(dd.Sum(math.Floor(k), 1), wideProduct(d.Lambda, 1)).flip()
}

func (d Poisson) mass(k float64) scaled {
	switch {
	case !d.valid() || math.IsNaN(k):
		return scaledNaN
	case k == 0:
		return exponential(dd.From(0 - d.Lambda))
	case !isCount(k) || d.Lambda == 0:
		return scaledZero
	}
	return poissonTerm(dd.From(k), wideProduct(d.Lambda, 1))
}

// count returns the quantile for the probability p on side s.
func (d Poisson) count(p float64, s side) float64 {
	if !d.valid() {
		return math.NaN()
	}
	last := math.Inf(1)
	if d.Lambda == 0 {
		last = 0
	}
	return discreteQuantile(p, s, last, cumulants{d.Lambda, math.Sqrt(d.Lambda), 1}.guess, d.probability)
}
