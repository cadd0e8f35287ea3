package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// Beta is the beta distribution on [0, 1], with mean Alpha/(Alpha + Beta). Both
// must be finite and positive; otherwise every method returns NaN.
type Beta struct {
	Alpha, Beta float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(x) = 0 for x ≤ 0, CDF(x) = 1 for x ≥ 1.
//   - Bound: 32 ULP.
func (d Beta) CDF(x float64) float64 { return d.probability(x, lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(x) = 1 for x ≤ 0, Survival(x) = 0 for x ≥ 1.
//   - Bound: 32 ULP.
func (d Beta) Survival(x float64) float64 { return d.probability(x, upper) }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogCDF(x) = −Inf for x ≤ 0, LogCDF(x) = 0 for x ≥ 1.
//   - Bound: 32 ULP.
func (d Beta) LogCDF(x float64) float64 { return d.tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogSurvival(x) = 0 for x ≤ 0, LogSurvival(x) = −Inf for x ≥ 1.
//   - Bound: 32 ULP.
func (d Beta) LogSurvival(x float64) float64 { return d.tail(x).logOn(upper).Hi }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: Prob(x) = 0 outside [0, 1]; Prob(0) is +Inf, Beta or 0 as
//     Alpha is below, at or above 1, and Prob(1) likewise.
//   - Bound: 32 ULP.
func (d Beta) Prob(x float64) float64 { return d.density(x).value() }

// LogProb returns the logarithm of the density at x, also where that underflows or overflows.
//
//   - Domain: any x.
//   - Special values: LogProb(x) = −Inf outside [0, 1].
//   - Bound: 32 ULP, times 1/|result| where the result lies between −1 and 1.
func (d Beta) LogProb(x float64) float64 { return d.density(x).log().Hi }

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) Quantile(p float64) float64 { return d.point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = 1, InvSurvival(1) = 0.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) InvSurvival(q float64) float64 { return d.point(q, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d Beta) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// Btdtr returns Beta{a, b}.CDF(x).
//
//   - Domain: finite a > 0, finite b > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 for x ≥ 1.
//   - Bound: 32 ULP.
func Btdtr(a, b, x float64) float64 { return Beta{a, b}.CDF(x) }

func (d Beta) valid() bool { return positive(d.Alpha) && positive(d.Beta) }

func (d Beta) probability(x float64, s side) float64 {
	if isCount(d.Alpha) && isCount(d.Beta) {
		return d.tail(x).ofTrialsOn(s, d.Alpha+d.Beta-1, x)
	}
	return d.tail(x).on(s)
}

func (d Beta) tail(x float64) tail {
	switch {
	case !d.valid() || math.IsNaN(x):
		return invalidTail
	case x <= 0:
		return belowSupport
	case x >= 1:
		return aboveSupport
	}
	return betaAt(dd.From(d.Alpha), dd.From(d.Beta), x).tail()
}

func (d Beta) density(x float64) scaled {
	switch {
	case isDirect(d.Alpha) && isDirect(d.Beta) && moderate(x) && x < 1:
		return ofLog(directBetaDensity(d.Alpha, d.Beta, x))
	case !d.valid() || math.IsNaN(x):
		return scaledNaN
	case x < 0 || x > 1:
		return scaledZero
	case x == 0:
		return densityAtOrigin(d.Alpha, d.Beta)
	case x == 1:
		return densityAtOrigin(d.Beta, d.Alpha)
	}
	point := betaAt(dd.From(d.Alpha), dd.From(d.Beta), x)
	return point.kernel().over(dd.From(x)).over(point.y.m)
}

// densityAtOrigin returns the limit of scale·x^(shape − 1) as x falls to 0.
func densityAtOrigin(shape, scale float64) scaled {
	switch {
	case shape < 1:
		return scaledInf
	case shape == 1:
		return scaledOne.times(dd.From(scale))
	default:
		return scaledZero
	}
}

// point returns the x that has the probability p on side s.
func (d Beta) point(p float64, s side) float64 {
	switch {
	case !d.valid() || !isProbability(p):
		return math.NaN()
	case p == 0.5 && d.Alpha == d.Beta:
		return 0.5 // no search finds it if the shapes are tiny
	}
	odds := newBetaLaw(d.Alpha, d.Beta, 1).root(smallerTail(p, s), oddsVariable{scale: wide{m: one}})
	if odds.Hi > 0x1p60 {
		return 1
	}
	return odds.Div(odds.AddFloat64(1)).Hi
}

func (d Beta) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.BetaPoint(t, d.Alpha, d.Beta) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}
