package formula

import "math"

// The inverses work in a variable u in which the density is log-concave: log x
// for the gamma family, and logit x for the beta. Then the logarithm of either
// tail is concave too, and Newton's method on it converges from anywhere.

// A Bend holds the first two derivatives in u of the density's logarithm, and the ratios of
// some further ones to the second.
type Bend struct {
	First, Second Vec
	Ratios        []Vec
}

// StepToward is the change in u that takes the probability on a side to p, and
// whether that is exact to rounding.
//
// It is exact once the probability is nearly right, for then a few terms of the inverse
// function's series suffice. The more derivatives a Bend has, the sooner that is. From
// further off it is Halley's step on the tail's logarithm.
func (t Sloped) StepToward(p, side Vec, k Bend, resolution float64) (step Vec, exact Mask) {
	target, sign, factor := t.IsOn(side).Select(p, p.SubFrom(1)), t.Factor.Sign(), t.Factor.Abs()
	e := reduce(t.Exponent.Neg())
	m, scaled := e.mantissa(), e.scale(target)
	v := m.Lo.MulAdd(scaled, m.Hi.MulSub(scaled, factor)).Div(t.Slope).Xor(sign)

	// Each derivative, times the power of v that it comes with.
	a, b := k.First.Mul(v), k.Second.Mul(v).Mul(v)
	derivatives, power := []Vec{a, b}, b
	for _, ratio := range k.Ratios {
		if power = power.Mul(v); ratio == v.Const(1) {
			derivatives = append(derivatives, power)
		} else {
			derivatives = append(derivatives, power.Mul(ratio))
		}
	}
	step = reversion(len(derivatives)).at(derivatives).MulAdd(v, v)

	// The first term left out is then below 2⁻⁵⁴.
	close := math.Exp2(-float64(56 / (len(derivatives) + 2)))
	exact = a.Abs().Add(v.Abs()).Less(close).And(b.Abs().Less(close * close)).And(t.Exponent.Hi.Greater(-790))
	exact.Not().If(Assigned(&step), func() {
		miss := QuickLog(target.Mul(0x1p60)).Sub(QuickLog(factor.Mul(0x1p60))).Sub(t.Exponent.Hi).Sub(t.Exponent.Within(Inf).Lo)
		rate := t.Slope.Div(t.Factor)
		newton := miss.Div(rate)
		damping := newton.Mul(k.First.Sub(rate)).MulAdd(0.5, 1).AtLeast(0.5).AtMost(2)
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
