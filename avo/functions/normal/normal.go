// Package normal describes erf and the normal family. Each function is a single kernel.
package normal

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions lists the family's functions.
func Functions() []simd.Kernel {
	method := func(name, doc string, f func(normal, Vec) Vec) simd.Kernel {
		return Function(name+"(x mu sigma) dst", doc, ManyValues, func(x, mu, sigma Vec) Vec { return f(normal{mu, sigma}, x) })
	}
	return []simd.Kernel{
		Function("Erf(x) dst", "is the error function.", LongRows, Erf),
		Function("Erfc(x) dst", "is 1 − erf x.", Usual, erfc),
		Function("Erfcx(x) dst", "is exp(x²)·erfc x.", LongRows, erfcx),
		Function("Erfinv(x) dst", "inverts erf.", LongRows, erfinv),
		Function("Erfcinv(x) dst", "inverts erfc.", LongRows, erfcinv),
		Function("Ndtr(x) dst", "is Φ, the standard normal CDF.", Usual, Ndtr),
		Function("Ndtri(x) dst", "inverts Φ.", LongRows, Ndtri),
		Function("LogNdtr(x) dst", "is log Φ.", Usual, LogNdtr),
		Function("NdtriExp(x) dst", "inverts log Φ.", LongRows, NdtriExp),
		method("NormalCDF", "is the normal CDF.", normal.cdf),
		method("NormalSurvival", "is its complement.", normal.survival),
		method("NormalLogCDF", "is the logarithm of the normal CDF.", normal.logCDF),
		method("NormalLogSurvival", "is that of its complement.", normal.logSurvival),
		method("NormalProb", "is the normal density.", normal.prob),
		method("NormalLogProb", "is its logarithm.", normal.logProb),
		method("NormalQuantile", "inverts NormalCDF.", normal.quantile),
		method("NormalInvSurvival", "inverts NormalSurvival.", normal.invSurvival),
		method("NormalInvLogCDF", "inverts NormalLogCDF.", normal.invLogCDF),
		method("NormalInvLogSurvival", "inverts NormalLogSurvival.", normal.invLogSurvival),
		method("Cdfn", "is NormalCDF, kept below 1.", normal.cappedCDF),
		method("Cdfnc", "is NormalSurvival, kept below 1.", normal.cappedSurvival),
	}
}

// normal is the normal distribution.
type normal struct{ mu, sigma Vec }

func (n normal) valid() Mask { return n.mu.Abs().Less(Inf).And(PositiveFinite(n.sigma)) }

// standardize is (x − μ)/σ as a tight pair: in a tail, one rounding of it would
// cost z² ULP. The low part is meaningless where the quotient overflows, and
// the high part is NaN where a parameter is not valid.
func (n normal) standardize(x Vec) Pair {
	distance, sigma := Difference(x, n.mu), n.sigma
	const big, small = 0x1p1000, 0x1p-900
	huge := distance.Hi.Abs().AtLeast(sigma).Greater(big)
	tiny := sigma.Less(small)
	// An infinite μ is huge here, unless it has made a NaN already.
	huge.Or(tiny).Rarely(Assigned(&distance, &sigma), func() {
		// Rescale, so that nothing overflows and the remainder does not underflow.
		before, after := huge.Select(0x1p-4, 1), tiny.Select(0x1p200, 1)
		distance = Difference(x.Mul(before), n.mu.Mul(before)).Scale(after)
		sigma = n.valid().Select(sigma.Mul(after).Mul(before), NaN)
	})
	return distance.Over(sigma)
}

func (n normal) cdf(x Vec) Vec         { return ndtrPair(n.standardize(x)) }
func (n normal) survival(x Vec) Vec    { return ndtrPair(n.standardize(x).Neg()) }
func (n normal) logCDF(x Vec) Vec      { return logNdtrPair(n.standardize(x)) }
func (n normal) logSurvival(x Vec) Vec { return logNdtrPair(n.standardize(x).Neg()) }

// Standardized is (x − μ)/σ, and Unstandardized its inverse.
func Standardized(x, mu, sigma Vec) Pair       { return normal{mu, sigma}.standardize(x) }
func Unstandardized(z Pair, mu, sigma Vec) Vec { return normal{mu, sigma}.unstandardize(z) }

const BelowOne = 1 - 0x1p-53

func (n normal) cappedCDF(x Vec) Vec      { return n.cdf(x).AtMost(BelowOne) }
func (n normal) cappedSurvival(x Vec) Vec { return n.survival(x).AtMost(BelowOne) }

// logDensity is −z²/2 − log σ − log √(2π), whose terms may cancel.
func (n normal) logDensity(x Vec) Pair {
	z := n.standardize(x)
	halfSquare := z.Scale(-0.5).Mul(z)
	y := halfSquare.Sub(Log(n.sigma).Add(LogSqrt2Pi.Like(x)))
	return y.Within(Inf)
}

// StandardLogDensity has the bits of logDensity with μ = 0 and σ = 1.
func StandardLogDensity(z Vec) Pair {
	return Product(z.Mul(-0.5), z).Sub(LogSqrt2Pi.Like(z)).Within(Inf)
}

func (n normal) logProb(x Vec) Vec { return n.logDensity(x).Round() }
func (n normal) prob(x Vec) Vec    { return Exp(n.logDensity(x)) }

// unstandardize is μ + σz. It uses all of z, in case the terms cancel.
func (n normal) unstandardize(z Pair) Vec {
	z = z.Tight().Within(Inf)
	return n.valid().Select(n.sigma.MulAdd(z.Lo, n.sigma.MulAdd(z.Hi, n.mu)), NaN)
}

func (n normal) quantile(p Vec) Vec    { return n.unstandardize(NdtriPair(p)) }
func (n normal) invSurvival(q Vec) Vec { return n.unstandardize(NdtriPair(q).Neg()) }

func (n normal) invLogCDF(logP Vec) Vec      { return n.unstandardize(ndtriExpPair(logP)) }
func (n normal) invLogSurvival(logQ Vec) Vec { return n.unstandardize(ndtriExpPair(logQ).Neg()) }
