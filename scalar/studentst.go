package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// StudentsT is Student's t distribution with Nu degrees of freedom, which must
// be positive; otherwise every method returns NaN. Nu = +Inf gives the standard
// normal distribution.
type StudentsT struct {
	Nu float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(−Inf) = 0, CDF(+Inf) = 1.
//   - Bound: 32 ULP.
func (d StudentsT) CDF(x float64) float64 {
	if d.isNormal() {
		return standardNormal.CDF(x)
	}
	return d.tail(x).on(lower)
}

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(−Inf) = 1, Survival(+Inf) = 0.
//   - Bound: 32 ULP.
func (d StudentsT) Survival(x float64) float64 {
	if d.isNormal() {
		return standardNormal.Survival(x)
	}
	return d.tail(x).on(upper)
}

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogCDF(−Inf) = −Inf, LogCDF(+Inf) = 0.
//   - Bound: 32 ULP.
func (d StudentsT) LogCDF(x float64) float64 {
	if d.isNormal() {
		return standardNormal.LogCDF(x)
	}
	return d.tail(x).logOn(lower).Hi
}

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: LogSurvival(−Inf) = 0, LogSurvival(+Inf) = −Inf.
//   - Bound: 32 ULP.
func (d StudentsT) LogSurvival(x float64) float64 {
	if d.isNormal() {
		return standardNormal.LogSurvival(x)
	}
	return d.tail(x).logOn(upper).Hi
}

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: Prob(±Inf) = 0.
//   - Bound: 32 ULP.
func (d StudentsT) Prob(x float64) float64 {
	if d.isNormal() {
		return standardNormal.Prob(x)
	}
	return d.density(x).value()
}

// LogProb returns the logarithm of the density at x, also where that underflows.
//
//   - Domain: any x.
//   - Special values: LogProb(±Inf) = −Inf.
//   - Bound: 32 ULP, times 1/|result| where the result lies between −1 and 1.
func (d StudentsT) LogProb(x float64) float64 {
	if d.isNormal() {
		return standardNormal.LogProb(x)
	}
	return d.density(x).log().Hi
}

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = −Inf, Quantile(1/2) = 0, Quantile(1) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) Quantile(p float64) float64 {
	if d.isNormal() {
		return standardNormal.Quantile(p)
	}
	return d.point(p, lower)
}

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1/2) = 0, InvSurvival(1) = −Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) InvSurvival(q float64) float64 {
	if d.isNormal() {
		return standardNormal.InvSurvival(q)
	}
	return d.point(q, upper)
}

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func (d StudentsT) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// Stdtr returns StudentsT{df}.CDF(t).
//
//   - Domain: df > 0, any t.
//   - Special values: 0 at t = −Inf, 1/2 at t = 0, 1 at t = +Inf.
//   - Bound: 32 ULP.
func Stdtr(df, t float64) float64 { return StudentsT{df}.CDF(t) }

// Stdtrit returns StudentsT{df}.Quantile(p).
//
//   - Domain: df > 0, 0 ≤ p ≤ 1.
//   - Special values: −Inf at p = 0, 0 at p = 1/2, +Inf at p = 1.
//   - Bound: 32 ULP, times the condition number where that exceeds 1.
func Stdtrit(df, p float64) float64 { return StudentsT{df}.Quantile(p) }

var standardNormal = Normal{0, 1}

func (d StudentsT) isNormal() bool { return math.IsInf(d.Nu, 1) }

// law returns the distribution of x²/(x² + Nu).
func (d StudentsT) law() betaLaw { return newBetaLaw(1, d.Nu, 0.5) }

func (d StudentsT) variable() oddsVariable {
	return oddsVariable{scale: wide{m: one}.over(widen(dd.From(d.Nu))), squared: true}
}

func (d StudentsT) tail(x float64) tail {
	outward := side(x > 0)
	switch {
	case !positive(d.Nu) || math.IsNaN(x):
		return invalidTail
	case math.IsInf(x, 0):
		return tail{scaledZero, outward}
	case x == 0:
		return tail{scaled{factor: dd.From(0.5)}, lower}
	}
	var point betaPoint
	if isUsual(d.Nu) && isUsual(math.Abs(x)) {
		point.placeRatio(0.5, float64(d.Nu/2), dd.Product(x, x))
	} else {
		point = d.law().atOdds(d.variable().odds(math.Abs(x)))
	}
	both := point.tail().scaledOn(upper)
	return tail{scaled{both.exponent, both.factor.Scale(0.5)}, outward}
}

func (d StudentsT) density(x float64) scaled {
	switch {
	case isDirect(d.Nu/2) && math.Abs(x) < 0x1p400:
		return ofLog(directStudentDensity(d.Nu, x))
	case !positive(d.Nu) || math.IsNaN(x):
		return scaledNaN
	case math.IsInf(x, 0):
		return scaledZero
	}
	// The density is flat from 0 to far beyond the smallest float64.
	distance := max(math.Abs(x), math.SmallestNonzeroFloat64)
	point := d.law().atOdds(d.variable().odds(distance))
	return point.kernel().over(dd.From(distance))
}

// point returns the x that has the probability p on side s.
func (d StudentsT) point(p float64, s side) float64 {
	if !positive(d.Nu) || !isProbability(p) {
		return math.NaN()
	}
	// |x| has twice the tail. Near the median, its lower one is the smaller.
	t := smallerTail(p, s)
	distance := d.law().root(smallerTail(t.p+t.p, upper), d.variable()).Hi
	if t.side == lower {
		return 0 - distance // subtracting avoids −0
	}
	return distance
}

func (d StudentsT) logPoint(logp float64, s side) float64 {
	switch {
	case d.isNormal():
		return standardNormal.logPoint(logp, s)
	case positive(d.Nu) && math.Abs(logp+math.Ln2) < 0.25:
		// Near the median x is proportional to 2p − 1, of which a rounded p holds few bits.
		excess := dd.Expm1(dd.Ln2.AddFloat64(logp).AddFloat64(dd.Ln2Rest)).Hi
		distance := d.law().root(target{math.Abs(excess), lower}, d.variable()).Hi
		if excess < 0 == (s == lower) {
			return -distance
		}
		return distance
	}
	problem := func(t search.Target) search.Problem { return search.TPoint(t, d.Nu, 0) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}
