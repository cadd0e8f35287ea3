package scalar

import (
	"math"

	"github.com/ogive-go/ogive/scalar/internal/dd"
	"github.com/ogive-go/ogive/scalar/internal/search"
)

// NoncentralT is the noncentral t distribution: that of (Z + Delta)/S, where Z is
// standard normal and Nu·S² is χ² with Nu degrees of freedom. Nu must be positive
// and |Delta| at most 1e12; otherwise every method returns NaN. Nu = +Inf gives
// the normal distribution with mean Delta.
type NoncentralT struct {
	Nu, Delta float64
}

// CDF returns the probability of a value at most x.
//
//   - Domain: any x.
//   - Special values: CDF(−Inf) = 0, CDF(0) = Ndtr(−Delta), CDF(+Inf) = 1.
//   - Bound: 64 ULP.
func (d NoncentralT) CDF(x float64) float64 { return d.tail(x).on(lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(−Inf) = 1, Survival(0) = Ndtr(Delta), Survival(+Inf) = 0.
//   - Bound: 64 ULP.
func (d NoncentralT) Survival(x float64) float64 { return d.tail(x).on(upper) }

// Quantile returns the x at which CDF(x) = p.
//
//   - Domain: 0 ≤ p ≤ 1.
//   - Special values: Quantile(0) = −Inf, Quantile(1) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) Quantile(p float64) float64 { return d.point(p, lower) }

// InvSurvival returns the x at which Survival(x) = q.
//
//   - Domain: 0 ≤ q ≤ 1.
//   - Special values: InvSurvival(0) = +Inf, InvSurvival(1) = −Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvSurvival(q float64) float64 { return d.point(q, upper) }

// Prob returns the density at x.
//
//   - Domain: any x.
//   - Special values: 0 at ±Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) Prob(x float64) float64 { return d.density(x).value() }

// LogProb returns the logarithm of Prob(x), also where that underflows.
//
//   - Domain: any x.
//   - Special values: −Inf at ±Inf.
//   - Bound: 64 ULP, times 1/|result| where the result lies between −1 and 1.
func (d NoncentralT) LogProb(x float64) float64 { return d.density(x).log().Hi }

// LogCDF returns the logarithm of CDF(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: −Inf at −Inf, 0 at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) LogCDF(x float64) float64 { return d.tail(x).logOn(lower).Hi }

// LogSurvival returns the logarithm of Survival(x), also where that underflows or rounds to 1.
//
//   - Domain: any x.
//   - Special values: 0 at −Inf, −Inf at +Inf.
//   - Bound: 64 ULP.
func (d NoncentralT) LogSurvival(x float64) float64 { return d.tail(x).logOn(upper).Hi }

// InvLogCDF returns the x at which LogCDF(x) = logp, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logp ≤ 0.
//   - Special values: InvLogCDF(−Inf) = −Inf, InvLogCDF(0) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvLogCDF(logp float64) float64 { return d.logPoint(logp, lower) }

// InvLogSurvival returns the x at which LogSurvival(x) = logq, also where
// the probability underflows or rounds to 1.
//
//   - Domain: logq ≤ 0.
//   - Special values: InvLogSurvival(0) = −Inf, InvLogSurvival(−Inf) = +Inf.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func (d NoncentralT) InvLogSurvival(logq float64) float64 { return d.logPoint(logq, upper) }

// Nctdtr returns NoncentralT{df, nc}.CDF(t).
//
//   - Domain: df > 0, |nc| ≤ 1e12, any t.
//   - Special values: 0 at t = −Inf, Ndtr(−nc) at t = 0, 1 at t = +Inf.
//   - Bound: 64 ULP.
func Nctdtr(df, nc, t float64) float64 { return NoncentralT{df, nc}.CDF(t) }

func (d NoncentralT) valid() bool { return d.Nu > 0 && math.Abs(d.Delta) <= maxDelta }

func (d NoncentralT) tail(x float64) tail {
	switch {
	case !d.valid() || math.IsNaN(x):
		return invalidTail
	case math.IsInf(x, 0):
		return tail{scaledZero, x > 0}
	case x < 0:
		return NoncentralT{d.Nu, -d.Delta}.tail(-x).flip()
	case d.Delta == 0 && positive(d.Nu):
		return StudentsT{d.Nu}.tail(x)
	case x == 0 || d.isNormalAt(x):
		return normalTail(dd.Sum(x, -d.Delta))
	case d.Delta > 0:
		return d.seriesTail(x)
	case d.Nu < 1:
		return tail{d.integralOverNumerator(x), upper}
	default:
		return tail{d.meanOverDenominator(x, 0, func(z dd.Float) scaled { return normalTail(z).scaled }), upper}
	}
}

func (d NoncentralT) density(x float64) scaled {
	switch {
	case !d.valid() || math.IsNaN(x):
		return scaledNaN
	case math.IsInf(x, 0):
		return scaledZero
	case x < 0:
		return NoncentralT{d.Nu, -d.Delta}.density(-x)
	case d.isNormalAt(x):
		return normalDensity(dd.Sum(x, -d.Delta))
	case d.Delta == 0 || x == 0:
		return StudentsT{d.Nu}.density(x).timesExp(dd.Product(d.Delta, d.Delta).Scale(-0.5))
	case d.Delta > 0:
		// Each mixture has half the mass, and the log odds grow twice as fast as log x.
		whole, half := d.mixturesAt(x)
		return bothMixtures(whole, half, whole.crest(), mixture[betaLadder].kernel).over(dd.From(x))
	default:
		return d.meanOverDenominator(x, 1, normalDensity)
	}
}

// isNormalAt reports whether S is as good as 1 at a finite x ≥ 0.
func (d NoncentralT) isNormalAt(x float64) bool {
	// These degrees suffice wherever a tail is above underflow: for any Delta, and for
	// a negative one. Further out, x must also be too small to pull S away from 1.
	const normalFrom, oppositeNormalFrom = 0x1p160, 0x1p80

	isLarge := d.Nu >= normalFrom || d.Delta < 0 && d.Nu >= oppositeNormalFrom
	return isLarge && x*(x+math.Abs(d.Delta)) <= 0x1p-64*d.Nu
}

// normalDensity returns the standard normal density at a finite z.
func normalDensity(z dd.Float) scaled {
	if math.Abs(z.Hi) > hugeScore {
		return exponential(dd.From(-halfSquare(clampScore(z))))
	}
	return scaled{z.Mul(z).Scale(-0.5), invSqrt2Pi}
}

// normalTail returns the smaller tail of the standard normal distribution at a finite z.
func normalTail(z dd.Float) tail {
	outward := side(z.Hi > 0)
	if outward == lower {
		z = z.Neg()
	}
	if z.Hi > hugeScore {
		return tail{exponential(dd.From(-halfSquare(clampScore(z)))), outward}
	}
	return tail{scaled{z.Mul(z).Ldexp(-1).Neg(), erfcx(z.Mul(invSqrt2)).Ldexp(-1)}, outward}
}

// mixturesAt returns the mixture of a noncentral F at x², over whole and over half
// indices. For x > 0 and Delta > 0, their mean is the distribution beyond its mass below 0.
func (d NoncentralT) mixturesAt(x float64) (whole, half mixture[betaLadder]) {
	// The numerator's single degree is never huge, so the ladder can do without the shortfall.
	ladder := newBetaLadder(F{1, d.Nu}, StudentsT{d.Nu}.variable().odds(x), dd.From(math.Inf(-1)))
	mean := wideProduct(d.Delta, d.Delta).times(wide{m: dd.From(0.5)})
	return mixture[betaLadder]{ladder, mean, 0}, mixture[betaLadder]{ladder, mean, 0.5}
}

// bothMixtures adds a sum over whole indices to that over half ones. If the terms follow a
// smooth bell, each of the two is its integral.
func bothMixtures(whole, half mixture[betaLadder], peak float64, sum func(mixture[betaLadder]) scaled) scaled {
	if peak >= smoothFrom {
		return sum(whole).times(dd.From(2))
	}
	return sum(whole).plus(sum(half))
}

// seriesTail returns a tail for x > 0 and Delta > 0.
func (d NoncentralT) seriesTail(x float64) tail {
	whole, half := d.mixturesAt(x)
	return tailFrom(whole.outward(), func(s side) scaled {
		sum := bothMixtures(whole, half, whole.peak(s), func(m mixture[betaLadder]) scaled { return m.sum(s) }).times(dd.From(0.5))
		if s == lower {
			return sum.plus(normalTail(dd.From(d.Delta)).scaled)
		}
		return sum
	})
}

// meanOverDenominator returns the mean of Sᵏ·f(x·S − Delta) for x > 0 > Delta, where the
// series would alternate. With the normal upper tail for f and k = 0 that is the upper
// tail, and with the normal density and k = 1 the density. It needs Nu + k ≥ 1.
func (d NoncentralT) meanOverDenominator(x, k float64, f func(z dd.Float) scaled) scaled {
	peak := d.likeliestDenominator(x, k)
	reach := peak.times(widen(dd.From(x))).narrow()
	law, gamma := ChiSquared{d.Nu}.law(), peak.times(peak).times(wideProduct(d.Nu, 0.5))
	return logIntegral(d.Nu+k, func(r dd.Float) scaled {
		term := f(reach.Mul(r).AddFloat64(-d.Delta)).timesScaled(law.kernelAt(gamma.times(wide{m: r.Mul(r)})))
		if k == 1 {
			return term.timesExp(peak.times(wide{m: r}).log())
		}
		return term
	}).times(dd.From(2)) // the kernel is the density of log S²
}

// likeliestDenominator returns the S near which meanOverDenominator's integrand peaks:
// the root of k + Nu·(1 − S²) = x·S·(x·S − Delta).
func (d NoncentralT) likeliestDenominator(x, k float64) wide {
	// In this unit no square overflows or underflows.
	unit := max(x, math.Sqrt(d.Nu))
	slope := x / unit
	curvature := d.Nu/unit/unit + float64(slope*slope)
	root := positiveRoot(-d.Delta*slope/curvature, math.Sqrt(d.Nu+k)/math.Sqrt(curvature))
	if s, reach := root/unit, float64(root*slope); d.Nu > 0x1p64 && s > 0.5 {
		// The peak may be narrower than an ULP of S, but not than one of 1 − S.
		return wide{m: dd.Sum(1, -(reach-d.Delta)/d.Nu*reach/(1+s))}
	}
	return widen(dd.From(root)).over(widen(dd.From(unit)))
}

// integralOverNumerator returns the upper tail for x > 0 > Delta and Nu < 1, where log S is
// spread too widely. It integrates the chance that S < z/x over z = Z + Delta > 0.
func (d NoncentralT) integralOverNumerator(x float64) scaled {
	peak := positiveRoot(-d.Delta, 1)
	shape := dd.From(max(d.Nu/2, tinyShape)) // the chance is 1 long before that
	bound := widen(dd.From(peak)).over(widen(dd.From(x)))
	gamma := bound.times(bound).times(wide{m: shape})
	return logIntegral(d.Nu+1, func(r dd.Float) scaled {
		z := r.MulFloat64(peak)
		score := z.AddFloat64(-d.Delta)
		density := scaled{score.Mul(score).Ldexp(-1).Neg(), invSqrt2Pi.Mul(z)}
		return density.timesScaled(gammaTail(shape, gamma.times(wide{m: r.Mul(r)})).scaledOn(lower))
	})
}

// logIntegral returns the integral of f(r) over log r by the trapezoidal rule, for an
// f that peaks near r = 1 and is no sharper than rⁿ·exp(−n·r²/2), with n ≥ 1. The step h
// keeps the rule's error on that function, |Γ(n/2 + iπ/h)|/Γ(n/2), below exp(−40).
func logIntegral(n float64, f func(r dd.Float) scaled) scaled {
	step := 0.48 / math.Sqrt(n+22)
	return sumOfBell(func(k float64) scaled {
		r, exponent := dd.Exp(dd.Product(k, step))
		return f(r.Ldexp(exponent))
	}).times(dd.From(step))
}

// Nctdtrit returns NoncentralT{df, nc}.Quantile(p).
//
//   - Domain: df > 0, |nc| ≤ 1e12, 0 ≤ p ≤ 1.
//   - Special values: −Inf at p = 0, +Inf at p = 1.
//   - Bound: 64 ULP, times the condition number where that exceeds 1.
func Nctdtrit(df, nc, p float64) float64 { return NoncentralT{df, nc}.Quantile(p) }

// point returns the x that has the probability p on side s.
func (d NoncentralT) point(p float64, s side) float64 {
	switch {
	case !d.valid() || !isProbability(p):
		return math.NaN()
	case math.IsInf(d.Nu, 1):
		x := Normal{d.Delta, 1}.InvSurvival(p)
		if s == lower {
			x = Normal{d.Delta, 1}.Quantile(p)
		}
		if !d.cancels(x) {
			return x
		}
	case d.Delta == 0:
		return StudentsT{d.Nu}.point(p, s)
	}
	return solve(search.TPoint(aim(p, s), d.Nu, d.Delta), d.tail).Or(math.Inf(-1), math.Inf(1))
}

// cancels reports whether x = δ + z has lost digits that the tail still tells apart.
func (d NoncentralT) cancels(x float64) bool { return math.Abs(x) < math.Abs(d.Delta)/4 }

func (d NoncentralT) logPoint(logp float64, s side) float64 {
	switch {
	case d.Delta == 0:
		return StudentsT{d.Nu}.logPoint(logp, s)
	case d.valid() && math.IsInf(d.Nu, 1):
		if x := (Normal{d.Delta, 1}).logPoint(logp, s); !d.cancels(x) {
			return x
		}
	}
	problem := func(t search.Target) search.Problem { return search.TPoint(t, d.Nu, d.Delta) }
	return inverter{d.point, d.tail, problem}.logPoint(logp, s)
}
