package scalar

import (
	"math"

	"github.com/ogive-go/ogive/internal/dd"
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
//   - Bound: 512 ULP.
func (d NoncentralT) CDF(x float64) float64 { return d.tail(x).on(lower) }

// Survival returns the probability of a value above x.
//
//   - Domain: any x.
//   - Special values: Survival(−Inf) = 1, Survival(0) = Ndtr(Delta), Survival(+Inf) = 0.
//   - Bound: 512 ULP.
func (d NoncentralT) Survival(x float64) float64 { return d.tail(x).on(upper) }

// Nctdtr returns NoncentralT{df, nc}.CDF(t).
//
//   - Domain: df > 0, |nc| ≤ 1e12, any t.
//   - Special values: 0 at t = −Inf, Ndtr(−nc) at t = 0, 1 at t = +Inf.
//   - Bound: 512 ULP.
func Nctdtr(df, nc, t float64) float64 { return NoncentralT{df, nc}.CDF(t) }

func (d NoncentralT) valid() bool { return d.Nu > 0 && math.Abs(d.Delta) <= maxDelta }

func (d NoncentralT) tail(x float64) tail {
	// From these degrees on, S is as good as 1 wherever a tail is above underflow:
	// for any Delta, and for a Delta of the other sign than x.
	const normalFrom, oppositeNormalFrom = 0x1p160, 0x1p80

	switch {
	case !d.valid() || math.IsNaN(x):
		return invalidTail
	case math.IsInf(x, 0):
		return tail{scaledZero, x > 0}
	case x < 0:
		return NoncentralT{d.Nu, -d.Delta}.tail(-x).flip()
	case d.Delta == 0 && positive(d.Nu):
		return StudentsT{d.Nu}.tail(x)
	case x == 0 || d.Nu >= normalFrom || d.Delta < 0 && d.Nu >= oppositeNormalFrom:
		return normalTail(dd.Sum(x, -d.Delta))
	case d.Delta > 0:
		return d.seriesTail(x)
	case d.Nu < 1:
		return tail{d.integralOverNumerator(x), upper}
	default:
		return tail{d.integralOverDenominator(x), upper}
	}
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

// seriesTail returns a tail for x > 0 and Delta > 0. Beyond the mass below 0, it is
// half the mixture of a noncentral F at x², taken over whole and half indices.
func (d NoncentralT) seriesTail(x float64) tail {
	// The numerator's single degree is never huge, so the ladder can do without the shortfall.
	ladder := newBetaLadder(F{1, d.Nu}, StudentsT{d.Nu}.variable().odds(x), dd.From(math.Inf(-1)))
	whole := mixture[betaLadder]{ladder: ladder, mean: wideProduct(d.Delta, d.Delta).times(wide{m: dd.From(0.5)})}
	half := whole
	half.first = 0.5
	return tailFrom(whole.outward(), func(s side) scaled {
		sum := whole.sum(s).plus(half.sum(s)).times(dd.From(0.5))
		if s == lower {
			return sum.plus(normalTail(dd.From(d.Delta)).scaled)
		}
		return sum
	})
}

// integralOverDenominator returns the upper tail for x > 0 > Delta and Nu ≥ 1,
// where the series would alternate. It is the mean of Φ(Delta − x·S).
func (d NoncentralT) integralOverDenominator(x float64) scaled {
	// The peak is near the root of Nu·(1 − S²) = x·S·(x·S − Delta). The unit keeps x² finite.
	unit := max(x, 1)
	slope := x / unit
	curvature := d.Nu/unit/unit + float64(slope*slope)
	root := positiveRoot(-d.Delta*slope/curvature, math.Sqrt(d.Nu/curvature))
	peak := widen(dd.From(root)).over(widen(dd.From(unit)))

	shape := dd.From(d.Nu).Ldexp(-1)
	reach, gamma := peak.times(widen(dd.From(x))).narrow(), peak.times(peak).times(wide{m: shape})
	integral := logIntegral(d.Nu, func(r dd.Float) scaled {
		beyond := normalTail(reach.Mul(r).AddFloat64(-d.Delta))
		return beyond.timesExp(deviance(shape, gamma.times(wide{m: r.Mul(r)})).Neg())
	})
	// This is the density of log S at S = 1.
	return integral.timesScaled(poissonTerm(shape, wide{m: shape}).times(dd.From(d.Nu)))
}

// integralOverNumerator is integralOverDenominator for Nu < 1, where log S is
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
	step := math.Pi / math.Sqrt(math.FMA(42, n, 900))
	return sumOfBell(func(k float64) scaled {
		r, exponent := dd.Exp(dd.Product(k, step))
		return f(r.Ldexp(exponent))
	}).times(dd.From(step))
}
