package kernels

// deviance is y − a − a·log(y/a), given the gap y − a and that logarithm. It is
// the exponent by which a Poisson probability falls short of its peak, and is
// good to about 2⁻⁶¹ of its size. The gap, a and the result are tight.
func deviance(a, gap, logRatio pair) pair {
	far := gap.sub(logRatio.mul(a))

	// Near y = a the terms cancel. With s = (y − a)/(y + a), what is left is
	// (y − a)·s·(1 − (1 − s)(s/3 + s³/5 + …)).
	mean := addProduct(a.hi, gap.hi, 0.5)
	mean.lo = gap.lo.MulAdd(0.5, mean.lo.Add(a.lo))
	s := gap.scale(0.5).div(mean)
	near := s.mul(gap)
	series := horner(s.hi.Square(), 1./3, 1./5, 1./7, 1./9).Mul(s.hi.MulSub(s.hi, s.hi))
	near.lo = near.hi.MulAdd(series, near.lo)

	return choose(s.hi.Abs().Less(0x1p-7), near, far.finite()).tight()
}

// logQuotient is log(y/a), for a quotient far from overflow and underflow.
func logQuotient(y, a pair) pair {
	q := y.hi.Mul(a.hi.Inv())
	return logNormal(q).plusSmall(q.NegMulAdd(a.lo, q.NegMulAdd(a.hi, y.hi).Add(y.lo)).Div(y.hi))
}

// logPoisson is log(y^a·e^(−y)/Γ(a + 1)), for a ≥ 0 and y > 0, given log y and
// what logFactorial makes of a.
func logPoisson(a vec, y, logY, logFactorial pair) pair {
	e := logY.times(a).sub(y).sub(logFactorial)
	a.GreaterEq(stirlingStart).If(assigned(&e), func() {
		logA := logNormal(a)
		peak := logA.scale(0.5).add(logSqrt2Pi.like(a)).plusSmall(stirlingError(a))
		e = deviance(exactly(a), y.sub(exactly(a)).retight(), logY.sub(logA)).add(peak).finite().tight().neg()
	})
	return e
}
