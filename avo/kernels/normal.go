package kernels

// normal is the normal distribution. Its methods need not check the parameters:
// the kernel turns their result into NaN where valid does not hold.
type normal struct{ mu, sigma vec }

func (n normal) valid() mask { return n.mu.Abs().Less(inf).And(positiveFinite(n.sigma)) }

func positiveFinite(x vec) mask { return x.Greater(0).And(x.Less(inf)) }

// standardize is (x − μ)/σ as a tight pair: in a tail, one rounding of it would
// cost z² ULP. The low part is meaningless where the quotient overflows.
func (n normal) standardize(x vec) pair {
	distance, sigma := difference(x, n.mu), n.sigma
	const big, small = 0x1p1000, 0x1p-900
	huge := distance.hi.Abs().AtLeast(sigma).Greater(big)
	tiny := sigma.Less(small)
	huge.Or(tiny).If(vars{&distance.hi, &distance.lo, &sigma}, func() {
		// Rescale, so that nothing overflows and the remainder does not underflow.
		before, after := huge.Select(0x1p-4, 1), tiny.Select(0x1p200, 1)
		distance = difference(x.Mul(before), n.mu.Mul(before)).scale(after)
		sigma = sigma.Mul(after).Mul(before)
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
	return n.sigma.MulAdd(z.lo, n.sigma.MulAdd(z.hi, n.mu))
}

func (n normal) quantile(p vec) vec    { return n.unstandardize(ndtriPair(p)) }
func (n normal) invSurvival(q vec) vec { return n.unstandardize(ndtriPair(q).neg()) }
