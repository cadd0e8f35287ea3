package kernels

// countedPoint is the point and the shapes for a count's tail or probability. A
// count outside the support gets shapes of 1, and the end of [0, 1] given by
// belowX if it lies below, and the other end if above.
func countedPoint(p vec, s shapes, valid, below, above mask, belowX float64) (vec, shapes) {
	one, outside := exactly(p.Const(1)), below.Or(above)
	x := valid.Select(below.Select(belowX, above.Select(1-belowX, p)), nan)
	return x, shapes{choose(outside, one, s.a), choose(outside, one, s.b)}
}

func isBinomial(n, p vec) mask { return isCount(n).And(isProbability(p)) }

// binomialAsBeta uses P(X > k) = I(k + 1, n − k) at p.
func binomialAsBeta(k, n, p, step vec) (vec, shapes) {
	return realBinomialAsBeta(k.Floor(), n, isCount(n).Select(p, nan), step)
}

func realBinomialAsBeta(k, n, p, step vec) (vec, shapes) {
	a := sum(k, step)
	return countedPoint(p, shapes{a, difference(n, k)}, isMean(n).And(isProbability(p)).And(isNumber(k)), a.hi.LessEq(0), k.GreaterEq(n), 1)
}

// binomialMass is given the exponent for the shapes k and n − k.
func binomialMass(k, n, p vec, exponent pair) tail {
	t := tail{exponent, k.Inv().Add(n.Sub(k).Inv())}
	whole := isBinomial(n, p).And(isCount(k)).And(k.LessEq(n))
	whole.And(k.Greater(0)).And(k.Less(n)).And(p.Greater(0)).And(p.Less(1)).Not().If(assigned(&t), func() {
		// What is left is all successes, all failures, or nothing.
		none := k.Equal(0)
		chance := none.Select(p.SubFrom(1), p)
		all := choose(none, log1p(exactly(p.Neg())), log(p)).times(n).finite().retight()
		possible := whole.And(none.Or(k.Equal(n))).And(chance.Greater(0).Or(n.Equal(0)))
		all = choose(n.Equal(0), exactly(p.Const(0)), all)
		t = tail{choose(possible, all, exactly(p.Const(-inf))), isBinomial(n, p).And(isNumber(k)).Select(1, nan)}
	})
	return t
}

func binomialStart(target, n, p, side vec) (search, vec) {
	q := p.SubFrom(1)
	// The Cornish–Fisher expansion, with its last term tamed for a small spread.
	z, spread := ndtri(target).Mul(side), n.Mul(p).Mul(q).Sqrt()
	third := z.Square().MulAdd(p.Mul(q).MulAdd(-2, -1), p.Mul(q).MulAdd(14, -2)).Mul(z).Div(spread.AtLeast(z.Abs()).Mul(72))
	guess := n.MulAdd(p, z.MulAdd(spread, z.MulSub(z, 1).MulAdd(q.Sub(p).Mul(1./6), third.Add(0.5))))
	return newSearch(guess, p.Const(1), p.Equal(0).Select(0, n.Abs()), target, side, isBinomial(n, p))
}

func isNegativeBinomial(n, p vec) mask { return positiveFinite(n).And(p.Greater(0)).And(p.LessEq(1)) }

// negativeBinomialAsBeta uses P(X ≤ k) = I(n, k + 1) at p.
func negativeBinomialAsBeta(k, n, p, step vec) (vec, shapes) {
	return realNegativeBinomialAsBeta(k.Floor(), n, p, step)
}

func realNegativeBinomialAsBeta(k, n, p, step vec) (vec, shapes) {
	b := sum(k, step)
	return countedPoint(p, shapes{exactly(n), b}, isNegativeBinomial(n, p).And(isNumber(k)), b.hi.LessEq(0), k.Equal(inf), 0)
}

// negativeBinomialMass is given the exponent for the shapes n and k.
func negativeBinomialMass(k, n, p vec, exponent pair) tail {
	t, valid := tail{exponent, k.Inv()}, isNegativeBinomial(n, p)
	valid.And(isCount(k)).And(k.Greater(0)).And(p.Less(1)).Not().If(assigned(&t), func() {
		t = tail{choose(k.Equal(0), log(p).times(n).finite().retight(), exactly(p.Const(-inf))), valid.And(isNumber(k)).Select(1, nan)}
	})
	return t
}

// negativeBinomialStart matches three moments with a shifted gamma variate, and
// takes its cube root as normal.
func negativeBinomialStart(target, n, p, side vec) (search, vec) {
	q := p.SubFrom(1)
	z, spread := ndtri(target).Mul(side), n.Mul(q).Sqrt().Div(p)
	sixth := q.Add(1).Div(n.Mul(q).Sqrt().Mul(6)).AtMost(1) // of the skewness
	s := z.Sub(sixth).Mul(sixth).AtLeast(-1)
	guess := horner(s, 1, 1, 1./3).Mul(s).Div(sixth).MulAdd(spread, n.Mul(q).Div(p).Add(0.5))
	miss := spread.Mul(sixth.Square()).Mul(z.MulAdd(z, 1)).Mul(0.1).AtMost(largest)
	return newSearch(guess, isNumber(miss).Select(miss, 1), p.Equal(1).Select(0, inf), target, side, isNegativeBinomial(n, p))
}
