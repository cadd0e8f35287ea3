package kernels

// A betaPlace describes a point x of the incomplete beta function, with
// y = 1 − x. Each distribution works out every field from its own variable, so
// that none inherits the rounding of another.
type betaPlace struct {
	x, y vec

	// lambda is a·y − b·x, which is a + b times the distance below the mean. It is
	// +Inf at or below the support, −Inf at or above it, and NaN if anything is
	// not valid; the other fields then mean nothing.
	lambda     pair
	logX, logY pair
}

// shapes are a and b. They have low parts because a sum such as k + 1 may round.
type shapes struct{ a, b pair }

// outside marks the lanes that are not strictly inside the support.
func (p betaPlace) outside(valid, below, above mask) betaPlace {
	p.lambda.hi = valid.Select(below.Select(inf, above.Select(-inf, p.lambda.hi)), nan)
	return p
}

// logComplement is log y, where y = 1 − x is a tight pair. For a tiny x, that
// pair has too few of its digits.
func logComplement(x, y pair) pair {
	result := logPair(y)
	x.hi.Less(0x1p-20).If(assigned(&result), func() { result = log1pTiny(x.neg()) })
	return result
}

func placeOfBeta(x vec, s shapes) betaPlace {
	y := orderedSum(x.Const(1), x.Neg())
	total := sum(s.a.hi, s.b.hi)
	lambda := exactly(total.lo.NegMulAdd(x, total.hi.NegMulAdd(x, s.a.hi))) // a − (a + b)·x
	total.hi.GreaterEq(2*devianceStart).If(assigned(&lambda), func() {
		// Where λ is small, both differences are exact.
		high := product(total.hi, x)
		lead := difference(s.a.hi, high.hi)
		lambda = difference(lead.hi, high.lo).plusSmall(lead.lo).sub(product(total.lo, x).add(product(s.b.lo, x)))
		lambda = lambda.add(y.times(s.a.lo)).retight()
	})

	valid := positiveFinite(s.a.hi).And(positiveFinite(s.b.hi)).And(isNumber(x))
	return betaPlace{x, y.hi, lambda, log(x), logComplement(exactly(x), y)}.outside(valid, x.LessEq(0), x.GreaterEq(1))
}

// placeOfOdds is the point whose smaller odds, x/y or y/x, are r. The first holds
// where xSmaller does. It leaves lambda to the caller. The logarithm of r comes
// apart, as r may have underflowed.
func placeOfOdds(r, logR pair, xSmaller mask) (p betaPlace, x, y pair) {
	one := r.hi.Const(1)
	large := exactly(one).div(orderedSum(one, r.hi).plusSmall(r.lo))
	small := r.mul(large)
	logLarge := logComplement(small, large)
	logSmall := logR.add(logLarge)
	x, y = choose(xSmaller, small, large), choose(xSmaller, large, small)
	return betaPlace{
		x: x.round(), y: y.round(), logX: choose(xSmaller, logSmall, logLarge), logY: choose(xSmaller, logLarge, logSmall),
	}, x, y
}

// smallerOdds is u/v or v/u, whichever is at most 1, its logarithm, and where it
// is the first. If u or v is too large or too small to divide by, it comes from
// the logarithm of u/v.
func smallerOdds(u, v, logOdds pair) (r, logR pair, uSmaller mask) {
	uSmaller = u.hi.Less(v.hi)
	r = choose(uSmaller, u, v).div(choose(uSmaller, v, u))
	logR = logOdds.flip(uSmaller.Select(0, bits(1<<63))).retight()
	tame := u.hi.AtMost(v.hi).Greater(0x1p-900).And(u.hi.AtLeast(v.hi).Less(0x1p1010))
	tame.Not().If(assigned(&r), func() { r = expPair(logR).tight() })
	return r, logR, uSmaller
}

// placeOfModestOdds is the point with odds x/y = u/v. It is quicker than placeOfOdds,
// but good only where it says so. That takes a modest first shape, because log x
// cancels as x nears 1. It leaves lambda to the caller.
func placeOfModestOdds(u pair, v, first, second vec) (p betaPlace, good mask) {
	r := u.over(v)
	onePlus := sum(v.Const(1), r.hi).plusSmall(r.lo)
	y := onePlus.hi.Inv()
	x := r.hi.Mul(y)
	p.x = x.NegMulAdd(onePlus.lo, x.NegMulAdd(onePlus.hi, r.hi).Add(r.lo)).MulAdd(y, x)
	p.y = y.NegMulAdd(onePlus.lo, y.NegMulAdd(onePlus.hi, 1)).MulAdd(y, y)
	logOnePlus := logNormal(onePlus.hi)
	logOnePlus.lo = onePlus.lo.MulAdd(y, logOnePlus.lo)
	p.logX, p.logY = logPair(r).sub(logOnePlus), logOnePlus.neg()

	// A NaN anywhere reaches r, and fails both tests.
	least := r.hi.AtMost(first).AtMost(second)
	most := r.hi.Mul(0x1p-200).AtLeast(first.Mul(1 / devianceStart)).AtLeast(second.Mul(0x1p-46))
	return p, least.Greater(0x1p-200).And(most.Less(1))
}

// placeOfProduct is the point with odds u·v/b, for a positive u and v. Then
// λ = y·(a − u·v). Whatever is unusual goes through mark, which finds the edges.
func placeOfProduct(u, v vec, a pair, b vec, mark func(betaPlace) betaPlace) betaPlace {
	w := product(u, v)
	p, good := placeOfModestOdds(w, b, a.hi, b)
	gap := u.NegMulAdd(v, a.hi)
	if !a.isExact() {
		gap = gap.Add(a.lo)
	}
	p.lambda = exactly(p.y.Mul(gap))
	good.Not().If(assigned(&p), func() {
		var y pair
		p, _, y = placeOfOdds(smallerOdds(w, exactly(b), log(u).add(log(v)).sub(logNormal(b))))
		gap := a.sub(w).retight()
		p.lambda = y.mul(gap).tight()
		y.hi.Less(0x1p-900).Or(w.hi.Greater(0x1p1010)).If(assigned(&p.lambda), func() {
			// y may have underflowed, or w overflowed. If λ still cancels, x is 1.
			p.lambda = choose(gap.hi.Abs().Less(a.hi), gap.div(w).times(b).tight(), exactly(a.hi.MulSub(p.y, b.Mul(p.x))))
			p.lambda = choose(w.hi.Less(a.hi.Mul(0.5)), exactly(b.Div(w.hi).MulSub(a.hi, b)), p.lambda)
		})
		p = mark(p)
	})
	return p
}

func placeOfF(f, a, b vec) betaPlace { return placeOfProduct(a, f, exactly(a), b, markingF(f, a, b)) }

func markingF(f, a, b vec) func(betaPlace) betaPlace {
	return func(p betaPlace) betaPlace {
		return p.outside(positiveFinite(a).And(positiveFinite(b)).And(isNumber(f)), f.LessEq(0), f.Equal(inf))
	}
}

// nearlyZero is a |t| that no t distribution can tell from 0.
const nearlyZero = 0x1p-600

// placeOfStudent is x = t²/(ν + t²), for the shapes 1/2 and b = ν/2.
func placeOfStudent(t, b vec) betaPlace {
	size := t.Abs().AtLeast(nearlyZero)
	return placeOfProduct(size.Mul(0.5), size, exactly(t.Const(0.5)), b, markingStudent(t, b))
}

func markingStudent(t, b vec) func(betaPlace) betaPlace {
	return func(p betaPlace) betaPlace {
		return p.outside(b.Greater(0).And(isNumber(t)), b.Less(0), t.Abs().AtLeast(b).Equal(inf))
	}
}

func oddsOfLogit(u pair) (r, logR pair, xSmaller mask) {
	logR = u.flip(u.hi.Neg().Sign())
	return expPair(logR).tight(), logR, u.hi.Less(0)
}

func placeOfLogit(u pair, a, b vec) betaPlace {
	p, x, y := placeOfOdds(oddsOfLogit(u))
	p.lambda = y.times(a).sub(x.times(b)).retight()
	return p
}

// From this size of the smaller shape on, the terms of the exponent cancel by
// more than a pair can bear, and it is computed from deviances.
const devianceStart = 0x1p12

// betaScale is −log B(a, b), or from devianceStart on, the exponent at the mean.
func betaScale(a, b vec) pair {
	y := logBeta(a, b).neg()
	a.AtMost(b).GreaterEq(devianceStart).If(assigned(&y), func() {
		s := sum(a, b)
		y = logNormal(a).add(logNormal(b)).sub(logPair(s)).scale(0.5).sub(logSqrt2Pi.like(a))
		y = y.plusSmall(stirlingError(s.hi).Sub(stirlingError(a)).Sub(stirlingError(b))).tight()
	})
	return y
}

// exponent is log(x^a·y^b/B(a, b)), the derivative of a tail in log(x/y).
func (p betaPlace) exponent(s shapes, scale pair) pair {
	a, b := s.a, s.b
	e := p.logX.times(a.hi).add(p.logY.times(b.hi))
	a.lo.Abs().Add(b.lo.Abs()).Greater(0).If(assigned(&e), func() {
		// The scale is for the rounded shapes. The slope of −log B in a is about log(1 + b/a).
		slope := func(logX pair, a, b vec) vec {
			ratio := b.Div(a).AtMost(largest)
			return logX.round().Add(ratio.Less(0x1p-26).Select(ratio, quickLog(ratio.Add(1))))
		}
		e.lo = a.lo.MulAdd(slope(p.logX, a.hi, b.hi), b.lo.MulAdd(slope(p.logY, b.hi, a.hi), e.lo))
	})
	a.hi.AtMost(b.hi).GreaterEq(devianceStart).If(assigned(&e), func() {
		logTotal := logPair(a.add(b).tight())
		e = deviance(a, p.lambda.neg(), p.logX.add(logTotal.sub(logPair(a))))
		e = e.add(deviance(b, p.lambda, p.logY.add(logTotal.sub(logPair(b))))).neg()
	})
	return e.add(scale).retight()
}
