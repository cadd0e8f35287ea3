package noncentral

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/simd"
)

// Where t > 0 > δ, the upper tail is the mean of Φ(−z) over s = √(χ²/ν), with z = t·s + |δ| and
// ν = 2b. The density is the mean of s·φ(z).
var (
	oppositeTail = meanOverChi("OppositeTail", 1e-22, func(exponent, _ Pair, z Vec) (Pair, Vec) {
		return exponent, normal.QuickErfcx(z.Mul(math.Sqrt2 / 2).AtMost(0x1p512))
	})
	oppositeDensity = meanOverChi("OppositeDensity", 0, func(exponent, u Pair, z Vec) (Pair, Vec) {
		return exponent.Add(u), z.Const(math.Sqrt2 / math.SqrtPi)
	})
)

// An integrand turns a term of the mean of exp(−z²/2)/2 into its own, exp(exponent)·factor.
type integrand func(exponent, u Pair, z Vec) (Pair, Vec)

// Few elements of a block need such a mean, so each spreads its nodes over this many lanes.
const strands = 4

// meanOverChi integrates in u = log s. There the integrand is a smooth, log-concave bump, which
// the trapezoidal rule sums to full precision. On the left it may fall only as e^(νu), so
// the nodes u = centre + τ − (e^(−τ) − 1)/8 spread out there.
//
// A b below leastShape changes nothing within rounding, but would take more nodes.
func meanOverChi(name string, leastShape float64, f integrand) func(t, delta, b Vec) Tail {
	place := Stage(name+"Nodes", Compact, func(t, delta, b Vec) bump { return placeBump(t, delta.Abs(), b.AtLeast(leastShape), f) })
	strand := Stage(name+"Strand", InChunks(SideBySide, 192), func(p bump, number Vec) Vec { return p.strand(number, f) })
	return func(t, delta, b Vec) Tail {
		p := place(t, delta, b)
		return tailAtLevel(p.level, simd.Sum(t, strands, func(number Vec) Vec { return strand(p, number) }))
	}
}

var tailAtLevel = Stage("TailAtLevel", Compact, func(level, total Vec) Tail {
	return QuotientTail(Exactly(level), total, total.Const(1))
})

// A bump is an integrand's parameters, with d = |δ|, and where its nodes lie.
type bump struct {
	t, d, b               Vec
	centre, spacing, last Vec  // the last is the largest τ
	peak                  Pair // the logarithm of u's density at 0, times the spacing
	level                 Vec  // about the logarithm of the sum, as the terms may all underflow
}

func placeBump(t, d, b Vec, f integrand) bump {
	n := b.MulAdd(2, 1)

	// The bump turns down near the root of (ν + t²)s² + t·hazard·s = n. Scaling by the
	// larger of t and √ν keeps that in range.
	scale := t.AtLeast(b.Mul(2).Sqrt())
	slope, width := t.Div(scale), b.Mul(2).Sqrt().Div(scale)
	linear := d.Add(d.Add(1).Inv().Mul(0.5)).Mul(slope).Div(n.Sqrt().Mul(2))
	centre := Log(n.Sqrt().Div(scale)).Sub(Log(linear.Add(linear.MulAdd(linear, slope.MulAdd(slope, width.Square())).Sqrt()))).Round()
	// For a huge ν, rounding would move that off the bump, and the first order suffices.
	centre = t.MulAdd(t, t.Mul(d)).Less(n.Mul(0x1p-20)).And(n.Greater(0x1p20)).Select(t.MulAdd(t, t.Mul(d)).Div(n).Mul(-0.5), centre)

	spacing := n.MulAdd(6.5, 90).Sqrt().Inv().And(^Bits(1<<40 - 1))
	reach := n.Sqrt().Inv().Mul(9.5)
	last := reach.AtMost(RoughLog(n.Inv().MulAdd(38, reach).Add(1)).Add(0.1)).Div(spacing).Floor().Add(1).Mul(spacing)

	// The density of u is 2b·exp(logPoisson(b, b)) times exp(−deviance).
	peak := gamma.LogPoisson(b, Exactly(b), Log(b), gamma.ModestLogFactorial(b)).Add(Log(b.Mul(spacing))).Retight()
	p := bump{t: t, d: d, b: b, centre: centre, spacing: spacing, last: last, peak: peak}
	atCentre, _ := p.term(Exactly(centre), f)
	p.level = atCentre.Hi.Sub(RoughLog(b.AtMost(1).AtLeast(1e-22)))
	return p
}

func (p bump) term(u Pair, f integrand) (exponent Pair, factor Vec) {
	s := ExpPair(u).Tight()
	ts := s.Times(p.t)
	p.t.Greater(0x1p800).Rarely(Assigned(&ts), func() { ts = ExpPair(u.Add(Log(p.t)).Retight()).Tight() })
	z := ts.Add(Exactly(p.d))

	gap := s.Mul(s).Sub(Exactly(u.Hi.Const(1))).Retight()
	// Near u = 0, that difference has too few digits.
	gap = Choose(u.Hi.Abs().Less(0x1p-22), Pair{Hi: u.Hi.Mul(2), Lo: Horner(u.Hi, 2, 4./3).MulAdd(u.Hi.Square(), u.Lo.Mul(2))}.Tight(), gap)
	return f(z.Scale(-0.5).Mul(z).Sub(gamma.Deviance(Exactly(p.b), gap.Times(p.b), u.Scale(2))).Add(p.peak), u, z.Hi)
}

// strand sums its share of the nodes from right to left, relative to the level.
func (p bump) strand(number Vec, f integrand) Vec {
	tau, stride := number.NegMulAdd(p.spacing, p.last), p.spacing.Mul(strands)
	total, stretch, pace := tau.Const(0), Expm1(Exactly(tau.Neg())), Expm1(Exactly(stride))
	simd.Repeat(800/strands, Assigned(&tau, &total, &stretch), func() Mask {
		exponent, factor := p.term(Sum(p.centre, tau).Sub(Exactly(stretch.Mul(1.0/8))).Retight(), f)
		term := relativeTo(p.level, exponent, factor.Mul(stretch.MulAdd(1.0/8, 9.0/8)))
		tau, total, stretch = tau.Sub(stride), total.Add(term), stretch.Add(stretch.MulAdd(pace, pace))
		return tau.Greater(0).Or(term.Greater(total.Mul(negligible / 8)))
	})
	return total
}
