package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
)

// NegativeBinomialMean is the negative binomial distribution with the mean Mu and the
// variance Mu + Mu²/N. N must be positive, and +Inf gives the Poisson distribution. Mu
// must be finite and not negative. Otherwise every method returns NaN.
type NegativeBinomialMean struct {
	N, Mu float64
}

// CDF returns the probability of a count at most k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: CDF(k) = 0 for k < 0, CDF(+Inf) = 1.
//   - Bound: 32 ULP.
func (d NegativeBinomialMean) CDF(k float64) float64 { return d.probability(k, lower) }

// Survival returns the probability of a count above k.
//
//   - Domain: any k, which is rounded down.
//   - Special values: Survival(k) = 1 for k < 0, Survival(+Inf) = 0.
//   - Bound: 32 ULP.
func (d NegativeBinomialMean) Survival(k float64) float64 { return d.probability(k, upper) }

// LogCDF returns the logarithm of CDF(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogCDF(k) = −Inf for k < 0, LogCDF(+Inf) = 0.
//   - Bound: 32 ULP.
func (d NegativeBinomialMean) LogCDF(k float64) float64 { return d.tail(k).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(k), also where that underflows or rounds to 1.
//
//   - Domain: any k, which is rounded down.
//   - Special values: LogSurvival(k) = 0 for k < 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 32 ULP.
func (d NegativeBinomialMean) LogSurvival(k float64) float64 { return d.tail(k).logOn(upper).Hi }

// Prob returns the probability of the count k.
//
//   - Domain: any k.
//   - Special values: Prob(k) = 0 unless k is a whole number ≥ 0.
//   - Bound: 32 ULP.
func (d NegativeBinomialMean) Prob(k float64) float64 { return d.mass(k).value() }

// LogProb returns the logarithm of Prob(k), also where that underflows.
//
//   - Domain: any k.
//   - Special values: LogProb(k) = −Inf unless k is a whole number ≥ 0.
//   - Bound: 32 ULP.
func (d NegativeBinomialMean) LogProb(k float64) float64 { return d.mass(k).log().Hi }

// Quantile returns the smallest whole k at which CDF(k) ≥ p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0; Quantile(1) = +Inf, or 0 if Mu is 0.
//   - Bound: exact, by this package's CDF.
func (d NegativeBinomialMean) Quantile(p float64) float64 { return d.count(p, lower) }

// InvSurvival returns the smallest whole k at which Survival(k) ≤ q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(1) = 0; InvSurvival(0) = +Inf, or 0 if Mu is 0.
//   - Bound: exact, by this package's Survival.
func (d NegativeBinomialMean) InvSurvival(q float64) float64 { return d.count(q, upper) }

// InvLogCDF returns the smallest whole k at which LogCDF(k) ≥ logp.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0;
//     InvLogCDF(0) = +Inf, or 0 if Mu is 0.
//   - Bound: exact, by this package's LogCDF.
func (d NegativeBinomialMean) InvLogCDF(logp float64) float64 {
	return logCount(logp, lower, d.count, d.tail)
}

// InvLogSurvival returns the smallest whole k at which LogSurvival(k) ≤ logq.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0;
//     InvLogSurvival(−Inf) = +Inf, or 0 if Mu is 0.
//   - Bound: exact, by this package's LogSurvival.
func (d NegativeBinomialMean) InvLogSurvival(logq float64) float64 {
	return logCount(logq, upper, d.count, d.tail)
}

func (d NegativeBinomialMean) valid() bool { return d.N > 0 && (d.Mu == 0 || positive(d.Mu)) }

func (d NegativeBinomialMean) probability(k float64, s side) float64 {
	total := dd.Sum(d.N, d.Mu)
	chance := d.Mu / total.Hi
	if isCount(d.N) && k >= 0 && total.Lo == 0 && moderate(chance) && math.FMA(chance, total.Hi, -d.Mu) == 0 {
		return d.tail(k).ofTrialsOn(s, d.N+math.Floor(k), chance)
	}
	return d.tail(k).on(s)
}

// at returns the point with the odds Mu/N, in the beta distribution with the shapes a and N.
func (d NegativeBinomialMean) at(a dd.Float) *betaPoint {
	law := betaLaw{a: a, b: dd.From(d.N)}
	law.lift()
	point := law.atOdds(widen(dd.From(d.Mu)).over(widen(dd.From(d.N))))
	if point.sizeReaches(hugeBetaSize) && d.Mu/2 < a.Hi {
		// N·x is Mu·y, so the difference has an exact factor.
		point.lambda = point.y.narrow().Mul(dd.Sum(a.Hi, -d.Mu).AddFloat64(a.Lo))
	}
	return &point
}

func (d NegativeBinomialMean) tail(k float64) tail {
	switch {
	case !d.valid() || math.IsNaN(k):
		return invalidTail
	case k < 0 || d.Mu == 0 || math.IsInf(k, 1) || math.IsInf(d.N, 1):
		return Poisson{d.Mu}.tail(k)
	}
	return d.at(dd.Sum(math.Floor(k), 1)).tail().flip()
}

func (d NegativeBinomialMean) mass(k float64) scaled {
	switch {
	case !d.valid():
		return scaledNaN
	case !isCount(k) || d.Mu == 0 || math.IsInf(d.N, 1):
		return Poisson{d.Mu}.mass(k)
	case k > 0:
		return d.at(dd.From(k)).kernel().over(dd.From(k))
	}
	// P(0) is (1 + Mu/N)^(−N).
	odds := widen(dd.From(d.Mu)).over(widen(dd.From(d.N)))
	switch {
	case odds.n < 0:
		return exponential(dd.From(-d.Mu))
	case odds.n > 0:
		return power(odds.log().Neg(), d.N)
	}
	depth := widen(dd.Log1p(odds.m)).times(widen(dd.From(d.N)))
	return exponential(depth.narrow().Neg())
}

// count returns the quantile for the probability p on side s.
func (d NegativeBinomialMean) count(p float64, s side) float64 {
	if !d.valid() {
		return math.NaN()
	}
	last := math.Inf(1)
	if d.Mu == 0 {
		last = 0
	}
	odds := d.Mu / d.N
	return discreteQuantile(p, s, last, cumulants{d.Mu, math.Sqrt(d.Mu * (1 + odds)), 1 + odds + odds}.guess, d.probability)
}
