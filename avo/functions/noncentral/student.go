package noncentral

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/beta"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/normal"
	"github.com/ogive-go/ogive/avo/simd"
)

// For t ≥ 0 and δ ≥ 0, the tails of noncentral t are
//
//	P(T ≤ t) = Φ(−δ) + ½·Σ wⱼ·I(j + ½, ν/2),  P(T > t) = ½·Σ wⱼ·(1 − I(j + ½, ν/2)),
//
// over j = 0, ½, 1, …, with μ = δ²/2 and odds t²/ν: two mixtures. For δ < 0 the
// second changes its sign, and unless t·δ is small, an integral takes over.

// normalDegrees is a ν that no noncentral t within the limits can tell from +Inf.
const normalDegrees = 0x1p200

// reflectT makes t positive.
func reflectT(t, delta, want Vec) (halfSize, size, reflected Vec, mu Pair, wanted Vec) {
	return t.Abs().Mul(0.5), t.Abs(), delta.Xor(t.Sign()), Product(delta.Mul(0.5), delta), want.Xor(t.Sign())
}

func planStudent(t, delta, b, want Vec) mixturePlan {
	// So close to 0, t is 0; this keeps t/2 from underflowing.
	zero, valid := t.Less(beta.NearlyZero), b.Greater(0).And(IsNumber(t))
	p := planMixture(t.Square().Mul(0.5), t.Const(0.5), b, delta.Square().Mul(0.5), want, valid, zero, t.Equal(Inf))
	differ := delta.Less(0).And(t.Less(Inf)).And(p.total.Equal(0)).AndNot(zero)
	// The series cancel by about exp(2t|δ|), or for a small ν by exp(μx).
	muX := delta.Square().Div(b.Div(t.Square()).MulAdd(4, 2))
	mild := delta.SubFrom(0.8).Mul(t).Less(1.25).And(muX.Less(0.5)).And(delta.Greater(-12))
	is := mixtureRegimes.Named
	p.regime = differ.Select(mild.Select(is("ShortLower"), is("Opposite")), p.regime)
	p.side = differ.Select(mild.Select(1, -1), p.side)
	return p
}

// secondMixture has a = 1, for which the first difference is b·x·y^b and the upper tail y^b.
func secondMixture(at beta.Place, b, delta Vec) mixtureStart {
	power := at.LogY.Times(b).Tight()
	return mixtureStart{power.Add(at.LogX), b.Inv(), ExpTimes(power, b.Const(Magnification)), delta.Sign().Xor(0.5)}
}

// studentMixtureTail adds Φ(−δ) to a lower sum, or takes that sum from Φ(δ).
func studentMixtureTail(total, side, want, delta, t Vec) Tail {
	z := delta.Mul(want).Neg()
	factor, offset := normal.Reflection(z)
	phi := normal.TailParts(Exactly(z)).Scaled().MulAdd(factor.Mul(Magnification), offset.Mul(Magnification))
	lower := side.Greater(0)
	return Unmagnified(lower.Select(total.MulAdd(want, phi).AtLeast(0), total), lower.Select(want, side).Xor(t.Sign()))
}

// oppositeTail is the mean of Φ(−t·s − |δ|) over s = √(χ²/ν), for ν = 2b.
//
// In u = log s the integrand is a smooth, log-concave bump, which the
// trapezoidal rule sums to full precision. On the left it falls only as e^(νu),
// so the nodes u = centre + τ − (e^(−τ) − 1)/8 spread out there.
func oppositeTail(t, delta, b Vec) Vec {
	// A smaller ν changes nothing within rounding, but would take more nodes.
	b = b.AtLeast(1e-22)
	d, n := delta.Abs(), b.MulAdd(2, 1)

	// The bump turns down near the root of (ν + t²)s² + t·hazard·s = n. Scaling by the
	// larger of t and √ν keeps that in range.
	scale := t.AtLeast(b.Mul(2).Sqrt())
	slope, width := t.Div(scale), b.Mul(2).Sqrt().Div(scale)
	linear := d.Add(d.Add(1).Inv().Mul(0.5)).Mul(slope).Div(n.Sqrt().Mul(2))
	centre := Log(n.Sqrt().Div(scale)).Sub(LogNormal(linear.Add(linear.MulAdd(linear, slope.MulAdd(slope, width.Square())).Sqrt()))).Round()
	// For a huge ν, rounding would move that off the bump, and the first order suffices.
	centre = t.MulAdd(t, t.Mul(d)).Less(n.Mul(0x1p-20)).And(n.Greater(0x1p20)).Select(t.MulAdd(t, t.Mul(d)).Div(n).Mul(-0.5), centre)

	spacing := n.MulAdd(6.5, 90).Sqrt().Inv().And(^Bits(1<<40 - 1))
	reach := n.Sqrt().Inv().Mul(9.5)
	tau := reach.AtMost(RoughLog(n.Inv().MulAdd(38, reach).Add(1)).Add(0.1)).Div(spacing).Floor().Add(1).Mul(spacing)

	// The density of u is 2b·exp(logPoisson(b, b)) times exp(−deviance).
	peak := gamma.LogPoisson(b, Exactly(b), LogNormal(b), gamma.LogFactorial(b)).Add(LogNormal(b.Mul(spacing)))
	// Terms far smaller than their sum must not underflow, so they are lifted.
	lift := d.Square().Mul(0.5).AtMost(690).Add(100)
	peak = peak.Add(Exactly(lift)).Retight()
	total, stretch, pace := t.Const(0), Expm1(Exactly(tau.Neg())), Expm1(Exactly(spacing))
	simd.Repeat(800, Assigned(&tau, &total, &stretch), func() Mask {
		u := Sum(centre, tau).Sub(Exactly(stretch.Mul(1.0 / 8))).Retight()
		s := ExpPair(u).Tight()
		ts := s.Times(t)
		t.Greater(0x1p800).If(Assigned(&ts), func() { ts = ExpPair(u.Add(LogNormal(t)).Retight()).Tight() })
		z := ts.Add(Exactly(d))

		gap := s.Mul(s).Sub(Exactly(t.Const(1))).Retight()
		// Near u = 0, that difference has too few digits.
		gap = Choose(u.Hi.Abs().Less(0x1p-22), Pair{Hi: u.Hi.Mul(2), Lo: Horner(u.Hi, 2, 4./3).MulAdd(u.Hi.Square(), u.Lo.Mul(2))}.Tight(), gap)
		exponent := z.Scale(-0.5).Mul(z).Sub(gamma.Deviance(Exactly(b), gap.Times(b), u.Scale(2))).Add(peak)

		term := ExpTimes(exponent.Finite().Retight(), normal.ErfcxPair(z.Hi.Mul(math.Sqrt2/2)).Round().Mul(stretch.MulAdd(1.0/8, 9.0/8)))
		tau, total, stretch = tau.Sub(spacing), total.Add(term), stretch.Add(stretch.MulAdd(pace, pace))
		return tau.Greater(0).Or(term.Greater(total.Mul(negligible / 8)))
	})
	return ExpTimes(Exactly(lift.Neg()), total.Mul(Magnification))
}
