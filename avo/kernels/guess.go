package kernels

import "github.com/ogive-go/ogive/avo/simd"

// A rootGuess is what a solver gives the root finder: the value that would put
// its point at the median, the width in u of a standard deviation there, the
// sign of the CDF's slope, and a range.
type rootGuess struct {
	start, width vec
	rootRange
}

// Each guess takes the inputs of its distribution's CDF, padded to four. In the
// unknown's place is the CDF's value, exact only if it is 0 or 1.
func guessKernels() []simd.Kernel {
	guess := func(name string, f func(in0, in1, in2, in3 vec) rootGuess) simd.Kernel {
		return kernel("Guess"+name+"(in0 in1 in2 in3) guess", "starts the solver of that name.", brief, f)
	}
	return []simd.Kernel{
		guess("Gdtrib", func(x, p, rate, _ vec) rootGuess {
			return guessGammaShape(p, x.Mul(rate), 1).needing(positiveFinite(x))
		}),
		guess("Chdtriv", func(x, p, _, _ vec) rootGuess { return guessGammaShape(p, x.Mul(0.5), 2).needing(positiveFinite(x)) }),
		guess("Pdtrik", func(p, m, _, _ vec) rootGuess {
			return guessCount(p, m, m.Add(1).Sqrt().Inv(), p.Const(inf)).needing(isMean(m))
		}),
		guess("Btdtria", func(x, p, b, _ vec) rootGuess { return guessBetaShape(p, b, x, x.SubFrom(1), -1) }),
		guess("Btdtrib", func(x, a, p, _ vec) rootGuess { return guessBetaShape(p, a, x.SubFrom(1), x, 1) }),
		guess("Stdtridf", guessStudentDegrees),
		guess("Bdtrik", func(y, n, p, _ vec) rootGuess {
			g := guessCount(y, n.Mul(p), p.SubFrom(1).Div(n.MulAdd(p, 1)).Sqrt(), n)
			return g.settled(p.Equal(1).And(y.Greater(0)).And(y.Less(1)), n).needing(isMean(n).And(isProbability(p)))
		}),
		guess("Nbdtrik", func(y, n, p, _ vec) rootGuess {
			mean := n.Mul(p.SubFrom(1)).Div(p)
			return guessCount(y, mean, mean.Add(1).Mul(p).Sqrt().Inv(), y.Const(inf)).needing(isNegativeBinomial(n, p))
		}),
		guess("Chndtrix", func(p, df, nc, _ vec) rootGuess {
			return quantile(p, df.Add(nc), relativeSpread(df, nc)).needing(isNoncentral(df, nc))
		}),
		guess("Chndtridf", func(x, p, nc, _ vec) rootGuess {
			df := x.Sub(nc).AtLeast(x.Sqrt()).Add(2. / 3)
			return positive(p, df, df.MulAdd(2, nc.Mul(4)).Sqrt().Div(df), -1).needing(positiveFinite(x))
		}),
		guess("Chndtrinc", func(x, df, p, _ vec) rootGuess {
			return guessNoncentrality(p, x, df, p.Const(inf)).needing(positiveFinite(x))
		}),
		guess("Ncfdtri", func(p, dfn, dfd, nc vec) rootGuess {
			return quantile(p, nc.Div(dfn).Add(1), relativeSpread(dfn, nc).Square().Add(dfd.Inv().Mul(2)).Sqrt()).
				needing(isNoncentral(dfn, nc).And(dfd.Greater(0)))
		}),
		guess("Ncfdtrinc", func(f, dfn, dfd, p vec) rootGuess {
			return guessNoncentrality(p, f.Mul(dfn), dfn, dfd).needing(positiveFinite(f))
		}),
		guess("Nctdtrit", func(p, df, nc, _ vec) rootGuess {
			return signed(p, nc, df, df.AtMost(1).Sqrt().Mul(4), 1, largest).settled(p.Equal(0), -inf).settled(p.Equal(1), inf).
				needing(df.Greater(0).And(nc.Abs().LessEq(1e12)))
		}),
		guess("Nctdtrinc", func(t, df, p, _ vec) rootGuess {
			return signed(p, t, df, p.Const(4), -1, 1e12).needing(t.Abs().Less(inf))
		}),

		kernel("RealBinomialAsBeta(k n p step) x shapes", "is BinomialAsBeta for real counts.", brief, realBinomialAsBeta),
		kernel("RealNegativeBinomialAsBeta(k n p step) x shapes", "is NegativeBinomialAsBeta for a real count.", brief, realNegativeBinomialAsBeta),
		kernel("CountShapes(k n) successes failures", "is k + 1 and n − k, or NaN for a negative k.", brief,
			func(k, n vec) (vec, vec) { return k.GreaterEq(0).Select(k.Add(1), nan), n.Sub(k) }),
		kernel("Sum(x y) dst", "is x + y.", brief, func(x, y vec) vec { return x.Add(y) }),
		kernel("ScanScale(other nc) scale", "is the size of the known parameters, for a scan.", brief,
			func(other, nc vec) vec { return nc.Square().AtLeast(other) }),
		kernel("Nrdtrisd(mean p x) dst", "is the σ at which the normal CDF is p.", brief, func(mean, p, x vec) vec {
			// Halving keeps the difference finite.
			scale := x.Sub(mean).Abs().Less(inf).Select(1, 0.5)
			sigma := x.MulSub(scale, mean.Mul(scale)).Div(ndtri(p).Mul(scale))
			return positiveFinite(sigma).Select(sigma, nan)
		}),
	}
}

// settled makes result the answer where m holds.
func (g rootGuess) settled(m mask, result simd.Operand) rootGuess {
	g.start, g.width = m.Select(result, g.start), m.Select(nan, g.width)
	return g
}

func (g rootGuess) needing(valid mask) rootGuess { return g.settled(valid.Not(), nan) }

// newGuess needs p strictly between 0 and 1. What else is not valid shows in the
// first evaluation.
func newGuess(p, start, width vec, direction float64, knee, least, most simd.Operand) rootGuess {
	g := rootGuess{start, isNumber(width).Select(width, 1), rootRange{p.Const(direction), p.Const(knee), p.Const(least), p.Const(most)}}
	return g.needing(p.Greater(0).And(p.Less(1)))
}

// positive is for a shape or degrees of freedom.
func positive(p, start, width vec, direction float64) rootGuess {
	return newGuess(p, start, width, direction, 0, 1e-300, 1e300)
}

func guessGammaShape(p, y vec, multiple float64) rootGuess {
	a := y.Add(1. / 3)
	return positive(p, a.Mul(multiple), a.Sqrt().Inv(), -1)
}

// guessBetaShape is for the shape that belongs with x, where the other belongs with y.
func guessBetaShape(p, other, x, y vec, direction float64) rootGuess {
	shape := other.Mul(x).Div(y).Add(1. / 3)
	return positive(p, shape, shape.Inv().Add(other.Inv()).Sqrt(), direction).needing(x.Greater(0).And(y.Greater(0)))
}

// guessCount is for a real k from 0 to last.
func guessCount(p, mean, width, last vec) rootGuess {
	return newGuess(p, mean.Sub(0.5), width, 1, 1, 0, last.AtMost(1e300)).settled(p.Equal(0), 0).settled(p.Equal(1), mean.Equal(0).Select(0, last))
}

// guessStudentDegrees inverts t ≈ z·(1 + (z² + 1)/4ν).
func guessStudentDegrees(t, p, _, _ vec) rootGuess {
	z := ndtri(p)
	nu := z.MulAdd(z, 1).Mul(z).Div(t.Sub(z).Mul(4)).Abs().Add(0.5)
	g := positive(p, nu, p.Const(0.25), 1)
	g.direction = t.Sign().Or(1)
	return g.needing(positiveFinite(t.Abs()).And(z.Mul(g.direction).Greater(0)))
}

// relativeSpread is noncentral χ²'s standard deviation over its mean.
func relativeSpread(df, nc vec) vec { return df.MulAdd(2, nc.Mul(4)).Sqrt().Div(df.Add(nc)) }

func isNoncentral(df, nc vec) mask {
	return positiveFinite(df).And(nc.GreaterEq(0)).And(nc.LessEq(2 * largestMean))
}

func quantile(p, mean, width vec) rootGuess {
	return newGuess(p, mean, width, 1, 0, smallest, largest).settled(p.Equal(0), 0).settled(p.Equal(1), inf)
}

// guessNoncentrality is for a χ² of x, over another of dfd degrees if those are finite.
func guessNoncentrality(p, x, df, dfd vec) rootGuess {
	nc := x.Sub(df).AtLeast(0)
	// The knee is the λ that starts to matter.
	knee := df.AtMost(df.Sqrt().Mul(4)).AtLeast(1e-280)
	spread := df.MulAdd(2, nc.Mul(4)).Add(x.Div(dfd).Mul(x).Mul(2)).Sqrt()
	return newGuess(p, nc, spread.Div(nc.Add(knee)), -1, knee, 0, 2*largestMean)
}

// signed is for t or δ, given the other.
func signed(p, other, df, knee vec, direction, limit float64) rootGuess {
	size := other.Abs().Add(knee)
	share := other.Div(size)
	return newGuess(p, other, size.Inv().Square().Add(share.Square().Div(df.Mul(2))).Sqrt(), direction, knee, -limit, limit)
}
