package kernels

// An extremeGamma has the shape count·unit, which may be too small for a float64.
type extremeGamma struct{ count, unit, rate vec }

func (g extremeGamma) isTiny() mask { return g.count.Less(1) }

// moved returns the shape moved inward.
func (g extremeGamma) moved() vec {
	return g.count.Mul(g.isTiny().Select(inward, 1/inward)).Mul(g.unit)
}

// at returns the point for the moved shape. A huge shape takes y = rate·x along. Where
// neither factor has room for that, the exponent is too large by the excess.
func (g extremeGamma) at(x vec) (p gammaPoint, excess pair) {
	hasRoom := func(factor vec) mask { return factor.Greater(0x1p-900).AndNot(g.isTiny()) }
	byRate, byX := hasRoom(g.rate), hasRoom(x).AndNot(hasRoom(g.rate))
	p = gammaPoint{x.Mul(byX.Select(1/inward, 1)), g.moved(), g.rate.Mul(byRate.Select(1/inward, 1)), x.Const(0)}
	return p, logInward(flag(byRate.Or(byX).Or(g.isTiny()).Not())).times(p.shape)
}

var extremeGammaTail = routine("ExtremeGammaTail", func(g extremeGamma, x vec) tail {
	p, excess := g.at(x)
	t := gammaSloped(p).tail
	return tail{movedBack(t.exponent.sub(excess), g.isTiny().Select(1, inward), flag(g.isTiny())), t.factor}
})

// With a huge shape, y is either that very shape, where the density is in proportion to its
// root, or far in a tail.
var extremeGammaDensity = routine("ExtremeGammaDensity", func(g extremeGamma, x vec) tail {
	p, excess := g.at(x)
	t := densityOfGamma(p.x, p.shape, p.rate)
	isFar := t.exponent.hi.Less(-inward)
	power := g.isTiny().Select(flag(x.Greater(0)), -0.5)
	return tail{movedBack(t.exponent.sub(excess), isFar.AndNot(g.isTiny()).Select(inward, 1), power), t.factor}
})

func (g extremeGamma) quantile(p, side vec) vec {
	x := gammaRoot(gammaTarget{raisedTarget(p, g.isTiny().And(side.Less(0))), g.moved(), g.rate, side})
	return x.Mul(g.isTiny().Select(1, inward))
}
