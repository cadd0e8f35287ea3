package kernels

// The inverses work in a variable u in which the density is log-concave: log x
// for the gamma family, and logit x for the beta. Then the logarithm of either
// tail is concave too, and Newton's method on it converges from anywhere.

// A bend holds the first four derivatives in u of the density's logarithm.
type bend struct{ a, b, c, d vec }

// stepToward is the change in u that takes the probability on a side to p, and
// whether that is exact to rounding.
//
// It is exact once the probability is nearly right, for then the series of the
// inverse function converges in five terms. From further off it is Halley's
// step on the tail's logarithm.
func (t sloped) stepToward(p, side vec, k bend, resolution float64) (step vec, exact mask) {
	target, sign, factor := t.isOn(side).Select(p, p.SubFrom(1)), t.factor.Sign(), t.factor.Abs()
	e := reduce(t.exponent.neg())
	m, scaled := e.mantissa(), e.scale(target)
	v := m.lo.MulAdd(scaled, m.hi.MulSub(scaled, factor)).Div(t.slope).Xor(sign)

	// Each derivative, times the power of v that it comes with.
	a, b := k.a.Mul(v), k.b.Mul(v).Mul(v)
	c, d := k.c.Mul(v).Mul(v).Mul(v), k.d.Mul(v).Mul(v).Mul(v.Square())
	fifth := a.Square().MulAdd(a.Square().MulAdd(24./120, b.Mul(-46./120)), b.Square().MulAdd(7./120, a.Mul(c).MulAdd(11./120, d.Mul(-1./120))))
	fourth := a.MulAdd(a.Square().MulAdd(-6./24, b.Mul(7./24)), c.MulAdd(-1./24, fifth))
	third := a.Square().MulAdd(2./6, b.MulAdd(-1./6, fourth))
	step = a.MulAdd(-0.5, third).MulAdd(v, v)

	const close = 0x1p-9
	exact = a.Abs().Add(v.Abs()).Less(close).And(b.Abs().Less(close * close)).And(t.exponent.hi.Greater(-790))
	exact.Not().If(assigned(&step), func() {
		miss := quickLog(target.Mul(0x1p60)).Sub(quickLog(factor.Mul(0x1p60))).Sub(t.exponent.hi).Sub(t.exponent.within(inf).lo)
		rate := t.slope.Div(t.factor)
		newton := miss.Div(rate)
		damping := newton.Mul(k.a.Sub(rate)).MulAdd(0.5, 1).AtLeast(0.5).AtMost(2)
		step = newton.Div(damping).AtLeast(-32).AtMost(32)
	})
	// A distribution may be narrower than the caller can resolve u.
	return step, exact.Or(step.Abs().Less(resolution))
}

// growth is exp(step) − 1.
func growth(step vec) vec {
	y := horner(step, 1./2, 1./6, 1./24, 1./120).MulAdd(step.Square(), step)
	step.Abs().Greater(0x1p-8).If(assigned(&y), func() { y = expm1(exactly(step)) })
	return y
}

// logOfSide is the logarithm of the probability on the wanted side, given p for
// the other or the same.
func logOfSide(p vec, same mask) pair {
	x := choose(same, exactly(p), orderedSum(p.Const(1), p.Neg()))
	return log(x.hi).plusSmall(x.lo.Div(x.hi))
}
