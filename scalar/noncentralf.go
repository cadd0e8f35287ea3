package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// NoncentralF is the noncentral F distribution, with D1 degrees of freedom and
// noncentrality Lambda in the numerator, and D2 degrees in the denominator. D1
// must be finite and positive, D2 positive or +Inf, and Lambda in [0, 1e24];
// otherwise every method returns NaN.
type NoncentralF struct {
	D1, D2, Lambda float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(x) = 0 for x ≤ 0, CDF(+Inf) = 1.
//   - Bound: 64 ULP.
func (d NoncentralF) CDF(x float64) float64 { return d.tail(x).on(lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(x) = 1 for x ≤ 0, Survival(+Inf) = 0.
//   - Bound: 64 ULP.
func (d NoncentralF) Survival(x float64) float64 { return d.tail(x).on(upper) }

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = 0, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) Quantile(p float64) float64 { return d.point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = 0.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvSurvival(q float64) float64 { return d.point(q, upper) }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: 0 for x < 0 and at +Inf;
//     Prob(0) is +Inf, exp(−Lambda/2) or 0 as D1 is below, at or above 2.
//   - Bound: 64 ULP.
func (d NoncentralF) Prob(x float64) float64 { return d.density(x).value() }

// LogProb returns the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf for x < 0 and at +Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralF) LogProb(x float64) float64 { return d.density(x).log().Hi }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf for x ≤ 0, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralF) LogCDF(x float64) float64 { return d.tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 for x ≤ 0, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralF) LogSurvival(x float64) float64 { return d.tail(x).logOn(upper).Hi }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = 0, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = 0, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralF) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// Ncfdtr returns NoncentralF{dfn, dfd, nc}.CDF(f).
//
//   - Domain: finite dfn > 0, dfd > 0, 0 ≤ nc ≤ 1e24, any f.
//   - Special values: 0 for f ≤ 0, 1 at f = +Inf.
//   - Bound: 64 ULP.
func Ncfdtr(dfn, dfd, nc, f float64) float64 { return NoncentralF{dfn, dfd, nc}.CDF(f) }

func (d NoncentralF) valid() bool { return positive(d.D1) && isDegrees(d.D2) && isLambda(d.Lambda) }

func (d NoncentralF) tail(x float64) tail {
	switch {
	case !d.valid() || math.IsNaN(x):
		return invalidTail
	case d.Lambda == 0 || !positive(x):
		return F{d.D1, d.D2}.tail(x)
	case math.IsInf(d.D2, 1):
		return d.limitAt(x).tail()
	}
	return d.mixtureAt(x).tail()
}

func (d NoncentralF) density(x float64) scaled {
	switch {
	case !d.valid() || math.IsNaN(x):
		return scaledNaN
	case d.Lambda == 0 || !positive(x):
		return firstTerm(F{d.D1, d.D2}.density(x), d.Lambda)
	case math.IsInf(d.D2, 1):
		return d.limitAt(x).kernel().over(dd.From(x))
	}
	return d.mixtureAt(x).kernel().over(dd.From(x))
}

// mixtureAt returns the distribution at a finite x > 0, for a finite D2.
func (d NoncentralF) mixtureAt(x float64) mixture[betaLadder] {
	central := F{d.D1, d.D2}
	ladder := newBetaLadder(central, central.variable().odds(x), dd.Sum(1, -x))
	return mixture[betaLadder]{ladder: ladder, mean: wideProduct(d.Lambda, 0.5)}
}

// limitAt is mixtureAt for an infinite D2, where F is χ²/D1.
func (d NoncentralF) limitAt(x float64) mixture[gammaLadder] {
	_, y := F{d.D1, d.D2}.asGamma(x)
	return NoncentralChiSquared{d.D1, d.Lambda}.mixtureAt(y)
}

// A betaLadder is a point in the beta distributions of shapes D1/2 + j and D2/2.
type betaLadder struct {
	degrees   F
	x, y      wide
	shortfall dd.Float // 1 less the point as a value of F
	ratios    recurrence
}

func newBetaLadder(degrees F, odds wide, shortfall dd.Float) betaLadder {
	point := degrees.law().atOdds(odds)
	bx := point.x.times(wideProduct(degrees.D2, 0.5))
	ratios := recurrence{a: float64(degrees.D1 / 2), u: bx.narrow(), v: point.x.narrow()}
	return betaLadder{degrees, point.x, point.y, shortfall, ratios}
}

// at returns the point in the distribution of index j.
func (l betaLadder) at(j float64) betaPoint {
	p := betaPoint{betaLaw: betaLaw{a: dd.Sum(l.degrees.D1, j+j), b: dd.From(l.degrees.D2)}, x: l.x, y: l.y}
	p.lift()
	p.a, p.b = p.a.Ldexp(-1), p.b.Ldexp(-1)
	if p.sizeReaches(hugeBetaSize) && l.shortfall.Hi > -1 {
		// As in F, the difference has an exact factor.
		p.lambda = p.y.narrow().Mul(l.shortfall.MulFloat64(l.ratios.a).AddFloat64(j))
	} else {
		p.lambda = p.y.times(widen(p.a)).narrow().Sub(p.x.times(widen(p.b)).narrow())
	}
	return p
}

func (l betaLadder) tail(j float64) tail {
	point := l.at(j)
	return point.tail()
}

func (l betaLadder) drop(j float64) scaled {
	point := l.at(j)
	drop := point.kernel().over(point.a)
	if point.liftedA {
		return drop.times(dd.From(betaLift))
	}
	return drop
}

func (l betaLadder) kernel(j float64) scaled {
	point := l.at(j)
	return point.kernel()
}

func (l betaLadder) recurrence() recurrence { return l.ratios }

// Ncfdtri returns NoncentralF{dfn, dfd, nc}.Quantile(p).
//
//   - Domain: finite dfn > 0, dfd > 0, 0 ≤ nc ≤ 1e24, 0 ≤ p ≤ 1.
//   - Special values: 0 at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Ncfdtri(dfn, dfd, nc, p float64) float64 { return NoncentralF{dfn, dfd, nc}.Quantile(p) }

// point returns the x that has the probability p on side s.
func (d NoncentralF) point(p float64, s side) float64 {
	switch {
	case !d.valid() || !isProbability(p):
		return math.NaN()
	case d.Lambda == 0:
		return F{d.D1, d.D2}.point(p, s)
	}
	return solve(search.FPoint(aim(p, s), d.D1, d.D2, d.Lambda), d.tail).Or(0, math.Inf(1))
}

func (d NoncentralF) logPoint(logp float64, s side) float64 {
	problem := func(t search.Target) search.Problem { return search.FPoint(t, d.D1, d.D2, d.Lambda) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}
