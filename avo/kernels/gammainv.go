package kernels

import "github.com/ogive-go/ogive/avo/coeff"

// A gammaTarget asks for the point at which a gamma tail is p. While an element
// is pending, its y is for rate 1; the last step divides by the rate.
type gammaTarget struct{ p, a, rate, side vec }

// start is usually so close that one step finishes.
func (g gammaTarget) start() (y, pending vec) {
	a, p := g.a, g.p
	valid := positiveFinite(a).And(positiveFinite(g.rate)).And(isProbability(p))
	inside := valid.And(p.Greater(0)).And(p.Less(1))

	// log(y/a) is a fitted series in 1/a, with polynomials in η = z/√a.
	inverse := a.Inv()
	eta := ndtri(p).Mul(g.side).Mul(inverse.Sqrt())
	rows := coeff.Rows("gammaStart")
	series := horner(eta, rows[len(rows)-1]...)
	for k := len(rows) - 2; k > 0; k-- {
		series = series.MulAdd(inverse, horner(eta, rows[k]...))
	}
	y = exp(exactly(hornerByTwos(eta, rows[0]...).MulAdd(eta, series.Mul(inverse)))).Mul(a).AtMost(largest)
	pending = flag(inside)

	fitted := a.GreaterEq(0.4).And(eta.Greater(-3)).And(eta.Less(5))
	inside.AndNot(fitted).If(assigned(&y, &pending), func() { y, pending = g.startFarOut(eta) })
	end := p.Equal(g.side.Greater(0).Select(0, 1)).Select(0, inf)
	return inside.Select(y, valid.Select(end, nan)), pending
}

// startFarOut starts from the leading term of a tail. Only a < 170 gets here.
func (g gammaTarget) startFarOut(eta vec) (y, pending vec) {
	a, lower := g.a, g.side.Greater(0)
	logGamma := logFactorialNearZeros(a)
	a.GreaterEq(stirlingStart).If(assigned(&logGamma), func() {
		logA := logNormal(a).tight()
		logGamma = logA.mul(sum(a, a.Const(0.5))).sub(exactly(a)).add(logSqrt2Pi.like(a)).plusSmall(stirlingError(a))
	})

	// P ≈ y^a/Γ(a + 1), which is exact to rounding for a tiny y.
	u := logOfSide(g.p, lower).add(logGamma).tight().over(a)
	r := exp(u)
	y = r.Div(r.Div(a.Add(1)).SubFrom(1))
	tiny := u.hi.Less(-40)
	tiny.If(assigned(&y), func() { y = exp(u.sub(log(g.rate))) })

	// Q ≈ (y + 1)^(a − 1)·e^(−y)/Γ(a).
	q := lower.Select(g.p.SubFrom(1), g.p)
	q.Less(a.Mul(0.3)).And(eta.Greater(0)).AndNot(tiny).If(assigned(&y), func() {
		logQ := log(q).round()
		depth := log(a).round().Sub(logQ).Sub(logGamma.hi)
		y = a.Less(1).Select(depth, a.MulSub(3, logQ))
		for range 3 {
			y = logNormal(y.Add(1)).round().MulAdd(a.Sub(1), depth)
		}
	})
	return y, flag(tiny.Not())
}

func (g gammaTarget) step(y vec, t sloped) (next, pending vec) {
	step, exact := t.stepToward(g.p, g.side, bend{g.a.Sub(y), y.Neg(), y.Neg(), y.Neg()}, 0x1p-51)
	next = growth(step).MulAdd(y, y)
	return exact.Select(next.Div(g.rate), next.AtMost(largest)), flag(exact.Not())
}
