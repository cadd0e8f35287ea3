package gamma

import . "github.com/ogive-go/ogive/avo/formula"

// Deviance is y − a − a·log(y/a), given the gap y − a and that logarithm. It is
// the exponent by which a Poisson probability falls short of its peak, and is
// good to about 2⁻⁶¹ of its size. The gap, a and the result are tight.
func Deviance(a, gap, logRatio Pair) Pair {
	near, s := nearDeviance(a, gap, 4)
	return Choose(s.Abs().Less(0x1p-7), near, gap.Sub(logRatio.Mul(a)).Finite()).Tight()
}

// nearDeviance is for a y near a, where the terms cancel. With s = (y − a)/(y + a), what is
// left is (y − a)·s·(1 − (1 − s)(s/3 + s³/5 + …)). Its error is about 2⁻⁵³·|s| of its size.
func nearDeviance(a, gap Pair, terms int) (d Pair, s Vec) {
	mean := AddProduct(a.Hi, gap.Hi, 0.5)
	mean.Lo = gap.Lo.MulAdd(0.5, mean.Lo.Add(a.Lo))
	ratio := gap.Scale(0.5).Div(mean)
	d, s = ratio.Mul(gap), ratio.Round()
	var odd []float64
	for k := range terms {
		odd = append(odd, 1/float64(2*k+3))
	}
	return Pair{Hi: d.Hi, Lo: d.Round().MulAdd(HornerByTwos(s.Square(), odd...).Mul(s.MulSub(s, s)), d.Lo)}, s
}

// logQuotient is log(y/a), for a quotient far from overflow and underflow.
func logQuotient(y, a Pair) Pair {
	q := y.Hi.Mul(a.Hi.Inv())
	return LogNormal(q).PlusSmall(q.NegMulAdd(a.Lo, q.NegMulAdd(a.Hi, y.Hi).Add(y.Lo)).Div(y.Hi))
}

// From this shape on, the terms of a Poisson probability's logarithm cancel by more than a pair
// can bear, and it is computed from the deviance.
const devianceStart = 1024

// ModestLogFactorial is log Γ(a + 1) for a up to devianceStart, to about 2⁻⁵⁴ absolutely.
func ModestLogFactorial(a Vec) (y Pair) {
	isWhole, isSmall := a.Floor().Equal(a), a.Less(StirlingStart)
	y = Exactly(a.Const(0))
	isWhole.If(Assigned(&y), func() { y = WholeLgam(a.Add(1)) })
	isSmall.AndNot(isWhole).If(Assigned(&y), func() { y = LogFactorial(a) })
	isSmall.Or(isWhole).Not().If(Assigned(&y), func() {
		logA := LogNormal(a)
		rest := OrderedSum(a.Neg(), a.Const(LogSqrt2Pi.Hi)).PlusSmall(StirlingError(a).Add(LogSqrt2Pi.Lo))
		y = logA.Mul(OrderedSum(a, a.Const(0.5))).Add(rest).Tight()
	})
	return y
}

// LogPoisson is log(y^a·e^(−y)/Γ(a + 1)), for a ≥ 0 and y > 0, given log y and
// what ModestLogFactorial makes of a.
func LogPoisson(a Vec, y, logY, logFactorial Pair) Pair {
	e := logY.Times(a).Sub(y).Sub(logFactorial).Retight()
	a.GreaterEq(devianceStart).If(Assigned(&e), func() { e = logPoissonByStirling(Exactly(a), y, logY) })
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
