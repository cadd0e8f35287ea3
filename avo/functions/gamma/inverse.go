package gamma

import (
	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// A gammaTarget asks for the point at which a gamma tail is p. While an element
// is pending, its y is for rate 1; the last step divides by the rate.
type gammaTarget struct{ p, a, rate, side Vec }

// start is usually so close that one step finishes.
func (g gammaTarget) start() (y, pending Vec) {
	a, p := g.a, g.p

	// The 32nd root of y/a is 1 plus a fitted series in 1/a, with polynomials in η = z/√a.
	inverse := a.Inv()
	eta := normal.QuickNdtri(p).Mul(g.side).Mul(inverse.Sqrt())
	rows := coeff.Rows("gammaStart")
	series := Horner(eta, rows[len(rows)-1]...)
	for k := len(rows) - 2; k > 0; k-- {
		series = series.MulAdd(inverse, Horner(eta, rows[k]...))
	}
	excess := HornerByTwos(eta, rows[0]...).MulAdd(eta, series.Mul(inverse))
	for range 5 {
		excess = excess.Mul(excess.Add(2))
	}
	y = excess.MulAdd(a, a).AtMost(Largest)
	pending = p.Const(1)

	fitted := eta.Sub(1).Abs().Less(4).And(a.GreaterEq(0.4)).And(g.rate.Greater(0)).And(g.rate.AtLeast(a).Less(Inf))
	fitted.Not().If(Assigned(&y, &pending), func() {
		valid := PositiveFinite(a).And(PositiveFinite(g.rate)).And(IsProbability(p))
		y, pending = valid.Select(p.Equal(g.side.Greater(0).Select(0, 1)).Select(0, Inf), NaN), p.Const(0)
		valid.And(p.Greater(0)).And(p.Less(1)).If(Assigned(&y, &pending), func() { y, pending = g.startFarOut(eta) })
	})
	return y, pending
}

// startFarOut starts from the leading term of a tail. Only a < 170 gets here.
func (g gammaTarget) startFarOut(eta Vec) (y, pending Vec) {
	a, lower := g.a, g.side.Greater(0)
	logGamma := LogFactorialNearZeros(a)
	a.GreaterEq(StirlingStart).If(Assigned(&logGamma), func() {
		logA := Log(a).Tight()
		logGamma = logA.Mul(Sum(a, a.Const(0.5))).Sub(Exactly(a)).Add(LogSqrt2Pi.Like(a)).PlusSmall(StirlingError(a))
	})

	// P ≈ y^a/Γ(a + 1), which is exact to rounding for a tiny y.
	u := LogOfSide(g.p, lower).Add(logGamma).Tight().Over(a)
	r := Exp(u)
	y = r.Div(r.Div(a.Add(1)).SubFrom(1))
	tiny := u.Hi.Less(-40)
	tiny.If(Assigned(&y), func() { y = Exp(u.Sub(Log(g.rate))) })

	// Q ≈ (y + 1)^(a − 1)·e^(−y)/Γ(a).
	q := lower.Select(g.p.SubFrom(1), g.p)
	q.Less(a.Mul(0.3)).And(eta.Greater(0)).AndNot(tiny).If(Assigned(&y), func() {
		logQ := Log(q).Round()
		depth := Log(a).Round().Sub(logQ).Sub(logGamma.Hi)
		y = a.Less(1).Select(depth, a.MulSub(3, logQ))
		for range 3 {
			y = Log(y.Add(1)).Round().MulAdd(a.Sub(1), depth)
		}
	})
	return y, Flag(tiny.Not())
}

func (g gammaTarget) step(y Vec, t Sloped) (next, pending Vec) {
	step, exact := t.StepToward(g.p, g.side, Bend{First: g.a.Sub(y), Second: y.Neg(), Ratios: []Vec{y.Const(1), y.Const(1)}}, 0x1p-51)
	next = Growth(step).MulAdd(y, y)
	return exact.Select(next.Div(g.rate), next.AtMost(Largest)), Flag(exact.Not())
}
