package kernels

// fisher is the F distribution, which is the beta distribution at the odds d1·f/d2.
type fisher struct{ d1, d2 vec }

var (
	shapeOfF      = stage("ShapeOfDegrees", shortChain, shapeOfDegrees)
	placeF        = stage("PlaceF", manyBranches, placeOfF)
	limitExponent = stage("FLimitExponent", shortChain, fLimitExponent)
	densityOfF    = stage("FDensity", shortChain, func(f, a, b vec, exponent pair, d fisher) tail {
		return fLimitDensity(fDensity(f, a, b, exponent), f, d)
	})
	fAtLogit = stage("FOfLogit", manyValues, fOfLogit)
)

func (d fisher) at(f vec) betaPoint {
	a, b := shapeOfF(d.d1), shapeOfF(d.d2)
	scale := scaleOfBeta(a, b)
	return betaPoint{placeF(f, a, b), exactShapes(a, b), scale}
}

var (
	degreeRegimes = regimes{"Finite", "Infinite"}
	degreeRegime  = stage("DegreeRegime", shortChain, func(d fisher) vec {
		return d.d1.AtLeast(d.d2).Equal(inf).Select(degreeRegimes.named("Infinite"), degreeRegimes.named("Finite"))
	})
)

func (d fisher) tail(f, side vec, as finish) vec {
	t := betaTail(d.at(f))
	degreeRegimes.choose(degreeRegime(d)).when("Infinite", assigned(&t.exponent), func() { t.exponent = limitExponent(t.exponent, f, d) })
	return unlessExtreme(d.d1, d.d2, as.of(t, side), func() vec {
		t := movedTail(movedF(f, d))
		return as.of(tail{limitExponent(t.exponent, f, d), t.factor}, side)
	})
}

func (d fisher) density(f vec, as finish) vec {
	finished := func(s shapes, exponent pair) vec {
		return as.of(densityOfF(f, s.a.hi, s.b.hi, exponent, d), lowerSide(f))
	}
	p := d.at(f)
	return unlessExtreme(d.d1, d.d2, finished(p.shapes, p.exponent()), func() vec {
		moved := movedF(f, d)
		return finished(moved.point.shapes, moved.exponent())
	})
}

func (d fisher) quantile(p, side vec) vec {
	a, b := shapeOfF(d.d1), shapeOfF(d.d2)
	return unlessExtreme(d.d1, d.d2, fAtLogit(betaRoot(betaTarget{p, a, b, side}, scaleOfBeta(a, b)), a, b), func() vec {
		m, d1, d2 := d.move()
		u := movedRoot(m, betaTarget{p, half(d1.Mul(m.a)), half(d2.Mul(m.b)), side})
		return exp(u.add(log(d2).sub(log(d1))).finite().retight())
	})
}
