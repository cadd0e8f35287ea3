package beta

import (
	"math"

	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// A betaTarget asks for the point at which a beta tail is p. The unknown is
// u = log(x/y), as a pair: that holds x and y alike to full precision, however
// small either is.
type betaTarget struct{ p, a, b, side Vec }

// farLogit is a |u| beyond which x, F and t have all overflowed or underflowed.
const farLogit = 4000

// From this shape on, a start can bear the error of QuickLog.
const roughShape = 0.125

// asymptotes are log(a·B(a, b)) and log(b·B(a, b)). Far out, the logarithm of the
// lower tail is a·u less the first, and that of the upper −b·u less the second.
type asymptotes struct{ lower, upper Pair }

func betaAsymptotes(a, b Vec, scale Pair) asymptotes {
	asymptote := func(a, b Vec) Pair {
		y := Exactly(QuickLog(a)).Sub(scale)
		// The start divides this by a, so its error must shrink with a.
		a.Less(roughShape).If(Assigned(&y), func() { y = Log(a).Sub(scale) })
		a.Less(0x1p-20).If(Assigned(&y), func() { y = gamma.LogFactorialNearZeros(a).Sub(logRising(a, b)) })
		return y
	}
	return asymptotes{asymptote(a, b), asymptote(b, a)}
}

func (g betaTarget) start(far asymptotes) (u Pair, pending Vec) {
	a, b, lower := g.a, g.b, g.side.Greater(0)
	guess := cubeRootStart(a, b, normal.Ndtri(g.p).Mul(g.side))
	a.AtMost(b).Less(devianceStart).If(Assigned(&guess), func() {
		own, other := QuickLog(g.p.Mul(0x1p60)).Sub(60*math.Ln2), QuickLog(g.p.SubFrom(1))
		logP, logQ := Exactly(lower.Select(own, other)), Exactly(lower.Select(other, own))
		a.AtMost(b).Less(roughShape).If(Assigned(&logP, &logQ), func() { logP, logQ = LogOfSide(g.p, lower), LogOfSide(g.p, lower.Not()) })
		a.AtMost(b).Less(0.3).If(Assigned(&guess), func() {
			guess = smallShapeStart(a.AtMost(b), a.AtLeast(b), Choose(a.Less(b), logQ, logP).Round()).Xor(b.Sub(a).Sign())
		})
		// Each tail's logarithm is concave, and so lies below its asymptote. Where
		// those reach the target, they bracket the root.
		least, most := logP.Add(far.lower).Round().Div(a), logQ.Add(far.upper).Round().Div(b).Neg()
		guess = guess.AtLeast(least).AtMost(most)

		// Close to one of them, its next term does better.
		below, above := QuickExp(least).Mul(a.Add(b).Div(a.Add(1))), QuickExp(most.Neg()).Mul(a.Add(b).Div(b.Add(1)))
		next := below.AtMost(above)
		refined := below.Less(above).Select(least.Add(next.MulAdd(next, next)), most.Sub(next.MulAdd(next, next)))
		guess = next.Less(0.3).Select(refined, guess)
	})

	valid := PositiveFinite(g.a).And(PositiveFinite(g.b)).And(IsProbability(g.p))
	inside := valid.And(g.p.Greater(0)).And(g.p.Less(1))
	end := g.p.Equal(g.side.Greater(0).Select(0, 1)).Select(-Inf, Inf)
	median := g.p.Equal(0.5).And(a.Equal(b)) // no search finds it if the shapes are tiny
	guess = median.Select(0, guess.AtMost(farLogit).AtLeast(-farLogit))
	return Exactly(inside.Select(guess, valid.Select(end, NaN))), Flag(inside.AndNot(median))
}

// cubeRootStart takes the cube roots of the two gamma variates behind a beta
// variate as normal, after Paulson. It is infinite where that fails.
func cubeRootStart(a, b, z Vec) Vec {
	c, d := a.Mul(9).Inv(), b.Mul(9).Inv()
	meanA, meanB := c.SubFrom(1), d.SubFrom(1)
	denominator := z.Square().NegMulAdd(d, meanB.Square())
	spread := denominator.MulAdd(c, meanA.Square().Mul(d)).Sqrt()
	// For z < 0, take the same root of the quadratic in a form that needs no
	// positive denominator.
	up := z.Greater(0)
	top := up.Select(z.MulAdd(spread, meanA.Mul(meanB)), z.Square().NegMulAdd(c, meanA.Square()))
	bottom := up.Select(denominator, z.NegMulAdd(spread, meanA.Mul(meanB)))
	u := QuickLog(top.Div(bottom)).MulAdd(3, QuickLog(a).Sub(QuickLog(b)))
	a.AtMost(b).Greater(0x1p10).If(Assigned(&u), func() {
		u = Log(top.Div(bottom)).Round().MulAdd(3, Log(a).Sub(Log(b)).Round())
	})
	return top.AtMost(bottom).Greater(0).Select(u, z.Sign().Or(Inf))
}

// smallShapeStart is for the far side of a small shape, where the upper tail is
// that of a gamma variate w = −b·log y, about a·e^(−w)/(w + 1).
func smallShapeStart(a, b, logQ Vec) Vec {
	depth := QuickLog(a).Sub(logQ).AtLeast(1)
	w := depth.Sub(RoughLog(depth.MulAdd(0.7, 1))).Div(b)
	return w.MulAdd(0.5, RoughLog(w))
}

func (g betaTarget) step(u Pair, at Place, t Sloped) (next Pair, pending Vec) {
	x, y := at.X, at.y
	curve := g.a.Add(g.b).Mul(x).Mul(y).Neg()
	step, exact := t.StepToward(g.p, g.side, Bend{A: at.lambda.Hi, B: curve, C: curve.Mul(y.Sub(x)), D: curve.Mul(x.Mul(y).MulAdd(-6, 1))}, 0x1p-59)
	next = u.Add(Exactly(step)).Retight()
	leaving := next.Hi.Abs().Greater(farLogit)
	return next, Flag(exact.Or(leaving).Not())
}

func betaOfLogit(u Pair) Vec {
	_, x, _ := placeOfOdds(oddsOfLogit(u))
	return x.Round()
}

func fOfLogit(u Pair, a, b Vec) Vec {
	return Exp(u.Add(Log(b).Sub(Log(a))).Finite().Retight())
}
