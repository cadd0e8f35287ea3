package kernels

// A betaTarget asks for the point at which a beta tail is p. The unknown is
// u = log(x/y), as a pair: that holds x and y alike to full precision, however
// small either is.
type betaTarget struct{ p, a, b, side vec }

// farLogit is a |u| beyond which x, F and t have all overflowed or underflowed.
const farLogit = 4000

// asymptotes are log(a·B(a, b)) and log(b·B(a, b)). Far out, the logarithm of the
// lower tail is a·u less the first, and that of the upper −b·u less the second.
type asymptotes struct{ lower, upper pair }

func betaAsymptotes(a, b vec, scale pair) asymptotes {
	asymptote := func(a, b vec) pair {
		y := logNormal(a).sub(scale)
		// The start divides this by a, so its error must shrink with a.
		a.Less(0x1p-20).If(assigned(&y), func() { y = logFactorialNearZeros(a).sub(logRising(a, b)) })
		return y
	}
	return asymptotes{asymptote(a, b), asymptote(b, a)}
}

func (g betaTarget) start(far asymptotes) (u pair, pending vec) {
	a, b, lower := g.a, g.b, g.side.Greater(0)
	guess := cubeRootStart(a, b, ndtri(g.p).Mul(g.side))
	a.AtMost(b).Less(devianceStart).If(assigned(&guess), func() {
		logP, logQ := logOfSide(g.p, lower), logOfSide(g.p, lower.Not())
		a.AtMost(b).Less(0.3).If(assigned(&guess), func() {
			guess = smallShapeStart(a.AtMost(b), a.AtLeast(b), choose(a.Less(b), logQ, logP).round()).Xor(b.Sub(a).Sign())
		})
		// Each tail's logarithm is concave, and so lies below its asymptote. Where
		// those reach the target, they bracket the root.
		least, most := logP.add(far.lower).round().Div(a), logQ.add(far.upper).round().Div(b).Neg()
		guess = guess.AtLeast(least).AtMost(most)

		// Close to one of them, its next term does better.
		below, above := quickExp(least).Mul(a.Add(b).Div(a.Add(1))), quickExp(most.Neg()).Mul(a.Add(b).Div(b.Add(1)))
		next := below.AtMost(above)
		refined := below.Less(above).Select(least.Add(next.MulAdd(next, next)), most.Sub(next.MulAdd(next, next)))
		guess = next.Less(0.3).Select(refined, guess)
	})

	valid := positiveFinite(g.a).And(positiveFinite(g.b)).And(isProbability(g.p))
	inside := valid.And(g.p.Greater(0)).And(g.p.Less(1))
	end := g.p.Equal(g.side.Greater(0).Select(0, 1)).Select(-inf, inf)
	median := g.p.Equal(0.5).And(a.Equal(b)) // no search finds it if the shapes are tiny
	guess = median.Select(0, guess.AtMost(farLogit).AtLeast(-farLogit))
	return exactly(inside.Select(guess, valid.Select(end, nan))), flag(inside.AndNot(median))
}

// cubeRootStart takes the cube roots of the two gamma variates behind a beta
// variate as normal, after Paulson. It is infinite where that fails.
func cubeRootStart(a, b, z vec) vec {
	c, d := a.Mul(9).Inv(), b.Mul(9).Inv()
	meanA, meanB := c.SubFrom(1), d.SubFrom(1)
	denominator := z.Square().NegMulAdd(d, meanB.Square())
	spread := denominator.MulAdd(c, meanA.Square().Mul(d)).Sqrt()
	// For z < 0, take the same root of the quadratic in a form that needs no
	// positive denominator.
	up := z.Greater(0)
	top := up.Select(z.MulAdd(spread, meanA.Mul(meanB)), z.Square().NegMulAdd(c, meanA.Square()))
	bottom := up.Select(denominator, z.NegMulAdd(spread, meanA.Mul(meanB)))
	u := quickLog(top.Div(bottom)).MulAdd(3, quickLog(a).Sub(quickLog(b)))
	a.AtMost(b).Greater(0x1p10).If(assigned(&u), func() {
		u = logNormal(top.Div(bottom)).round().MulAdd(3, logNormal(a).sub(logNormal(b)).round())
	})
	return top.AtMost(bottom).Greater(0).Select(u, z.Sign().Or(inf))
}

// smallShapeStart is for the far side of a small shape, where the upper tail is
// that of a gamma variate w = −b·log y, about a·e^(−w)/(w + 1).
func smallShapeStart(a, b, logQ vec) vec {
	depth := quickLog(a).Sub(logQ).AtLeast(1)
	w := depth.Sub(roughLog(depth.MulAdd(0.7, 1))).Div(b)
	return w.MulAdd(0.5, roughLog(w))
}

func (g betaTarget) step(u pair, at betaPlace, t sloped) (next pair, pending vec) {
	x, y := at.x, at.y
	curve := g.a.Add(g.b).Mul(x).Mul(y).Neg()
	step, exact := t.stepToward(g.p, g.side, bend{at.lambda.hi, curve, curve.Mul(y.Sub(x)), curve.Mul(x.Mul(y).MulAdd(-6, 1))}, 0x1p-59)
	next = u.add(exactly(step)).retight()
	leaving := next.hi.Abs().Greater(farLogit)
	return next, flag(exact.Or(leaving).Not())
}

func betaOfLogit(u pair) vec {
	_, x, _ := placeOfOdds(oddsOfLogit(u))
	return x.round()
}

func fOfLogit(u pair, a, b vec) vec {
	return exp(u.add(logNormal(b).sub(logNormal(a))).finite().retight())
}
