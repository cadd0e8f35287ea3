package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// F is the F distribution, with D1 degrees of freedom in the numerator and D2 in
// the denominator. Both must be positive; otherwise every method returns NaN.
// Either may be +Inf, which gives the limiting distribution.
type F struct {
	D1, D2 float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(x) = 0 for x ≤ 0, CDF(+Inf) = 1.
//   - Bound: 32 ULP.
func (d F) CDF(x float64) float64 { return d.tail(x).on(lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(x) = 1 for x ≤ 0, Survival(+Inf) = 0.
//   - Bound: 32 ULP.
func (d F) Survival(x float64) float64 { return d.tail(x).on(upper) }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogCDF(x) = −Inf for x ≤ 0, LogCDF(+Inf) = 0.
//   - Bound: 32 ULP.
func (d F) LogCDF(x float64) float64 { return d.tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogSurvival(x) = 0 for x ≤ 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 32 ULP.
func (d F) LogSurvival(x float64) float64 { return d.tail(x).logOn(upper).Hi }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: Prob(x) = 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, 1 or 0 as D1 is below, at or above 2.
//   - Bound: 32 ULP.
func (d F) Prob(x float64) float64 { return d.density(x).value() }

// LogProb returns the logarithm of the density at x, also where that underflows or overflows.
//
//   - Domain: any x.
//   - Special values: LogProb(x) = −Inf for x < 0 and at +Inf.
//   - Bound: 32 ULP, times 1/|result| where the result lies between −1 and 1.
func (d F) LogProb(x float64) float64 { return d.density(x).log().Hi }

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) Quantile(p float64) float64 { return d.point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) InvSurvival(q float64) float64 { return d.point(q, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d F) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// Fdtr returns F{dfn, dfd}.CDF(x).
//
//   - Domain: dfn > 0, dfd > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 at x = +Inf.
//   - Bound: 32 ULP.
func Fdtr(dfn, dfd, x float64) float64 { return F{dfn, dfd}.CDF(x) }

// Fdtrc returns F{dfn, dfd}.Survival(x).
//
//   - Domain: dfn > 0, dfd > 0, any x.
//   - Special values: 1 for x ≤ 0, 0 at x = +Inf.
//   - Bound: 32 ULP.
func Fdtrc(dfn, dfd, x float64) float64 { return F{dfn, dfd}.Survival(x) }

// Fdtri returns F{dfn, dfd}.Quantile(p). As in SciPy, it inverts the lower tail.
//
//   - Domain: dfn > 0, dfd > 0, 0 ≤ p ≤ 1.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Fdtri(dfn, dfd, p float64) float64 { return F{dfn, dfd}.Quantile(p) }

func (d F) valid() bool { return isDegrees(d.D1) && isDegrees(d.D2) }

// law returns the distribution of D1·x/(D1·x + D2).
func (d F) law() betaLaw { return newBetaLaw(d.D1, d.D2, 0.5) }

func (d F) variable() oddsVariable {
	return oddsVariable{scale: widen(dd.From(d.D1)).over(widen(dd.From(d.D2)))}
}

// at returns the point of the law for a finite x > 0.
func (d F) at(x float64) betaPoint {
	point := d.law().atOdds(d.variable().odds(x))
	if point.sizeReaches(hugeBetaSize) && x < 2 {
		// b·x is a·y times F's x, so the difference has an exact factor.
		point.lambda = point.y.times(widen(point.a)).narrow().Mul(dd.Sum(1, -x))
	}
	return point
}

func (d F) tail(x float64) tail {
	switch {
	case isUsual(d.D1) && isUsual(d.D2) && isUsual(x):
		return new(betaPoint).placeRatio(float64(d.D1/2), float64(d.D2/2), dd.From(x)).tail()
	case !d.valid() || math.IsNaN(x):
		return invalidTail
	case x <= 0:
		return belowSupport
	case math.IsInf(x, 1):
		return aboveSupport
	case d.isLimit():
		return d.limitTail(x)
	}
	point := d.at(x)
	return point.tail()
}

func (d F) density(x float64) scaled {
	switch {
	case isDirect(d.D1/2) && isDirect(d.D2/2) && moderate(x):
		return ofLog(directFDensity(float64(d.D1/2), float64(d.D2/2), x))
	case !d.valid() || math.IsNaN(x):
		return scaledNaN
	case x == 0:
		return densityAtOrigin(d.D1/2, 1)
	case !positive(x):
		return scaledZero
	case d.isLimit():
		return d.limitDensity(x)
	}
	point := d.at(x)
	return point.kernel().over(dd.From(x))
}

// point returns the x that has the probability p on side s.
func (d F) point(p float64, s side) float64 {
	switch {
	case !d.valid() || !isProbability(p):
		return math.NaN()
	case p == 0.5 && d.D1 == d.D2:
		return 1 // no search finds it if the degrees are tiny
	}
	d = d.standIn()
	return d.law().root(smallerTail(p, s), d.variable()).Hi
}

func (d F) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.FPoint(t, d.D1, d.D2, 0) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}

// As D2 grows, F turns into χ²/D1, and as D1 grows, into D2/χ². With both it is
// always 1, and the CDF there is 1/2, as for any equal degrees.

// standInDegrees is so large that it gives the limit's quantiles, and all of its
// tails that do not underflow.
const standInDegrees = 0x1p1000

func isDegrees(d float64) bool { return d > 0 }

func (d F) isLimit() bool { return math.IsInf(max(d.D1, d.D2), 1) }

// standIn returns d with finite degrees.
func (d F) standIn() F { return F{finiteDegrees(d.D1), finiteDegrees(d.D2)} }

func finiteDegrees(d float64) float64 {
	if math.IsInf(d, 1) {
		return standInDegrees
	}
	return d
}

// needsStandIn reports whether a limit is so narrow around x that double-double
// arithmetic cannot place D2/x in it.
func (d F) needsStandIn(x float64) bool { return d.D2 > 0x1p40 && d.D2 < 0x1p400 && x > 0.5 }

// asGamma returns the χ² variate of a limit, halved, and its value at a finite x > 0.
func (d F) asGamma(x float64) (gammaLaw, wide) {
	if math.IsInf(d.D2, 1) {
		return newGammaLaw(d.D1, 0.5, 1), wideProduct(d.D1, 0.5).times(widen(dd.From(x)))
	}
	return newGammaLaw(d.D2, 0.5, 1), wideProduct(d.D2, 0.5).over(widen(dd.From(x)))
}

// limitTail is tail for a finite x > 0.
func (d F) limitTail(x float64) tail {
	switch {
	case d.D1 == d.D2 && x == 1:
		return halfTail
	case d.D1 == d.D2:
		return tail{scaledZero, x > 1}
	case d.needsStandIn(x):
		return d.standIn().tail(x)
	}
	law, y := d.asGamma(x)
	if math.IsInf(d.D1, 1) {
		return law.tailAt(y).flip()
	}
	return law.tailAt(y)
}

// limitDensity is density for a finite x > 0.
func (d F) limitDensity(x float64) scaled {
	switch {
	case d.D1 == d.D2 && x == 1:
		return scaledInf
	case d.D1 == d.D2:
		return scaledZero
	case d.needsStandIn(x):
		return d.standIn().density(x)
	}
	law, y := d.asGamma(x)
	return law.kernelAt(y).over(dd.From(x))
}
