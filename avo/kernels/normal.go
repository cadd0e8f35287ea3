package kernels

import "github.com/ogive-go/ogive/avo/simd"

func normalKernels() []simd.Kernel {
	method := func(name, doc string, f func(normal, vec) vec) simd.Kernel {
		return function(name+"(x mu sigma) dst", doc, manyValues, func(x, mu, sigma vec) vec { return f(normal{mu, sigma}, x) })
	}
	return []simd.Kernel{
		function("Erf(x) dst", "is the error function.", longRows, erf),
		function("Erfc(x) dst", "is 1 − erf x.", usual, erfc),
		function("Erfcx(x) dst", "is exp(x²)·erfc x.", longRows, erfcx),
		function("Erfinv(x) dst", "inverts erf.", longRows, erfinv),
		function("Erfcinv(x) dst", "inverts erfc.", longRows, erfcinv),
		function("Ndtr(x) dst", "is Φ, the standard normal CDF.", usual, ndtr),
		function("Ndtri(x) dst", "inverts Φ.", longRows, ndtri),
		function("LogNdtr(x) dst", "is log Φ.", usual, logNdtr),
		function("NdtriExp(x) dst", "inverts log Φ.", usual, ndtriExp),
		method("NormalCDF", "is the normal CDF.", normal.cdf),
		method("NormalSurvival", "is its complement.", normal.survival),
		method("NormalLogCDF", "is the logarithm of the normal CDF.", normal.logCDF),
		method("NormalLogSurvival", "is that of its complement.", normal.logSurvival),
		method("NormalProb", "is the normal density.", normal.prob),
		method("NormalLogProb", "is its logarithm.", normal.logProb),
		method("NormalQuantile", "inverts NormalCDF.", normal.quantile),
		method("NormalInvSurvival", "inverts NormalSurvival.", normal.invSurvival),
		method("Cdfn", "is NormalCDF, kept below 1.", normal.cappedCDF),
		method("Cdfnc", "is NormalSurvival, kept below 1.", normal.cappedSurvival),
	}
}

// normal is the normal distribution.
type normal struct{ mu, sigma vec }

func (n normal) valid() mask { return n.mu.Abs().Less(inf).And(positiveFinite(n.sigma)) }

// standardize is (x − μ)/σ as a tight pair: in a tail, one rounding of it would
// cost z² ULP. The low part is meaningless where the quotient overflows, and
// the high part is NaN where a parameter is not valid.
func (n normal) standardize(x vec) pair {
	distance, sigma := difference(x, n.mu), n.sigma
	const big, small = 0x1p1000, 0x1p-900
	huge := distance.hi.Abs().AtLeast(sigma).Greater(big)
	tiny := sigma.Less(small)
	// An infinite μ is huge here, unless it has made a NaN already.
	huge.Or(tiny).If(assigned(&distance, &sigma), func() {
		// Rescale, so that nothing overflows and the remainder does not underflow.
		before, after := huge.Select(0x1p-4, 1), tiny.Select(0x1p200, 1)
		distance = difference(x.Mul(before), n.mu.Mul(before)).scale(after)
		sigma = n.valid().Select(sigma.Mul(after).Mul(before), nan)
	})
	return distance.over(sigma)
}

func (n normal) cdf(x vec) vec         { return ndtrPair(n.standardize(x)) }
func (n normal) survival(x vec) vec    { return ndtrPair(n.standardize(x).neg()) }
func (n normal) logCDF(x vec) vec      { return logNdtrPair(n.standardize(x)) }
func (n normal) logSurvival(x vec) vec { return logNdtrPair(n.standardize(x).neg()) }

const belowOne = 1 - 0x1p-53

func (n normal) cappedCDF(x vec) vec      { return n.cdf(x).AtMost(belowOne) }
func (n normal) cappedSurvival(x vec) vec { return n.survival(x).AtMost(belowOne) }

// logDensity is −z²/2 − log σ − log √(2π), whose terms may cancel.
func (n normal) logDensity(x vec) pair {
	z := n.standardize(x)
	halfSquare := z.scale(-0.5).mul(z)
	y := halfSquare.sub(log(n.sigma).add(logSqrt2Pi.like(x)))
	return y.within(inf)
}

func (n normal) logProb(x vec) vec { return n.logDensity(x).round() }
func (n normal) prob(x vec) vec    { return exp(n.logDensity(x)) }

// unstandardize is μ + σz. It uses all of z, in case the terms cancel.
func (n normal) unstandardize(z pair) vec {
	z = z.tight().within(inf)
	return n.valid().Select(n.sigma.MulAdd(z.lo, n.sigma.MulAdd(z.hi, n.mu)), nan)
}

func (n normal) quantile(p vec) vec    { return n.unstandardize(ndtriPair(p)) }
func (n normal) invSurvival(q vec) vec { return n.unstandardize(ndtriPair(q).neg()) }
