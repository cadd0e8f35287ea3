package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// Gamma is the gamma distribution, with mean Shape/Rate. Both must be finite
// and positive; otherwise every method returns NaN.
type Gamma struct {
	Shape, Rate float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(x) = 0 for x ≤ 0, CDF(+Inf) = 1.
//   - Bound: 16 ULP.
func (d Gamma) CDF(x float64) float64 { return d.law().tail(x).on(lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(x) = 1 for x ≤ 0, Survival(+Inf) = 0.
//   - Bound: 16 ULP.
func (d Gamma) Survival(x float64) float64 { return d.law().tail(x).on(upper) }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogCDF(x) = −Inf for x ≤ 0, LogCDF(+Inf) = 0.
//   - Bound: 16 ULP.
func (d Gamma) LogCDF(x float64) float64 { return d.law().tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogSurvival(x) = 0 for x ≤ 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 16 ULP.
func (d Gamma) LogSurvival(x float64) float64 { return d.law().tail(x).logOn(upper).Hi }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: Prob(x) = 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, Rate or 0 as Shape is below, at or above 1.
//   - Bound: 16 ULP.
func (d Gamma) Prob(x float64) float64 { return d.law().density(x).value() }

// LogProb returns the logarithm of the density at x, also where that underflows or overflows.
//
//   - Domain: any x.
//   - Special values: LogProb(x) = −Inf for x < 0 and at +Inf.
//   - Bound: 16 ULP, times 1/|result| where the result lies between −1 and 1.
func (d Gamma) LogProb(x float64) float64 { return d.law().density(x).log().Hi }

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) Quantile(p float64) float64 { return d.law().point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) InvSurvival(q float64) float64 { return d.law().point(q, upper) }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func (d Gamma) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// Gdtr returns Gamma{shape, rate}.CDF(x). As in Cephes, the rate comes first.
//
//   - Domain: finite rate > 0, finite shape > 0, any x.
//   - Special values: 0 for x ≤ 0, 1 at x = +Inf.
//   - Bound: 16 ULP.
func Gdtr(rate, shape, x float64) float64 { return Gamma{shape, rate}.CDF(x) }

// Gdtrc returns Gamma{shape, rate}.Survival(x).
//
//   - Domain: finite rate > 0, finite shape > 0, any x.
//   - Special values: 1 for x ≤ 0, 0 at x = +Inf.
//   - Bound: 16 ULP.
func Gdtrc(rate, shape, x float64) float64 { return Gamma{shape, rate}.Survival(x) }

// Gdtrix returns Gamma{shape, rate}.Quantile(p).
//
//   - Domain: finite rate > 0, finite shape > 0, 0 ≤ p ≤ 1.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 16 ULP, times the condition number where that exceeds 1.
func Gdtrix(rate, shape, p float64) float64 { return Gamma{shape, rate}.Quantile(p) }

func (d Gamma) law() gammaLaw { return newGammaLaw(d.Shape, 1, d.Rate) }

// Far above tinyShape, Q(a, x) and the density are still proportional to a. So
// a smaller shape is multiplied by shapeLift, and they are divided by it.
const (
	tinyShape = 0x1p-600
	shapeLift = 0x1p500
)

// A gammaLaw is a gamma distribution, ready to evaluate.
type gammaLaw struct {
	shape, rate float64
	lifted      bool // shape includes the factor shapeLift
}

// newGammaLaw returns the law whose shape is count·unit, which may be too small
// for a float64. The unit is 1 or 1/2.
func newGammaLaw(count, unit, rate float64) gammaLaw {
	if count*unit < tinyShape {
		return gammaLaw{count * shapeLift * unit, rate, true}
	}
	return gammaLaw{count * unit, rate, false}
}

func (g gammaLaw) valid() bool { return positive(g.shape) && positive(g.rate) }

func (g gammaLaw) tail(x float64) tail {
	switch {
	case !g.valid() || math.IsNaN(x):
		return invalidTail
	case x <= 0:
		return belowSupport
	case math.IsInf(x, 1):
		return aboveSupport
	}
	return g.tailAt(wideProduct(g.rate, x))
}

// tailAt returns the tail where rate·x is y.
func (g gammaLaw) tailAt(y wide) tail {
	t := gammaTail(dd.From(g.shape), y)
	if g.lifted {
		t.scaled = t.over(dd.From(shapeLift)) // it is the upper tail
	}
	return t
}

func (g gammaLaw) density(x float64) scaled {
	switch y := dd.Product(g.rate, x); {
	case isDirect(g.shape) && moderate(g.rate) && moderate(y.Hi):
		return ofLog(directGammaDensity(g.shape, dd.QuickLog(g.rate), y))
	case !g.valid() || math.IsNaN(x):
		return scaledNaN
	case x == 0:
		return densityAtOrigin(g.shape, g.rate)
	case !positive(x):
		return scaledZero
	}
	return g.kernelAt(wideProduct(g.rate, x)).over(dd.From(x))
}

// kernelAt returns the density of log x where rate·x is y.
func (g gammaLaw) kernelAt(y wide) scaled {
	shape := dd.From(g.shape)
	kernel := poissonTerm(shape, y).times(shape)
	if g.lifted {
		return kernel.over(dd.From(shapeLift))
	}
	return kernel
}

// point returns the x that has the probability p on side s.
func (g gammaLaw) point(p float64, s side) float64 {
	t := smallerTail(p, s)
	switch {
	case !g.valid() || !isProbability(p):
		return math.NaN()
	case t.p == 0 && t.side == upper:
		return math.Inf(1)
	case t.p == 0:
		return 0
	case g.lifted:
		if t.p *= shapeLift; t.side == lower || t.p > 0.5 {
			return 0
		}
	}
	return gammaRoot(g.shape, t).over(dd.From(g.rate)).value()
}

func (d Gamma) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.GammaPoint(t, d.Shape, d.Rate) }
	return inverter{d.law().point, d.law().tail, problem}.logPoint(logp, s)
}
