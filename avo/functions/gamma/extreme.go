package gamma

import . "github.com/ogive-go/ogive/avo/formula"

// An extremeGamma has the shape count·unit, which may be too small for a float64.
type extremeGamma struct{ count, unit, rate Vec }

func (g extremeGamma) isTiny() Mask { return g.count.Less(1) }

// moved returns the shape moved inward.
func (g extremeGamma) moved() Vec {
	return g.count.Mul(g.isTiny().Select(Inward, 1/Inward)).Mul(g.unit)
}

// at returns the point for the moved shape. A huge shape takes y = rate·x along. Where
// neither factor has room for that, the exponent is too large by the excess.
func (g extremeGamma) at(x Vec) (p Point, excess Pair) {
	hasRoom := func(factor Vec) Mask { return factor.Greater(0x1p-900).AndNot(g.isTiny()) }
	byRate, byX := hasRoom(g.rate), hasRoom(x).AndNot(hasRoom(g.rate))
	p = Point{x.Mul(byX.Select(1/Inward, 1)), g.moved(), g.rate.Mul(byRate.Select(1/Inward, 1)), x.Const(0)}
	return p, LogInward(Flag(byRate.Or(byX).Or(g.isTiny()).Not())).Times(p.Shape)
}

var extremeGammaTail = Routine("ExtremeGammaTail", func(g extremeGamma, x Vec) Tail {
	p, excess := g.at(x)
	t := gammaSloped(p).Tail
	return Tail{Exponent: MovedBack(t.Exponent.Sub(excess), g.isTiny().Select(1, Inward), Flag(g.isTiny())), Factor: t.Factor}
})

// With a huge shape, y is either that very shape, where the density is in proportion to its
// root, or far in a tail.
var extremeGammaDensity = Routine("ExtremeGammaDensity", func(g extremeGamma, x Vec) Tail {
	p, excess := g.at(x)
	t := densityOfGamma(p.X, p.Shape, p.Rate, centreOfShape(p.Shape))
	isFar := t.Exponent.Hi.Less(-Inward)
	power := g.isTiny().Select(Flag(x.Greater(0)), -0.5)
	return Tail{Exponent: MovedBack(t.Exponent.Sub(excess), isFar.AndNot(g.isTiny()).Select(Inward, 1), power), Factor: t.Factor}
})

func (g extremeGamma) quantile(p, side Vec) Vec {
	x := gammaRoot(gammaTarget{RaisedTarget(p, g.isTiny().And(side.Less(0))), g.moved(), g.rate, side})
	return x.Mul(g.isTiny().Select(1, Inward))
}
