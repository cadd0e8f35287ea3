package dcdflib

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/functions/roots"
	"github.com/ogive-go/ogive/avo/functions/solvers"
)

// Each function here finds the value that gives the tails t. Where none does, it is −Inf or +Inf,
// whichever way the answer lies.

// quantile needs the name under which the distribution's family knows it.
func quantile[D Distribution](name string, d D, t pair) Vec {
	p, side := smaller(t)
	return SharedQuantile[D](name)(d, p, side)
}

func gammaQuantile(t pair, shape, rate Vec) Vec {
	return quantile("Gamma", gamma.Gamma{Shape: shape, Rate: rate}, t)
}

var normalQuantile = Stage("NormalOfTails", LongRows, func(t pair) Pair {
	return normal.NdtriPair(t.P.AtMost(t.Q)).Flip(t.Q.Sub(t.P).Sign())
})

// betaQuantile gives the point and its complement, each to full precision.
var betaQuantile = Routine("BetaPoint", func(t pair, a, b Vec) (x pair) {
	p, side := smaller(t)
	x.P, x.Q = beta.Beta{Alpha: a, Beta: b}.QuantileAndComplement(p, side)
	return x
})

// A curve is the magnified tail on a side, as the unknown varies.
type curve = func(unknown, side Vec) Vec

func (t pair) seek(tail curve) roots.Problem {
	p, side := smaller(t)
	return roots.Seek(p, side, tail)
}

// varying is the curve of a distribution at x.
func varying[D Distribution](x Vec, with func(unknown Vec) D) curve {
	return func(unknown, side Vec) Vec { return MagnifiedTail(with(unknown), x, side) }
}

var betaCurve = Routine("BetaCurve", func(x pair, a, b, side Vec) Vec {
	d, point, side := nearerEnd(x, a, b, side)
	return MagnifiedTail(d, point, side)
})

// firstShape is a beta distribution's. For the second, swap both pairs.
var firstShape = Routine("FirstShape", func(t, x pair, b Vec) Vec {
	return t.seek(func(a, side Vec) Vec { return betaCurve(x, a, b, side) }).
		OrDirection(func(p Vec) roots.Guess { return solvers.GuessBetaShape(p, b, x.P, x.Q, -1) })
})

var gammaShape = Routine("GammaShape", func(t pair, x, rate Vec) Vec {
	return t.seek(varying(x, func(shape Vec) gamma.Gamma { return gamma.Gamma{Shape: shape, Rate: rate} })).
		OrDirection(func(p Vec) roots.Guess { return solvers.GuessGammaShape(p, x.Mul(rate), 1) })
})

// largestDegrees is for a curve that need not be monotone. If nothing fits, the answer lies
// beyond the end at which the curve comes nearer.
func (t pair) largestDegrees(tail curve, other, noncentrality Vec) Vec {
	df := t.seek(tail).LargestBelow(math.Log(most), other, noncentrality)
	when(df.GreaterEq(least).Not(), Assigned(&df), func() {
		p, side := smaller(t)
		at := func(end float64) pair { return pair{tail(p.Const(end), side), tail(p.Const(end), Opposite(side))} }
		df = nearerLimit(p, at(least), at(most))
	})
	// A root at the very top may have been rounded past it.
	return df.AtMost(df.Less(Inf).Select(most, Inf))
}

// nearerLimit takes the magnified tails at the two ends, first on p's side. With no root between
// them, both miss p the same way. Two tails that round to 1 differ in their complements.
var nearerLimit = Stage("NearerLimit", ShortChain, func(p Vec, atLeast, atMost pair) Vec {
	rise := atLeast.P.Less(atLeast.Q).Select(atMost.P.Sub(atLeast.P), atLeast.Q.Sub(atMost.Q))
	isTooLarge := atMost.P.AtLeast(atLeast.P).Greater(p.Mul(Magnification))
	isAbove := isTooLarge.Select(rise.Neg(), rise).Greater(0).Or(p.Equal(0).And(rise.Equal(0)))
	return IsNumber(rise).Select(isAbove.Select(Inf, -Inf), NaN)
})
