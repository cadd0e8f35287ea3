package kernels

// A move holds the factors that take two shapes inward, one of which at least is extreme.
type move struct{ a, b vec }

// Beside a tiny shape, a small one is raised too, and then the tails depend on their
// ratio alone. Beside a huge shape, a large one is lowered too, and then the distribution
// is normal.
func moveFor(a, b vec) move {
	factor := func(own, other vec) vec {
		isRaised := own.Less(0x1p-400).And(own.AtMost(other).Less(tinyShapes))
		isLowered := own.GreaterEq(0x1p450).And(own.AtLeast(other).GreaterEq(0x1p900))
		return isRaised.Select(inward, isLowered.Select(1/inward, 1))
	}
	return move{factor(a, b), factor(b, a)}
}

func (m move) raises() (a, b mask) { return m.a.Greater(1), m.b.Greater(1) }
func (m move) raisesAny() mask     { return m.a.AtLeast(m.b).Greater(1) }
func (m move) raisesBoth() mask    { return m.a.AtMost(m.b).Greater(1) }
func (m move) lowersAny() mask     { return m.a.AtMost(m.b).Less(1) }
func (m move) lowersBoth() mask    { return m.a.AtLeast(m.b).Less(1) }

// oddsPower is the power of inward by which the odds grow, for the gamma distribution beside
// a lowered shape to stay where it is.
func (m move) oddsPower() vec { return flag(m.b.Less(1)).Sub(flag(m.a.Less(1))) }

// farVariate is a value of that gamma distribution beyond which only the logarithm's
// leading term counts. There the odds stay, and the logarithm shrinks with the shape.
const farVariate = 0x1p700

// A movedPoint is a point for the moved shapes, and what movedBack needs for its results.
type movedPoint struct {
	point                            betaPoint
	stretch, tailPower, densityPower vec
}

// complete takes the place for the moved shapes, and 1 where that is far out beside a lowered shape.
func (m move) complete(place betaPlace, s shapes, far vec) movedPoint {
	scale := scaleOfBeta(s.a.hi, s.b.hi)
	// A normal distribution keeps its standard score if λ shrinks as the root of the shapes.
	score := place.lambda.hi.Abs().Div(s.a.hi.AtMost(s.b.hi).Sqrt())
	isCentral := m.lowersBoth().And(score.Less(0x1p45))
	place.lambda = place.lambda.scale(isCentral.Select(0x1p50, 1))
	return movedPoint{
		point:        betaPoint{place, s, scale},
		stretch:      far.Greater(0).Or(m.lowersBoth()).AndNot(isCentral).Select(inward, 1),
		tailPower:    flag(m.raisesAny().AndNot(m.raisesBoth())),
		densityPower: isCentral.Select(-0.5, flag(m.raisesAny())),
	}
}

var movedTail = routine("MovedTail", func(p movedPoint) tail {
	t := betaTail(p.point)
	return tail{movedBack(t.exponent, p.stretch, p.tailPower), t.factor}
})

func (p movedPoint) exponent() pair { return movedBack(p.point.exponent(), p.stretch, p.densityPower) }

// movedBeta is for x itself, which can be near enough to 0 for a huge b, but never to 1 for a huge a.
var movedBeta = routine("MovedBeta", func(x vec, s shapes) movedPoint {
	m := moveFor(s.a.hi, s.b.hi)
	isNear := m.oddsPower().Greater(0).And(x.Mul(s.b.hi).Less(farVariate))
	far := flag(m.lowersAny().AndNot(isNear))
	x, s = x.Mul(isNear.Select(inward, 1)), shapes{s.a.scale(m.a), s.b.scale(m.b)}
	return m.complete(placeBeta(x, s), s, far)
})

// placeRaised is the place with the given log odds. Raising a shape must leave the odds
// as they are, and the variable that would do so may not be a float64.
func (m move) placeRaised(logOdds pair, a, b vec, mark func(betaPlace) betaPlace) betaPlace {
	return mark(placeOfLogit(logOdds.add(logInward(m.oddsPower())).retight(), a, b))
}

var movedF = routine("MovedF", func(f vec, d fisher) movedPoint {
	m, d1, d2 := d.move()
	a, b := half(d1.Mul(m.a)), half(d2.Mul(m.b))
	power := m.oddsPower()
	isFar := power.Greater(0).And(d1.Mul(f).Greater(farVariate)).Or(power.Less(0).And(d2.Div(f).Greater(farVariate)))
	place := placeOfF(f.Mul(isFar.Select(m.b.Div(m.a), 1)), a, b)
	m.raisesAny().If(assigned(&place), func() {
		place = m.placeRaised(log(d1).add(log(f)).sub(log(d2)), a, b, markingF(f, a, b))
	})
	return m.complete(place, exactShapes(a, b), flag(isFar))
})

// move also returns the degrees, with stand-ins for those that are infinite.
func (d fisher) move() (m move, d1, d2 vec) {
	d1, d2 = d.d1.Equal(inf).Select(2*standInShape, d.d1), d.d2.Equal(inf).Select(2*standInShape, d.d2)
	return moveFor(d1, d2), d1, d2
}

var movedStudent = routine("MovedStudent", func(t, nu vec) movedPoint {
	a, m := t.Const(0.5), moveFor(t.Const(1), nu)
	b, size := half(nu.Mul(m.b)), t.Abs().AtLeast(nearlyZero)
	isFar := m.lowersAny().And(size.Square().Greater(farVariate))
	place := placeOfStudent(t.Mul(isFar.Select(0x1p-50, 1)), b)
	m.raisesAny().If(assigned(&place), func() {
		place = m.placeRaised(log(size).scale(2).sub(log(nu)), a, b, markingStudent(t, b))
	})
	return m.complete(place, exactShapes(a, b), flag(isFar))
})

// movedRoot is the log odds of a quantile, given the moved shapes. No quantile is far out.
var movedRoot = routine("MovedRoot", func(m move, g betaTarget) pair {
	a, b := m.raises()
	g.p = raisedTarget(g.p, a.AndNot(b).And(g.side.Less(0)).Or(b.AndNot(a).And(g.side.Greater(0))))
	u := betaRoot(g, scaleOfBeta(g.a, g.b))
	return movedBack(u, u.hi.Const(1), m.oddsPower())
})

// extremeLogBeta uses B ≈ (a + b)/ab for tiny shapes, and B ≈ Γ(a)/b^a for a huge b.
func extremeLogBeta(a, b vec) vec {
	m := moveFor(a, b)
	y := logBeta(a.Mul(m.a), b.Mul(m.b)).add(logInward(flag(m.raisesAny())))
	lopsided := logInward(flag(m.lowersAny())).times(a.AtMost(b))
	result := m.lowersBoth().Select(y.round().Mul(inward), y.sub(lopsided).round())
	return positiveFinite(a).And(positiveFinite(b)).Select(result, nan)
}
