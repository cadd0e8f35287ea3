package gamma

import . "github.com/ogive-go/ogive/avo/formula"

// Deviance is y − a − a·log(y/a), given the gap y − a and that logarithm. It is
// the exponent by which a Poisson probability falls short of its peak, and is
// good to about 2⁻⁶¹ of its size. The gap, a and the result are tight.
func Deviance(a, gap, logRatio Pair) Pair {
	far := gap.Sub(logRatio.Mul(a))

	// Near y = a the terms cancel. With s = (y − a)/(y + a), what is left is
	// (y − a)·s·(1 − (1 − s)(s/3 + s³/5 + …)).
	mean := AddProduct(a.Hi, gap.Hi, 0.5)
	mean.Lo = gap.Lo.MulAdd(0.5, mean.Lo.Add(a.Lo))
	s := gap.Scale(0.5).Div(mean)
	near := s.Mul(gap)
	series := Horner(s.Hi.Square(), 1./3, 1./5, 1./7, 1./9).Mul(s.Hi.MulSub(s.Hi, s.Hi))
	near.Lo = near.Hi.MulAdd(series, near.Lo)

	return Choose(s.Hi.Abs().Less(0x1p-7), near, far.Finite()).Tight()
}

// logQuotient is log(y/a), for a quotient far from overflow and underflow.
func logQuotient(y, a Pair) Pair {
	q := y.Hi.Mul(a.Hi.Inv())
	return LogNormal(q).PlusSmall(q.NegMulAdd(a.Lo, q.NegMulAdd(a.Hi, y.Hi).Add(y.Lo)).Div(y.Hi))
}

// LogPoisson is log(y^a·e^(−y)/Γ(a + 1)), for a ≥ 0 and y > 0, given log y and
// what logFactorial makes of a.
func LogPoisson(a Vec, y, logY, logFactorial Pair) Pair {
	e := logY.Times(a).Sub(y).Sub(logFactorial)
	a.GreaterEq(StirlingStart).If(Assigned(&e), func() { e = logPoissonByStirling(Exactly(a), y, logY) })
	return e
}

func logPoissonByStirling(a, y, logY Pair) Pair {
	logA := LogNormal(a.Hi)
	if !a.IsExact() {
		logA = LogPair(a)
	}
	peak := logA.Scale(0.5).Add(LogSqrt2Pi.Like(a.Hi)).PlusSmall(StirlingError(a.Hi))
	return Deviance(a, y.Sub(a).Retight(), logY.Sub(logA)).Add(peak).Finite().Tight().Neg()
}
