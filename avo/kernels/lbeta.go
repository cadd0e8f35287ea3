package kernels

import "github.com/ogive-go/ogive/avo/coeff"

// lgamAbsolute is log Γ(x) to about 2⁻⁵⁴ absolutely, for a normal x below 2⁴⁰,
// and to 2⁻⁶⁸ of its size from there.
func lgamAbsolute(x vec) pair {
	small := x.Less(stirlingStart)
	stirling := orderedSum(x.Neg(), x.Const(logSqrt2Pi.hi)).plusSmall(stirlingError(x).Add(logSqrt2Pi.lo))
	// From 2⁵² on, x − 1/2 would round, so the half comes off in the low part.
	huge := x.GreaterEq(0x1p52)
	y := logNormal(x).times(small.Select(-1, x.Sub(huge.Select(0, 0.5))))
	huge.If(assigned(&y), func() { y.lo = logNormal(x).round().MulAdd(-0.5, y.lo) })
	return y.add(choose(small, logFactorial(x), stirling))
}

// digammaRoughly is ψ(x), well enough to make up for the rounding of x.
func digammaRoughly(x vec) vec {
	return logNormal(x).round().Sub(x.Add(1).Div(x.MulAdd(2, 1).Mul(x)))
}

// logBeta is log B(a, b), to about 2⁻⁵² absolutely while the smaller is below
// 2¹⁴, and to 2⁻⁶⁰ of its size from there. The result is tight.
func logBeta(a, b vec) pair {
	// Stirling's formula thrice. With a rational error term it needs no table, and
	// its linear terms cancel.
	errorTerm := func(x vec) vec { return rational(x, "stirlingRational") }
	power := func(x vec) pair { return logNormal(x).times(x.Sub(0.5)) }
	s := sum(a, b)
	y := power(a).add(power(b)).sub(power(s.hi))
	slope := logNormal(s.hi).round().Add(1).Sub(roughInverse(s.hi.Mul(2)))
	errors := s.lo.NegMulAdd(slope, errorTerm(a).Sub(errorTerm(s.hi)).Add(errorTerm(b)))
	y = y.add(orderedSum(a.Const(logSqrt2Pi.hi), errors)).plusSmall(logSqrt2Pi.lo).retight()

	a.AtMost(b).Less(0.25).Or(s.hi.Greater(0x1p17)).If(assigned(&y), func() { y = logBetaAnywhere(a, b) })
	return y
}

// roughInverse is 1/x within a seventh, read off its bits.
func roughInverse(x vec) vec { return x.Const(bits(0x7fde << 48)).IntSub(x) }

func logBetaAnywhere(a, b vec) pair {
	p, q := a.AtMost(b), b.AtLeast(a)
	s := orderedSum(q, p)
	rise := lgamAbsolute(s.hi).sub(lgamAbsolute(q))
	rise.lo = s.lo.MulAdd(digammaRoughly(s.hi), rise.lo)

	q.Greater(0x1p14).If(assigned(&rise), func() {
		// Cancel the large terms of the two Stirling series before evaluating them.
		growth := log1p(exactly(p).over(q)).mul(orderedSum(q, q.Const(-0.5))).sub(exactly(p))
		rise = logPair(s).times(p).add(growth).plusSmall(stirlingError(s.hi).Sub(stirlingError(q)))
	})
	return lgamAbsolute(p).sub(rise).retight()
}

func lbeta(a, b vec) vec {
	y := logBeta(a, b).hi
	// B(1, b) is 1/b, and this keeps the zero at b = 1 exact.
	a.Equal(1).Or(b.Equal(1)).If(assigned(&y), func() { y = logNormal(a.Mul(b)).round().SubFrom(0) })
	return positiveFinite(a).And(positiveFinite(b)).Select(y, nan)
}

// logRising is log(Γ(b + a)/Γ(b)) for a ≤ 1, with an error in proportion to a.
func logRising(a, b vec) pair {
	// The series needs b ≥ 10. A smaller b moves up, which multiplies the ratio by
	// 1 + excess/rising, the product of the factors (b + a + j)/(b + j).
	const shift = 10
	shifted, factors := exactly(b), exactly(a.Const(0))
	b.Less(shift+1).If(assigned(&shifted, &factors), func() {
		rising, excess := b.Add(shift-1), a
		for j := shift - 2; j >= 0; j-- {
			excess, rising = excess.MulAdd(b.Add(j).Add(a), rising.Mul(a)), rising.Mul(b.Add(j))
		}
		shifted, factors = sum(b, b.Const(shift)), log1p(exactly(excess.Div(rising)))
	})

	w := orderedSum(shifted.hi, a.MulSub(0.5, 0.5)).plusSmall(shifted.lo)
	u, series := w.hi.Inv().Square(), a.Const(0)
	rows := coeff.Rows("logRising")
	for k := len(rows) - 1; k >= 0; k-- {
		series = series.Add(horner(a.Square(), rows[k]...)).Mul(u)
	}
	return logPair(w).plusSmall(series).times(a).sub(factors)
}
