package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// NoncentralChiSquared is the noncentral χ² distribution with K degrees of
// freedom and noncentrality Lambda, whose mean is K + Lambda. K must be finite
// and positive, and Lambda in [0, 1e24]; otherwise every method returns NaN.
type NoncentralChiSquared struct {
	K, Lambda float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(x) = 0 for x ≤ 0, CDF(+Inf) = 1.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) CDF(x float64) float64 { return d.tail(x).on(lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(x) = 1 for x ≤ 0, Survival(+Inf) = 0.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) Survival(x float64) float64 { return d.tail(x).on(upper) }

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) Quantile(p float64) float64 { return d.point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvSurvival(q float64) float64 { return d.point(q, upper) }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, exp(−Lambda/2)/2 or 0 as K is below, at or above 2.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) Prob(x float64) float64 { return d.density(x).value() }

// LogProb returns the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x < 0 and at +Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralChiSquared) LogProb(x float64) float64 { return d.density(x).log().Hi }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) LogCDF(x float64) float64 { return d.tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralChiSquared) LogSurvival(x float64) float64 { return d.tail(x).logOn(upper).Hi }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralChiSquared) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// Chndtr returns NoncentralChiSquared{df, nc}.CDF(x).
//
//   - Domain: any x, finite df > 0, 0 ≤ nc ≤ 1e24.
//   - Special values: 0 for x ≤ 0, 1 at x = +Inf.
//   - Bound: 64 ULP.
func Chndtr(x, df, nc float64) float64 { return NoncentralChiSquared{df, nc}.CDF(x) }

// The largest noncentralities: λ of χ² and F, and |δ| of t.
const (
	maxLambda = 1e24
	maxDelta  = 1e12
)

func isLambda(x float64) bool { return x >= 0 && x <= maxLambda }

func (d NoncentralChiSquared) valid() bool { return positive(d.K) && isLambda(d.Lambda) }

func (d NoncentralChiSquared) tail(x float64) tail {
	switch {
	case !d.valid() || math.IsNaN(x):
		return invalidTail
	case d.Lambda == 0 || !positive(x):
		return ChiSquared{d.K}.law().tail(x)
	}
	return d.mixtureAt(wideProduct(x, 0.5)).tail()
}

func (d NoncentralChiSquared) density(x float64) scaled {
	switch {
	case !d.valid() || math.IsNaN(x):
		return scaledNaN
	case d.Lambda == 0 || !positive(x):
		return firstTerm(ChiSquared{d.K}.law().density(x), d.Lambda)
	}
	return d.mixtureAt(wideProduct(x, 0.5)).kernel().over(dd.From(x))
}

// firstTerm returns a central density with its weight in the mixture. At 0 it is the only term.
func firstTerm(central scaled, lambda float64) scaled {
	return central.timesExp(dd.From(lambda).Scale(-0.5))
}

// mixtureAt returns the distribution at the point 2y.
func (d NoncentralChiSquared) mixtureAt(y wide) mixture[gammaLadder] {
	return mixture[gammaLadder]{ladder: gammaLadder{d.K, y}, mean: wideProduct(d.Lambda, 0.5)}
}

// A gammaLadder is the point 2y in the χ² distributions of k + 2j degrees of freedom.
type gammaLadder struct {
	k float64
	y wide
}

func (l gammaLadder) shape(j float64) dd.Float { return dd.Sum(float64(l.k/2), j) }

func (l gammaLadder) tail(j float64) tail {
	if j == 0 {
		return ChiSquared{l.k}.law().tailAt(l.y) // the shape may be tiny
	}
	return gammaTail(l.shape(j), l.y)
}

func (l gammaLadder) drop(j float64) scaled { return poissonTerm(l.shape(j), l.y) }

func (l gammaLadder) kernel(j float64) scaled {
	if j == 0 {
		return ChiSquared{l.k}.law().kernelAt(l.y)
	}
	return l.drop(j).times(l.shape(j))
}

func (l gammaLadder) recurrence() recurrence {
	u := l.y.narrow()
	if math.IsInf(u.Hi, 1) {
		u = dd.From(math.MaxFloat64) // the point is so far out that no term differs from the next
	}
	return recurrence{a: float64(l.k / 2), u: u}
}

// Chndtrix returns NoncentralChiSquared{df, nc}.Quantile(p).
//
//   - Domain: 0 ≤ p ≤ 1, finite df > 0, 0 ≤ nc ≤ 1e24.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Chndtrix(p, df, nc float64) float64 { return NoncentralChiSquared{df, nc}.Quantile(p) }

// point returns the x that has the probability p on side s.
func (d NoncentralChiSquared) point(p float64, s side) float64 {
	switch {
	case !d.valid() || !isProbability(p):
		return math.NaN()
	case d.Lambda == 0:
		return ChiSquared{d.K}.law().point(p, s)
	}
	return solve(search.ChiSquaredPoint(aim(p, s), d.K, d.Lambda), d.tail).Or(0, math.Inf(1))
}

func (d NoncentralChiSquared) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.ChiSquaredPoint(t, d.K, d.Lambda) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}
