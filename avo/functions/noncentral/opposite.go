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
	oppositeTail = Stage("OppositeTail", InChunks(ManyBranches, 48), func(t, delta, b Vec) Tail {
		// A smaller ν changes nothing within rounding, but would take more nodes.
		return meanOverChi(t, delta, b.AtLeast(1e-22), func(exponent, _ Pair, z Vec) (Pair, Vec) {
			return exponent, normal.ErfcxPair(z.Mul(math.Sqrt2 / 2)).Round()
		})
	})
	oppositeDensity = Stage("OppositeDensity", InChunks(ManyBranches, 48), func(t, delta, b Vec) Tail {
		return meanOverChi(t, delta, b, func(exponent, u Pair, _ Vec) (Pair, Vec) {
			return exponent.Add(u), t.Const(math.Sqrt2 / math.SqrtPi)
		})
	})
)

// An integrand turns a term of the mean of exp(−z²/2)/2 into its own, exp(exponent)·factor.
type integrand func(exponent, u Pair, z Vec) (Pair, Vec)

// meanOverChi integrates in u = log s. There the integrand is a smooth, log-concave bump, which
// the trapezoidal rule sums to full precision. On the left it may fall only as e^(νu), so
// the nodes u = centre + τ − (e^(−τ) − 1)/8 spread out there.
func meanOverChi(t, delta, b Vec, f integrand) Tail {
	d, n := delta.Abs(), b.MulAdd(2, 1)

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
	tau := reach.AtMost(RoughLog(n.Inv().MulAdd(38, reach).Add(1)).Add(0.1)).Div(spacing).Floor().Add(1).Mul(spacing)

	// The density of u is 2b·exp(logPoisson(b, b)) times exp(−deviance).
	peak := gamma.LogPoisson(b, Exactly(b), Log(b), gamma.ModestLogFactorial(b)).Add(Log(b.Mul(spacing))).Retight()
	termAt := func(u Pair) (exponent Pair, factor Vec) {
		s := ExpPair(u).Tight()
		ts := s.Times(t)
		t.Greater(0x1p800).If(Assigned(&ts), func() { ts = ExpPair(u.Add(Log(t)).Retight()).Tight() })
		z := ts.Add(Exactly(d))

		gap := s.Mul(s).Sub(Exactly(t.Const(1))).Retight()
		// Near u = 0, that difference has too few digits.
		gap = Choose(u.Hi.Abs().Less(0x1p-22), Pair{Hi: u.Hi.Mul(2), Lo: Horner(u.Hi, 2, 4./3).MulAdd(u.Hi.Square(), u.Lo.Mul(2))}.Tight(), gap)
		return f(z.Scale(-0.5).Mul(z).Sub(gamma.Deviance(Exactly(b), gap.Times(b), u.Scale(2))).Add(peak), u, z.Hi)
	}

	// The terms may all underflow, so they are summed relative to about their sum.
	atCentre, _ := termAt(Exactly(centre))
	level := atCentre.Hi.Sub(RoughLog(b.AtMost(1).AtLeast(1e-22)))
	total, stretch, pace := t.Const(0), Expm1(Exactly(tau.Neg())), Expm1(Exactly(spacing))
	simd.Repeat(800, Assigned(&tau, &total, &stretch), func() Mask {
		exponent, factor := termAt(Sum(centre, tau).Sub(Exactly(stretch.Mul(1.0 / 8))).Retight())
		term := relativeTo(level, exponent, factor.Mul(stretch.MulAdd(1.0/8, 9.0/8)))
		tau, total, stretch = tau.Sub(spacing), total.Add(term), stretch.Add(stretch.MulAdd(pace, pace))
		return tau.Greater(0).Or(term.Greater(total.Mul(negligible / 8)))
	})
	return QuotientTail(Exactly(level), total, t.Const(1))
}
