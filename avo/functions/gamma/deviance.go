package gamma

import (
	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
)

// Deviance is y − a − a·log(y/a), given the gap y − a and that logarithm. It is the exponent by
// which a Poisson probability falls short of its peak. It is good to about 2⁻⁶¹ of its size, or
// to 2⁻⁵⁸ for a modest a. The gap, a and the result are tight.
var Deviance = Subroutine("Deviance", func(a, gap, logRatio Pair) Pair {
	d := gap.Sub(logRatio.Mul(a)).Finite()
	gap.Hi.Abs().Less(a.Hi.Mul(a.Hi.Less(devianceStart).Select(0x1p-20, 0x1p-3))).If(Assigned(&d), func() {
		// This is nearDeviance with the term s/3 as a pair.
		ratio := relativeGap(a, gap)
		third, s := ratio.Mul(Third.Like(a.Hi)), ratio.Round()
		rest := Horner(s.Square(), 1./5, 1./7, 1./9, 1./11, 1./13, 1./15, 1./17).MulAdd(s.MulSub(s, s), 1./3).MulSub(s.Square(), third.Lo)
		d = ratio.Mul(gap).Mul(OrderedSum(s.Const(1), third.Hi.Neg()).PlusSmall(rest).Tight())
	})
	return d.Tight()
})

// nearDeviance is for a y near a, where the terms cancel. With s = (y − a)/(y + a), what is
// left is (y − a)·s·(1 − (1 − s)(s/3 + s³/5 + …)). Its error is about 2⁻⁵³·|s| of its size.
func nearDeviance(a, gap Pair) Pair {
	ratio := relativeGap(a, gap)
	d, s := ratio.Mul(gap), ratio.Round()
	return Pair{Hi: d.Hi, Lo: d.Round().MulAdd(HornerByTwos(s.Square(), coeff.Rows("devianceSeries")[0]...).Mul(s.MulSub(s, s)), d.Lo)}.Tight()
}

// relativeGap is (y − a)/(y + a).
func relativeGap(a, gap Pair) Pair {
	mean := AddProduct(a.Hi, gap.Hi, 0.5)
	mean.Lo = gap.Lo.MulAdd(0.5, mean.Lo.Add(a.Lo))
	return gap.Scale(0.5).Div(mean)
}

// From this shape on, the terms of a Poisson probability's logarithm cancel by more than a pair
// can bear, and it is computed from the deviance.
const devianceStart = 1024

// ModestLogFactorial is log Γ(a + 1) for a up to devianceStart, to about 2⁻⁵⁴ absolutely.
var ModestLogFactorial = Subroutine("ModestLogFactorial", func(a Vec) (y Pair) {
	isWhole := a.Floor().Equal(a)
	y = Exactly(a.Const(0))
	isWhole.If(Assigned(&y), func() { y = WholeLgam(a.Add(1)) })
	isWhole.Not().If(Assigned(&y), func() {
		power, logA := OrderedSum(a, a.Const(0.5)), ModestLog(Exactly(a))
		rest := OrderedSum(a.Const(LogSqrt2Pi.Hi), StirlingTerm(a))
		y = logA.Mul(power).Sub(Exactly(a)).Add(rest).PlusSmall(LogSqrt2Pi.Lo)
		a.Less(0.5).If(Assigned(&y), func() { y = LogFactorial(a) })
	})
	return y
})

// LogPoisson is log(y^a·e^(−y)/Γ(a + 1)), for a ≥ 0 and y > 0, given log y and
// what ModestLogFactorial makes of a.
func LogPoisson(a Vec, y, logY, logFactorial Pair) Pair {
	e := logY.Times(a).Sub(y).Sub(logFactorial).Retight()
	a.GreaterEq(devianceStart).If(Assigned(&e), func() { e = logPoissonByStirling(Exactly(a), y, logY) })
	return e
}

var logPoissonByStirling = Subroutine("LogPoissonByStirling", func(a, y, logY Pair) Pair {
	logA := LogPair(a)
	peak := logA.Scale(0.5).Add(LogSqrt2Pi.Like(a.Hi)).PlusSmall(StirlingError(a.Hi))
	return Deviance(a, y.Sub(a).Retight(), logY.Sub(logA)).Add(peak).Finite().Tight().Neg()
})
