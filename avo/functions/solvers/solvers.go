// Package solvers describes the functions that find a distribution's parameter.
package solvers

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/noncentral"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/simd"
)

// Functions each find the parameter at which a CDF is p, or y where p is a chance.
func Functions() []simd.Kernel {
	solver := func(signature string, f any) simd.Kernel {
		return Function(signature+" dst", "is its namesake in package vec.", BlocksFrom(8), f)
	}
	return []simd.Kernel{
		Function("Nrdtrisd(mean p x) dst", "is the σ at which the normal CDF is p.", ShortChain, nrdtrisd),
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
func seekParameter[D Distribution](p, x Vec, with func(unknown Vec) D) roots.Problem {
	return roots.Seek(p, LowerSide(p), func(unknown, side Vec) Vec { return MagnifiedTail(with(unknown), x, side) })
}

// seekCount asks for the real count at which a CDF is p. Below the CDF at 0, that is 0.
func seekCount(p Vec, tail func(k, side Vec, as Finish) Vec, guess func(p Vec) roots.Guess) Vec {
	return roots.Seek(p, LowerSide(p), func(k, side Vec) Vec { return tail(k, side, AsMagnified) }).FromGuess(guess, 0, NaN)
}

func nrdtrisd(mean, p, x Vec) Vec {
	// Halving keeps the difference finite.
	scale := x.Sub(mean).Abs().Less(Inf).Select(1, 0.5)
	sigma := x.MulSub(scale, mean.Mul(scale)).Div(normal.Ndtri(p).Mul(scale))
	return PositiveFinite(sigma).Select(sigma, NaN)
}

func gdtrib(rate, p, x Vec) Vec {
	return seekParameter(p, x, func(shape Vec) gamma.Gamma { return gamma.Gamma{Shape: shape, Rate: rate} }).
		Within(func(p Vec) roots.Guess { return GuessGammaShape(p, x.Mul(rate), 1).Needing(PositiveFinite(x)) })
}

func chdtriv(p, x Vec) Vec {
	return seekParameter(p, x, func(k Vec) gamma.ChiSquared { return gamma.ChiSquared{K: k} }).
		Within(func(p Vec) roots.Guess { return GuessGammaShape(p, x.Mul(0.5), 2).Needing(PositiveFinite(x)) })
}

// countShapes is k + 1 and n − k, or NaN for a negative k.
var countShapes = Stage("CountShapes", ShortChain, func(k, n Vec) (successes, failures Vec) {
	return k.GreaterEq(0).Select(k.Add(1), NaN), n.Sub(k)
})

// forRoundedShape restates the upper tail y at the shape k + 1 for that shape as it is rounded.
//
// A small lower tail goes as x^(k + 1), so it magnifies the rounding by log x. That logarithm
// is the tail's own over k + 1, less the logarithm of the other shape where that is below 1.
// The caller gives the other shape or x, whichever it knows, and 1 or 0 for the one that it seeks.
var forRoundedShape = Stage("ForRoundedShape", ShortChain, func(y, k, other, x Vec) (tail, side Vec) {
	shape, lower := Sum(k, k.Const(1)), y.SubFrom(1)
	logX := RoughLog(lower.Div(other.AtMost(1)).AtMost(1)).Div(shape.Hi).AtLeast(RoughLog(x.AtLeast(0x1p-1022)))
	// From k = 8 on the rounding costs only a few ULP.
	matters := k.Less(8).And(lower.Greater(0)).And(lower.Less(0.25)).And(shape.Lo.Abs().Greater(0))
	return matters.Select(logX.Mul(shape.Lo).NegMulAdd(lower, lower), y), matters.Select(1, -1)
})

func pdtri(k, y Vec) Vec {
	shape, _ := countShapes(k, k)
	return gamma.Gamma{Shape: shape, Rate: k.Const(1)}.Quantile(forRoundedShape(y, k, k.Const(1), k.Const(0)))
}

func pdtrik(p, m Vec) Vec {
	return seekCount(p, gamma.Poisson{Lambda: m}.RealTail, func(p Vec) roots.Guess { return GuessEvents(p, m) })
}

func btdtria(p, b, x Vec) Vec { return firstShape(p, b, x, LowerSide(p)) }

func firstShape(p, b, x, side Vec) Vec {
	return roots.Seek(p, side, func(a, side Vec) Vec { return MagnifiedTail(beta.Beta{Alpha: a, Beta: b}, x, side) }).
		Within(func(p Vec) roots.Guess { return GuessBetaShape(p, b, x, x.SubFrom(1), -1) })
}

func btdtrib(a, p, x Vec) Vec { return secondShape(a, p, x, LowerSide(p)) }

func secondShape(a, p, x, side Vec) Vec {
	return roots.Seek(p, side, func(b, side Vec) Vec { return MagnifiedTail(beta.Beta{Alpha: a, Beta: b}, x, side) }).
		Within(func(p Vec) roots.Guess { return GuessBetaShape(p, a, x.SubFrom(1), x, 1) })
}

func fdtridfn(p, dfd, x Vec) Vec {
	return seekParameter(p, x, func(dfn Vec) beta.F { return beta.F{D1: dfn, D2: dfd} }).Largest(dfd, p.Const(0))
}

func fdtridfd(dfn, p, x Vec) Vec {
	return seekParameter(p, x, func(dfd Vec) beta.F { return beta.F{D1: dfn, D2: dfd} }).Largest(dfn, p.Const(0))
}

func stdtridf(p, t Vec) Vec {
	return seekParameter(p, t, func(nu Vec) beta.StudentsT { return beta.StudentsT{Nu: nu} }).
		Within(func(p Vec) roots.Guess { return GuessStudentDegrees(t, p) })
}

func bdtri(k, n, y Vec) Vec {
	successes, failures := countShapes(k, n)
	return beta.Beta{Alpha: successes, Beta: failures}.Quantile(forRoundedShape(y, k, failures, k.Const(0)))
}

func bdtrik(y, n, p Vec) Vec {
	return seekCount(y, beta.Binomial{N: n, P: p}.RealTail, func(y Vec) roots.Guess {
		g := GuessSuccesses(y, n, p, p.SubFrom(1))
		return g.Settled(p.Equal(1).And(y.Greater(0)).And(y.Less(1)), n).Needing(IsMean(n).And(IsProbability(p)))
	})
}

// bdtrin seeks n − k, which may be far smaller than k.
func bdtrin(k, y, p Vec) Vec {
	successes, _ := countShapes(k, k)
	tail, side := forRoundedShape(y, k, k.Const(1), p)
	return secondShape(successes, tail, p, side).Add(k)
}

func nbdtri(k, n, y Vec) Vec {
	shape, _ := countShapes(k, k)
	return beta.Beta{Alpha: n, Beta: shape}.Quantile(y, LowerSide(y))
}

func nbdtrik(y, n, p Vec) Vec {
	return seekCount(y, beta.NegativeBinomial{N: n, P: p}.RealTail, func(y Vec) roots.Guess {
		return GuessFailures(y, n, p, p.SubFrom(1)).Needing(beta.IsNegativeBinomial(n, p))
	})
}

var complement = Stage("ChanceOfFailure", ShortChain, func(p Vec) Vec { return p.SubFrom(1) })

func nbdtrin(k, y, p Vec) Vec {
	shape, _ := countShapes(k, k)
	tail, side := forRoundedShape(y, k, k.Const(1), complement(p))
	return firstShape(tail, shape, p, Opposite(side))
}

func chndtridf(x, p, nc Vec) Vec {
	return seekParameter(p, x, func(df Vec) noncentral.ChiSquared { return noncentral.ChiSquared{K: df, Lambda: nc} }).
		Within(func(p Vec) roots.Guess { return GuessChiSquaredDegrees(p, x, nc) })
}

func chndtrinc(x, df, p Vec) Vec {
	return seekParameter(p, x, func(nc Vec) noncentral.ChiSquared { return noncentral.ChiSquared{K: df, Lambda: nc} }).
		Within(func(p Vec) roots.Guess {
			return noncentral.GuessNoncentrality(p, x, df, p.Const(Inf)).Needing(PositiveFinite(x))
		})
}

func ncfdtridfn(p, dfd, nc, f Vec) Vec {
	return seekParameter(p, f, func(dfn Vec) noncentral.F { return noncentral.F{D1: dfn, D2: dfd, Lambda: nc} }).Largest(dfd, nc)
}

func ncfdtridfd(dfn, p, nc, f Vec) Vec {
	return seekParameter(p, f, func(dfd Vec) noncentral.F { return noncentral.F{D1: dfn, D2: dfd, Lambda: nc} }).Largest(dfn, nc)
}

func ncfdtrinc(dfn, dfd, p, f Vec) Vec {
	return seekParameter(p, f, func(nc Vec) noncentral.F { return noncentral.F{D1: dfn, D2: dfd, Lambda: nc} }).
		Within(func(p Vec) roots.Guess {
			return noncentral.GuessNoncentrality(p, f.Mul(dfn), dfn, dfd).Needing(PositiveFinite(f))
		})
}

func nctdtridf(p, nc, t Vec) Vec {
	return seekParameter(p, t, func(df Vec) noncentral.T { return noncentral.T{Nu: df, Delta: nc} }).Largest(nc, nc)
}

func nctdtrinc(df, p, t Vec) Vec {
	return seekParameter(p, t, func(nc Vec) noncentral.T { return noncentral.T{Nu: df, Delta: nc} }).
		Within(func(p Vec) roots.Guess { return GuessStudentNoncentrality(p, t, df) })
}
