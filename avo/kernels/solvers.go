package kernels

import "github.com/ogive-go/ogive/avo/simd"

// solverFunctions each find the parameter at which a CDF is p, or y where p is a chance.
func solverFunctions() []simd.Kernel {
	solver := func(signature string, f any) simd.Kernel {
		return function(signature+" dst", "is its namesake in package vec.", blocksFrom(6), f)
	}
	return []simd.Kernel{
		function("Nrdtrisd(mean p x) dst", "is the σ at which the normal CDF is p.", shortChain, nrdtrisd),
		solver("Gdtrib(rate p x)", gdtrib), solver("Chdtriv(p x)", chdtriv),
		solver("Pdtri(k y)", pdtri), solver("Pdtrik(p m)", pdtrik),
		solver("Btdtria(p b x)", btdtria), solver("Btdtrib(a p x)", btdtrib),
		solver("Fdtridfn(p dfd x)", fdtridfn), solver("Fdtridfd(dfn p x)", fdtridfd), solver("Stdtridf(p t)", stdtridf),
		solver("Bdtri(k n y)", bdtri), solver("Bdtrik(y n p)", bdtrik), solver("Bdtrin(k y p)", bdtrin),
		solver("Nbdtri(k n y)", nbdtri), solver("Nbdtrik(y n p)", nbdtrik), solver("Nbdtrin(k y p)", nbdtrin),
		solver("Chndtridf(x p nc)", chndtridf), solver("Chndtrinc(x df p)", chndtrinc),
		solver("Ncfdtridfn(p dfd nc f)", ncfdtridfn), solver("Ncfdtridfd(dfn p nc f)", ncfdtridfd),
		solver("Ncfdtrinc(dfn dfd p f)", ncfdtrinc),
		solver("Nctdtridf(p nc t)", nctdtridf), solver("Nctdtrinc(df p t)", nctdtrinc),
	}
}

// seekParameter asks for the parameter of a distribution at which its CDF at x is p.
func seekParameter[D distribution](p, x vec, with func(unknown vec) D) rootProblem {
	return seek(p, lowerSide(p), func(unknown, side vec) vec { return with(unknown).tail(x, side, asMagnified) })
}

// seekCount asks for the real count at which a CDF is p. Below the CDF at 0, that is 0.
func seekCount(p vec, tail func(k, side vec, as finish) vec, guess func(p vec) rootGuess) vec {
	return seek(p, lowerSide(p), func(k, side vec) vec { return tail(k, side, asMagnified) }).fromGuess(guess, 0, nan)
}

// within is fromGuess where a root outside the range is no root.
func (r rootProblem) within(guess func(p vec) rootGuess) vec { return r.fromGuess(guess, nan, nan) }

func nrdtrisd(mean, p, x vec) vec {
	// Halving keeps the difference finite.
	scale := x.Sub(mean).Abs().Less(inf).Select(1, 0.5)
	sigma := x.MulSub(scale, mean.Mul(scale)).Div(ndtri(p).Mul(scale))
	return positiveFinite(sigma).Select(sigma, nan)
}

func gdtrib(rate, p, x vec) vec {
	return seekParameter(p, x, func(shape vec) gamma { return gamma{shape, rate} }).
		within(func(p vec) rootGuess { return guessGammaShape(p, x.Mul(rate), 1).needing(positiveFinite(x)) })
}

func chdtriv(p, x vec) vec {
	return seekParameter(p, x, func(k vec) chiSquared { return chiSquared{k} }).
		within(func(p vec) rootGuess { return guessGammaShape(p, x.Mul(0.5), 2).needing(positiveFinite(x)) })
}

// countShapes is k + 1 and n − k, or NaN for a negative k.
var countShapes = stage("CountShapes", shortChain, func(k, n vec) (successes, failures vec) {
	return k.GreaterEq(0).Select(k.Add(1), nan), n.Sub(k)
})

func pdtri(k, y vec) vec {
	shape, _ := countShapes(k, k)
	return gamma{shape, k.Const(1)}.quantile(y, upperSide(y))
}

func pdtrik(p, m vec) vec {
	return seekCount(p, poisson{m}.realTail, func(p vec) rootGuess {
		return guessCount(p, m, m.Add(1).Sqrt().Inv(), p.Const(inf)).needing(isMean(m))
	})
}

func btdtria(p, b, x vec) vec {
	return seekParameter(p, x, func(a vec) beta { return beta{a, b} }).
		within(func(p vec) rootGuess { return guessBetaShape(p, b, x, x.SubFrom(1), -1) })
}

func btdtrib(a, p, x vec) vec { return secondShape(a, p, x, lowerSide(p)) }

func secondShape(a, p, x, side vec) vec {
	return seek(p, side, func(b, side vec) vec { return beta{a, b}.tail(x, side, asMagnified) }).
		within(func(p vec) rootGuess { return guessBetaShape(p, a, x.SubFrom(1), x, 1) })
}

func fdtridfn(p, dfd, x vec) vec {
	return seekParameter(p, x, func(dfn vec) fisher { return fisher{dfn, dfd} }).largest(dfd, p.Const(0))
}

func fdtridfd(dfn, p, x vec) vec {
	return seekParameter(p, x, func(dfd vec) fisher { return fisher{dfn, dfd} }).largest(dfn, p.Const(0))
}

func stdtridf(p, t vec) vec {
	return seekParameter(p, t, func(nu vec) student { return student{nu} }).
		within(func(p vec) rootGuess { return guessStudentDegrees(t, p) })
}

func bdtri(k, n, y vec) vec {
	successes, failures := countShapes(k, n)
	return beta{successes, failures}.quantile(y, upperSide(y))
}

func bdtrik(y, n, p vec) vec {
	return seekCount(y, binomial{n, p}.realTail, func(y vec) rootGuess {
		g := guessCount(y, n.Mul(p), p.SubFrom(1).Div(n.MulAdd(p, 1)).Sqrt(), n)
		return g.settled(p.Equal(1).And(y.Greater(0)).And(y.Less(1)), n).needing(isMean(n).And(isProbability(p)))
	})
}

// bdtrin seeks n − k, which may be far smaller than k.
func bdtrin(k, y, p vec) vec {
	successes, _ := countShapes(k, k)
	return secondShape(successes, y, p, upperSide(y)).Add(k)
}

func nbdtri(k, n, y vec) vec {
	shape, _ := countShapes(k, k)
	return beta{n, shape}.quantile(y, lowerSide(y))
}

func nbdtrik(y, n, p vec) vec {
	return seekCount(y, negativeBinomial{n, p}.realTail, func(y vec) rootGuess {
		mean := n.Mul(p.SubFrom(1)).Div(p)
		return guessCount(y, mean, mean.Add(1).Mul(p).Sqrt().Inv(), y.Const(inf)).needing(isNegativeBinomial(n, p))
	})
}

func nbdtrin(k, y, p vec) vec {
	shape, _ := countShapes(k, k)
	return btdtria(y, shape, p)
}

func chndtridf(x, p, nc vec) vec {
	return seekParameter(p, x, func(df vec) noncentralChiSquared { return noncentralChiSquared{df, nc} }).
		within(func(p vec) rootGuess {
			df := x.Sub(nc).AtLeast(x.Sqrt()).Add(2. / 3)
			return positive(p, df, df.MulAdd(2, nc.Mul(4)).Sqrt().Div(df), -1).needing(positiveFinite(x))
		})
}

func chndtrinc(x, df, p vec) vec {
	return seekParameter(p, x, func(nc vec) noncentralChiSquared { return noncentralChiSquared{df, nc} }).
		within(func(p vec) rootGuess { return guessNoncentrality(p, x, df, p.Const(inf)).needing(positiveFinite(x)) })
}

func ncfdtridfn(p, dfd, nc, f vec) vec {
	return seekParameter(p, f, func(dfn vec) noncentralF { return noncentralF{dfn, dfd, nc} }).largest(dfd, nc)
}

func ncfdtridfd(dfn, p, nc, f vec) vec {
	return seekParameter(p, f, func(dfd vec) noncentralF { return noncentralF{dfn, dfd, nc} }).largest(dfn, nc)
}

func ncfdtrinc(dfn, dfd, p, f vec) vec {
	return seekParameter(p, f, func(nc vec) noncentralF { return noncentralF{dfn, dfd, nc} }).
		within(func(p vec) rootGuess { return guessNoncentrality(p, f.Mul(dfn), dfn, dfd).needing(positiveFinite(f)) })
}

func nctdtridf(p, nc, t vec) vec {
	return seekParameter(p, t, func(df vec) noncentralT { return noncentralT{df, nc} }).largest(nc, nc)
}

func nctdtrinc(df, p, t vec) vec {
	return seekParameter(p, t, func(nc vec) noncentralT { return noncentralT{df, nc} }).
		within(func(p vec) rootGuess { return signed(p, t, df, p.Const(4), -1, 1e12).needing(t.Abs().Less(inf)) })
}
