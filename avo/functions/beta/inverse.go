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
		a.Less(0x1p-20).Rarely(Assigned(&y), func() { y = gamma.LogFactorialNearZeros(a).Sub(logRising(a, b)) })
		return y
	}
	return asymptotes{asymptote(a, b), asymptote(b, a)}
}

func (g betaTarget) start(far asymptotes) (u Pair, pending Vec) {
	a, b, lower := g.a, g.b, g.side.Greater(0)
	guess := cubeRootStart(a, b, normal.QuickNdtri(g.p).Mul(g.side), far)
	a.AtMost(b).Less(devianceStart).If(Assigned(&guess), func() {
		own, other := QuickLog(g.p.Mul(0x1p60)).Sub(60*math.Ln2), QuickLog(g.p.SubFrom(1))
		logP, logQ := Exactly(lower.Select(own, other)), Exactly(lower.Select(other, own))
		a.AtMost(b).Less(roughShape).If(Assigned(&logP, &logQ), func() { logP, logQ = LogOfSide(g.p, lower), LogOfSide(g.p, lower.Not()) })
		a.AtMost(b).Less(0.3).If(Assigned(&guess), func() {
			guess = smallShapeStart(a.AtMost(b), a.AtLeast(b), Choose(a.Less(b), logQ, logP).Round()).Xor(b.Sub(a).Sign())
		})
		// Each tail's logarithm is concave, and so lies below its asymptote. Where
		// those reach the target, they bracket the root.
		least, most := logP.Add(far.lower).Round().Mul(a.Inv()), logQ.Add(far.upper).Round().Mul(b.Inv()).Neg()
		guess = guess.AtLeast(least).AtMost(most)

		// Close to one of them, its next terms do better.
		isBelow := least.Sub(RoughLog(a.Add(1))).Less(most.Add(RoughLog(b.Add(1))).Neg())
		edge, flip := isBelow.Select(least, most), isBelow.Select(0, Bits(1<<63))
		offset, isClose := offAsymptote(edge.Xor(flip), isBelow.Select(a, b), a.Add(b))
		guess = isClose.Select(edge.Add(offset.Xor(flip)), guess)
	})

	valid := PositiveFinite(g.a).And(PositiveFinite(g.b)).And(IsProbability(g.p))
	inside := valid.And(g.p.Greater(0)).And(g.p.Less(1))
	end := g.p.Equal(g.side.Greater(0).Select(0, 1)).Select(-Inf, Inf)
	median := g.p.Equal(0.5).And(a.Equal(b)) // no search finds it if the shapes are tiny
	guess = median.Select(0, guess.AtMost(farLogit).AtLeast(-farLogit))
	return Exactly(inside.Select(guess, valid.Select(end, NaN))), Flag(inside.AndNot(median))
}

// offAsymptote is how far the root lies above the u at which the lower tail's asymptote reaches the
// target. That is a series in n = e^u·(a + b)/(a + 1). Two terms are exact, and the rest is fitted.
func offAsymptote(u, a, total Vec) (offset Vec, isClose Mask) {
	share := a.Add(1).Div(total)
	n := QuickExp(u).Div(share)
	second := a.Add(1).MulAdd(share, 1).Div(a.MulAdd(2, 4)).SubFrom(1).Mul(n)
	return second.Div(second.NegMulAdd(1.48, n.NegMulAdd(0.09, 1))).MulAdd(n, n), n.Less(0.3).And(second.Greater(-1))
}

// cubeRootStart takes the cube roots of the two gamma variates behind a beta
// variate as nearly normal, after Paulson. It is infinite where that fails.
func cubeRootStart(a, b, z Vec, far asymptotes) Vec {
	c, d := a.Inv().Mul(1./9), b.Inv().Mul(1./9)
	// These two fitted terms allow for the skewness and the kurtosis that are left.
	skew := c.Sub(d).Mul(RoughSqrt(c.Add(d))).Mul(z.MulSub(z, 1))
	kurtosis := a.Add(b).Inv().NegMulAdd(1./3, c.Add(d)).Mul(z.MulSub(z, 3).Mul(z))
	z = z.Add(kurtosis.NegMulAdd(0.04, skew.Mul(0.15)).AtMost(0.2).AtLeast(-0.2))
	meanA, meanB := c.SubFrom(1), d.SubFrom(1)
	denominator := z.Square().NegMulAdd(d, meanB.Square())
	spread := denominator.MulAdd(c, meanA.Square().Mul(d)).Sqrt()
	// For z < 0, take the same root of the quadratic in a form that needs no
	// positive denominator.
	up := z.Greater(0)
	top := up.Select(z.MulAdd(spread, meanA.Mul(meanB)), z.Square().NegMulAdd(c, meanA.Square()))
	bottom := up.Select(denominator, z.NegMulAdd(spread, meanA.Mul(meanB)))
	u := QuickLog(top.Div(bottom)).MulAdd(3, far.lower.Hi.Sub(far.upper.Hi).Add(far.lower.Lo.Sub(far.upper.Lo)))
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

func (g betaTarget) step(u Pair, x, y, lambda Vec, t Sloped) (next Pair, pending Vec) {
	product, gap := x.Mul(y), y.Sub(x)
	step, exact := t.StepToward(g.p, g.side, Bend{
		First: lambda, Second: g.a.Add(g.b).Mul(x).Mul(y).Neg(),
		Ratios: []Vec{gap, Horner(product, 1, -6), Horner(product, 1, -12).Mul(gap), Horner(product, 1, -30, 120)},
	}, 0x1p-59)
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
