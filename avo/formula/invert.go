package formula

// The inverses work in a variable u in which the density is log-concave: log x
// for the gamma family, and logit x for the beta. Then the logarithm of either
// tail is concave too, and Newton's method on it converges from anywhere.

// A Bend holds the first four derivatives in u of the density's logarithm.
type Bend struct{ A, B, C, D Vec }

// StepToward is the change in u that takes the probability on a side to p, and
// whether that is exact to rounding.
//
// It is exact once the probability is nearly right, for then the series of the
// inverse function converges in five terms. From further off it is Halley's
// step on the tail's logarithm.
func (t Sloped) StepToward(p, side Vec, k Bend, resolution float64) (step Vec, exact Mask) {
	target, sign, factor := t.IsOn(side).Select(p, p.SubFrom(1)), t.Factor.Sign(), t.Factor.Abs()
	e := reduce(t.Exponent.Neg())
	m, scaled := e.mantissa(), e.scale(target)
	v := m.Lo.MulAdd(scaled, m.Hi.MulSub(scaled, factor)).Div(t.Slope).Xor(sign)

	// Each derivative, times the power of v that it comes with.
	a, b := k.A.Mul(v), k.B.Mul(v).Mul(v)
	c, d := k.C.Mul(v).Mul(v).Mul(v), k.D.Mul(v).Mul(v).Mul(v.Square())
	fifth := a.Square().MulAdd(a.Square().MulAdd(24./120, b.Mul(-46./120)), b.Square().MulAdd(7./120, a.Mul(c).MulAdd(11./120, d.Mul(-1./120))))
	fourth := a.MulAdd(a.Square().MulAdd(-6./24, b.Mul(7./24)), c.MulAdd(-1./24, fifth))
	third := a.Square().MulAdd(2./6, b.MulAdd(-1./6, fourth))
	step = a.MulAdd(-0.5, third).MulAdd(v, v)

	const close = 0x1p-9
	exact = a.Abs().Add(v.Abs()).Less(close).And(b.Abs().Less(close * close)).And(t.Exponent.Hi.Greater(-790))
	exact.Not().If(Assigned(&step), func() {
		miss := QuickLog(target.Mul(0x1p60)).Sub(QuickLog(factor.Mul(0x1p60))).Sub(t.Exponent.Hi).Sub(t.Exponent.Within(Inf).Lo)
		rate := t.Slope.Div(t.Factor)
		newton := miss.Div(rate)
		damping := newton.Mul(k.A.Sub(rate)).MulAdd(0.5, 1).AtLeast(0.5).AtMost(2)
		step = newton.Div(damping).AtLeast(-32).AtMost(32)
	})
	// A distribution may be narrower than the caller can resolve u.
	return step, exact.Or(step.Abs().Less(resolution))
}

// Growth is exp(step) − 1.
func Growth(step Vec) Vec {
	y := Horner(step, 1./2, 1./6, 1./24, 1./120).MulAdd(step.Square(), step)
	step.Abs().Greater(0x1p-8).If(Assigned(&y), func() { y = Expm1(Exactly(step)) })
	return y
}

// LogOfSide is the logarithm of the probability on the wanted side, given p for
// the other or the same.
func LogOfSide(p Vec, same Mask) Pair {
	return LogPair(Choose(same, Exactly(p), OrderedSum(p.Const(1), p.Neg())))
}
