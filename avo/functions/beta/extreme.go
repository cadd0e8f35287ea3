package beta

import . "github.com/ogive-go/ogive/avo/formula"

// A Move holds the factors that take two shapes inward, one of which at least is extreme.
type move struct{ A, B Vec }

// Beside a tiny shape, a small one is raised too, and then the tails depend on their
// ratio alone. Beside a huge shape, a large one is lowered too, and then the distribution
// is normal.
func moveFor(a, b Vec) move {
	factor := func(own, other Vec) Vec {
		isRaised := own.Less(0x1p-400).And(own.AtMost(other).Less(TinyShapes))
		isLowered := own.GreaterEq(0x1p450).And(own.AtLeast(other).GreaterEq(0x1p900))
		return isRaised.Select(Inward, isLowered.Select(1/Inward, 1))
	}
	return move{factor(a, b), factor(b, a)}
}

func (m move) Raises() (a, b Mask) { return m.A.Greater(1), m.B.Greater(1) }
func (m move) raisesAny() Mask     { return m.A.AtLeast(m.B).Greater(1) }
func (m move) RaisesBoth() Mask    { return m.A.AtMost(m.B).Greater(1) }
func (m move) lowersAny() Mask     { return m.A.AtMost(m.B).Less(1) }
func (m move) lowersBoth() Mask    { return m.A.AtLeast(m.B).Less(1) }

// oddsPower is the power of inward by which the odds grow, for the gamma distribution beside
// a lowered shape to stay where it is.
func (m move) oddsPower() Vec { return Flag(m.B.Less(1)).Sub(Flag(m.A.Less(1))) }

// farVariate is a value of that gamma distribution beyond which only the logarithm's
// leading term counts. There the odds stay, and the logarithm shrinks with the shape.
const farVariate = 0x1p700

// A movedPoint is a point for the moved shapes, and what movedBack needs for its results.
type movedPoint struct {
	point                            Point
	stretch, tailPower, densityPower Vec
}

// complete takes the place for the moved shapes, and 1 where that is far out beside a lowered shape.
func (m move) complete(place Place, s Shapes, far Vec) movedPoint {
	scale := Scale(s.A.Hi, s.B.Hi)
	// A normal distribution keeps its standard score if λ shrinks as the root of the shapes.
	score := place.lambda.Hi.Abs().Div(s.A.Hi.AtMost(s.B.Hi).Sqrt())
	isCentral := m.lowersBoth().And(score.Less(0x1p45))
	place.lambda = place.lambda.Scale(isCentral.Select(0x1p50, 1))
	return movedPoint{
		point:        Point{place, s, scale},
		stretch:      far.Greater(0).Or(m.lowersBoth()).AndNot(isCentral).Select(Inward, 1),
		tailPower:    Flag(m.raisesAny().AndNot(m.RaisesBoth())),
		densityPower: isCentral.Select(-0.5, Flag(m.raisesAny())),
	}
}

var movedTail = Routine("MovedTail", func(p movedPoint) Tail {
	t := TailAt(p.point.Spot())
	return Tail{Exponent: MovedBack(t.Exponent, p.stretch, p.tailPower), Factor: t.Factor}
})

func (p movedPoint) exponent() Pair {
	return MovedBack(p.point.Spot().Exponent, p.stretch, p.densityPower)
}

// movedBeta is for x itself, which can be near enough to 0 for a huge b, but never to 1 for a huge a.
var movedBeta = Routine("MovedBeta", func(x Vec, s Shapes) movedPoint {
	m := moveFor(s.A.Hi, s.B.Hi)
	isNear := m.oddsPower().Greater(0).And(x.Mul(s.B.Hi).Less(farVariate))
	far := Flag(m.lowersAny().AndNot(isNear))
	x, s = x.Mul(isNear.Select(Inward, 1)), Shapes{s.A.Scale(m.A), s.B.Scale(m.B)}
	return m.complete(placeShare(x, s), s, far)
})

// Raising a shape must leave the odds as they are, and the variable that would do so may not be a
// float64. So such a place comes from its log odds, and takes only its edges from the usual one.
var raisedPlace = Routine("RaisedPlace", func(m move, usual Place, logOdds Pair, a, b Vec) Place {
	place := placeLogit(logOdds.Add(LogInward(m.oddsPower())).Retight(), a, b)
	m.raisesAny().And(usual.lambda.Hi.Abs().Less(Inf)).Not().If(Assigned(&place), func() { place = usual })
	return place
})

var movedF = Routine("MovedF", func(f Vec, d F) movedPoint {
	m, d1, d2 := d.Move()
	a, b := Half(d1.Mul(m.A)), Half(d2.Mul(m.B))
	power := m.oddsPower()
	isFar := power.Greater(0).And(d1.Mul(f).Greater(farVariate)).Or(power.Less(0).And(d2.Div(f).Greater(farVariate)))
	far, logOdds := Flag(isFar), Log(d1).Add(Log(f)).Sub(Log(d2))
	return m.complete(raisedPlace(m, PlaceProduct(a, f.Mul(isFar.Select(m.B.Div(m.A), 1)), Exactly(a), b), logOdds, a, b), ExactShapes(a, b), far)
})

// Move also returns the degrees, with stand-ins for those that are infinite.
func (d F) Move() (m move, d1, d2 Vec) {
	d1, d2 = d.D1.Equal(Inf).Select(2*standInShape, d.D1), d.D2.Equal(Inf).Select(2*standInShape, d.D2)
	return moveFor(d1, d2), d1, d2
}

var movedStudent = Routine("MovedStudent", func(t, nu Vec) movedPoint {
	a, m := t.Const(0.5), moveFor(t.Const(1), nu)
	b, size := Half(nu.Mul(m.B)), t.Abs().AtLeast(NearlyZero)
	isFar := m.lowersAny().And(size.Square().Greater(farVariate))
	far, logOdds := Flag(isFar), Log(size).Scale(2).Sub(Log(nu))
	return m.complete(raisedPlace(m, placeStudent(t.Mul(isFar.Select(0x1p-50, 1)), b), logOdds, a, b), ExactShapes(a, b), far)
})

// movedRoot is the log odds of a quantile, given the moved shapes. No quantile is far out.
var movedRoot = Routine("MovedRoot", func(m move, g betaTarget) Pair {
	a, b := m.Raises()
	g.p = RaisedTarget(g.p, a.AndNot(b).And(g.side.Less(0)).Or(b.AndNot(a).And(g.side.Greater(0))))
	u := betaRoot(g, Scale(g.a, g.b))
	return MovedBack(u, u.Hi.Const(1), m.oddsPower())
})

// extremeLogBeta uses B ≈ (a + b)/ab for tiny shapes, and B ≈ Γ(a)/b^a for a huge b.
func extremeLogBeta(a, b Vec) Vec {
	m := moveFor(a, b)
	y := Exactly(logOfBeta(a.Mul(m.A), b.Mul(m.B))).Add(LogInward(Flag(m.raisesAny())))
	lopsided := LogInward(Flag(m.lowersAny())).Times(a.AtMost(b))
	result := m.lowersBoth().Select(y.Round().Mul(Inward), y.Sub(lopsided).Round())
	return PositiveFinite(a).And(PositiveFinite(b)).Select(result, NaN)
}
