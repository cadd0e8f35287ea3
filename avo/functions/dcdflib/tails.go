package dcdflib

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/noncentral"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/simd"
)

// A pair is a probability and its complement. The smaller is the one to trust.
type pair struct{ P, Q Vec }

func (t pair) swapped() pair { return pair{t.Q, t.P} }

// smaller is the probability to trust, and its side.
var smaller = Stage("SmallerTail", ShortChain, func(t pair) (p, side Vec) {
	return t.P.AtMost(t.Q), t.P.LessEq(t.Q).Select(1, -1)
})

func fromSigned(signed Vec) (t pair) {
	t.P, t.Q = BothTails(signed)
	return t
}

// tails evaluates a central distribution once.
func tails(d Distribution, x Vec) pair { return fromSigned(d.Tail(x, LowerSide(x), AsSigned)) }

// mixtureTails evaluates a mixture again where it has summed a large lower tail, as it may when asked for that one.
func mixtureTails(d Distribution, x Vec) pair {
	signed := d.Tail(x, LowerSide(x), AsSigned)
	signed = simd.Seldom(Flag(signed.Greater(0.75)), signed, func() Vec { return Opposite(d.Tail(x, UpperSide(x), AsSigned)) })
	return fromSigned(signed)
}

// when runs body if m holds. Unlike the body of an If, it may have a flow.
func when(m Mask, vars simd.Vars, body func()) {
	simd.Group(m.Select(simd.Regime(1), simd.Regime(0))).When(1, 1, vars, body)
}

// nearerEnd mirrors a beta distribution if that brings its point below 1/2.
var nearerEnd = Stage("NearerEnd", ShortChain, func(x pair, a, b, side Vec) (d beta.Beta, point, mirroredSide Vec) {
	isMirrored := x.Q.Less(x.P)
	d = beta.Beta{Alpha: isMirrored.Select(b, a), Beta: isMirrored.Select(a, b)}
	return d, IsNumber(x.Q).Select(x.P.AtMost(x.Q), NaN), isMirrored.Select(side.Neg(), side)
})

var betaTails = Routine("BetaTails", func(x pair, a, b Vec) pair {
	d, point, side := nearerEnd(x, a, b, LowerSide(a))
	return fromSigned(d.SignedProbability(point, side))
})

var gammaTails = Routine("GammaTails", func(x Vec, d gamma.Gamma) pair { return tails(d, x) })

// forCount mends the tails where a count leaves no positive shape: from −1 down, and from the
// support's last point up.
func (t pair) forCount(s Vec, isLast, isValid Mask) pair {
	IsNumber(t.P).And(isValid).Not().If(Assigned(&t), func() {
		p := isValid.Select(s.LessEq(-1).Select(0, isLast.Select(1, NaN)), NaN)
		t = pair{p, p.SubFrom(1)}
	})
	return t
}

// areTrials leaves room for a chance that rounding has taken just above 1.
func areTrials(xn, pr, ompr Vec) Mask {
	return xn.GreaterEq(0).And(pr.GreaterEq(0)).And(ompr.GreaterEq(0))
}

func cumbet(x, y, a, b Vec) pair { return betaTails(pair{x, y}, a, b) }
func cumgam(x, shape Vec) pair   { return gammaTails(x, gamma.Gamma{Shape: shape, Rate: x.Const(1)}) }

func cumnor(x Vec) (t pair) {
	t.P, t.Q = normal.Tails(Exactly(x))
	return t
}

var (
	cumbin = Routine("BinomialTails", func(s, xn, pr, ompr Vec) pair {
		t := cumbet(ompr, pr, xn.Sub(s), s.Add(1))
		return t.forCount(s, s.GreaterEq(xn), areTrials(xn, pr, ompr))
	})
	cumnbn = Routine("NegativeBinomialTails", func(s, xn, pr, ompr Vec) pair {
		t := cumbet(pr, ompr, xn, s.Add(1))
		return t.forCount(s, s.Equal(Inf).Or(xn.Equal(0).And(IsNumber(s))), areTrials(xn, pr, ompr))
	})
	cumpoi = Routine("PoissonTails", func(s, xlam Vec) pair {
		t := fromSigned(gamma.Poisson{Lambda: xlam}.RealTail(s, LowerSide(s), AsSigned))
		return t.forCount(s, s.Equal(Inf), xlam.GreaterEq(0))
	})
	cumchi = Routine("ChiSquaredTails", func(x, df Vec) pair { return tails(gamma.ChiSquared{K: df}, x) })
	cumf   = Routine("FTails", func(f, dfn, dfd Vec) pair { return tails(beta.F{D1: dfn, D2: dfd}, f) })
	cumt   = Routine("StudentTails", func(t, df Vec) pair { return tails(beta.StudentsT{Nu: df}, t) })

	cumchn = Routine("NoncentralChiSquaredTails", func(x, df, pnonc Vec) pair {
		return mixtureTails(noncentral.ChiSquared{K: df, Lambda: pnonc}, x)
	})
	cumfnc = Routine("NoncentralFTails", func(f, dfn, dfd, pnonc Vec) pair {
		return mixtureTails(noncentral.F{D1: dfn, D2: dfd, Lambda: pnonc}, f)
	})
	cumtnc = Routine("NoncentralTTails", func(t, df, pnonc Vec) pair {
		return mixtureTails(noncentral.T{Nu: df, Delta: pnonc}, t)
	})
)
