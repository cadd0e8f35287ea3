package beta

import (
	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
)

// lgamAbsolute is log Γ(x) to about 2⁻⁵⁴ absolutely, for a normal x below 2⁴⁰,
// and to 2⁻⁶⁴ of its size from there.
var lgamAbsolute = Subroutine("LgamAbsolute", func(x Vec) Pair {
	small := x.Less(gamma.StirlingStart)
	stirling := OrderedSum(x.Neg(), x.Const(LogSqrt2Pi.Hi)).PlusSmall(gamma.StirlingError(x).Add(LogSqrt2Pi.Lo))
	// From 2⁵² on, x − 1/2 would round, so the half comes off in the low part.
	huge := x.GreaterEq(0x1p52)
	y := Log(x).Times(small.Select(-1, x.Sub(huge.Select(0, 0.5))))
	huge.Rarely(Assigned(&y), func() { y.Lo = Log(x).Round().MulAdd(-0.5, y.Lo) })
	return y.Add(Choose(small, gamma.LogFactorial(x), stirling))
})

// digammaRoughly is ψ(x), well enough to make up for the rounding of x.
func digammaRoughly(x Vec) Vec {
	return Log(x).Round().Sub(x.Add(1).Div(x.MulAdd(2, 1).Mul(x)))
}

// logBeta is log B(a, b), to about 2⁻⁵² absolutely while the smaller is below
// 2¹⁴, and to 2⁻⁶⁰ of its size from there. The result is tight.
var logBeta = Subroutine("LogBeta", func(a, b Vec) Pair {
	// Stirling's formula thrice. With a rational error term it needs no table, and
	// its linear terms cancel.
	power := func(x Vec) Pair { return ModestLog(Exactly(x)).Times(x.Sub(0.5)) }
	s := Sum(a, b)
	y := power(a).Add(power(b)).Sub(power(s.Hi))
	slope := ModestLog(Exactly(s.Hi)).Round().Add(1).Sub(roughInverse(s.Hi.Mul(2)))
	errors := s.Lo.NegMulAdd(slope, gamma.StirlingTerm(a).Sub(gamma.StirlingTerm(s.Hi)).Add(gamma.StirlingTerm(b)))
	y = y.Add(OrderedSum(a.Const(LogSqrt2Pi.Hi), errors)).PlusSmall(LogSqrt2Pi.Lo).Retight()

	a.AtMost(b).Less(0.25).Or(s.Hi.Greater(0x1p15)).If(Assigned(&y), func() { y = logBetaAnywhere(a, b) })
	return y
})

// roughInverse is 1/x within a seventh, read off its bits.
func roughInverse(x Vec) Vec { return x.Const(Bits(0x7fde << 48)).IntSub(x) }

var logBetaAnywhere = Subroutine("LogBetaAnywhere", func(a, b Vec) Pair {
	p, q := a.AtMost(b), b.AtLeast(a)
	s := OrderedSum(q, p)
	rise := lgamAbsolute(s.Hi).Sub(lgamAbsolute(q))
	rise.Lo = s.Lo.MulAdd(digammaRoughly(s.Hi), rise.Lo)

	q.Greater(0x1p14).If(Assigned(&rise), func() {
		// Cancel the large terms of the two Stirling series before evaluating them.
		growth := Log1p(Exactly(p).Over(q)).Mul(OrderedSum(q, q.Const(-0.5))).Sub(Exactly(p))
		rise = LogPair(s).Times(p).Add(growth).PlusSmall(gamma.StirlingError(s.Hi).Sub(gamma.StirlingError(q)))
	})
	return lgamAbsolute(p).Sub(rise).Retight()
})

func lbeta(a, b Vec) Vec {
	y := logBeta(a, b).Hi
	// B(1, b) is 1/b, and this keeps the zero at b = 1 exact.
	a.Equal(1).Or(b.Equal(1)).If(Assigned(&y), func() { y = Log(a.Mul(b)).Round().SubFrom(0) })
	return PositiveFinite(a).And(PositiveFinite(b)).Select(y, NaN)
}

// logRising is log(Γ(b + a)/Γ(b)) for a ≤ 1, with an error in proportion to a.
var logRising = Subroutine("LogRising", func(a, b Vec) Pair {
	// The series needs b ≥ 10. A smaller b moves up, which multiplies the ratio by
	// 1 + excess/rising, the product of the factors (b + a + j)/(b + j).
	const shift = 10
	shifted, factors := Exactly(b), Exactly(a.Const(0))
	b.Less(shift+1).If(Assigned(&shifted, &factors), func() {
		rising, excess := b.Add(shift-1), a
		for j := shift - 2; j >= 0; j-- {
			excess, rising = excess.MulAdd(b.Add(j).Add(a), rising.Mul(a)), rising.Mul(b.Add(j))
		}
		shifted, factors = Sum(b, b.Const(shift)), Log1p(Exactly(excess.Div(rising)))
	})

	w := OrderedSum(shifted.Hi, a.MulSub(0.5, 0.5)).PlusSmall(shifted.Lo)
	u, series := w.Hi.Inv().Square(), a.Const(0)
	rows := coeff.Rows("logRising")
	for k := len(rows) - 1; k >= 0; k-- {
		series = series.Add(Horner(a.Square(), rows[k]...)).Mul(u)
	}
	return LogPair(w).PlusSmall(series).Times(a).Sub(factors)
})
