package beta

import (
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/gamma"
)

// From this size of the smaller shape on, the terms of the exponent cancel by
// more than a pair can bear, and it is computed from deviances.
const devianceStart = 0x1p12

// betaScale is −log B(a, b), or from devianceStart on, the exponent at the mean.
var betaScale = Subroutine("ScaleOfShapes", func(a, b Vec) (y Pair) {
	// Counts have a table, which is several times as quick.
	tabled := areTabled(a, b)
	y = Exactly(a.Const(0))
	tabled.If(Assigned(&y), func() {
		larger, smaller := gamma.WholeLgam(a.AtLeast(b)), gamma.WholeLgam(a.AtMost(b))
		y = gamma.WholeLgam(a.Add(b)).SubSmaller(larger).SubSmaller(smaller)
	})
	tabled.Not().If(Assigned(&y), func() {
		y = logBeta(a, b).Neg()
		a.AtMost(b).GreaterEq(devianceStart).If(Assigned(&y), func() {
			s := Sum(a, b)
			y = Log(a).Add(Log(b)).Sub(LogPair(s)).Scale(0.5).Sub(LogSqrt2Pi.Like(a))
			y = y.PlusSmall(gamma.StirlingError(s.Hi).Sub(gamma.StirlingError(a)).Sub(gamma.StirlingError(b))).Tight()
		})
	})
	return y
})

func areTabled(a, b Vec) Mask {
	return a.Floor().Equal(a).And(b.Floor().Equal(b)).And(a.AtMost(b).Greater(0)).And(a.Add(b).LessEq(gamma.LargestTabled))
}

// With s = a + b, Stirling's formula makes the exponent
//
//	a·log(x·s/a) + b·log(y·s/b) + ½·log(ab/2πs) − the three error terms,
//
// which takes three logarithms in place of five. A centre holds the factors of x and y, and the
// rest as a scale. Other methods want log x and log y themselves, so for shapes that may need
// those the factors are 1.
type centre struct {
	ofX, ofY Vec
	scale    Pair
}

func centreOf(a, b Vec) centre {
	c := centre{a.Const(1), a.Const(1), Exactly(a.Const(0))}
	isModest := a.AtMost(b).GreaterEq(0.5).And(a.Add(b).Less(devianceStart)).AndNot(areTabled(a, b))
	isModest.If(Assigned(&c), func() {
		s, product := Sum(a, b), a.Mul(b)
		spread := product.Div(s.Hi)
		inverse := spread.Inv()
		c.ofX, c.ofY = b.Mul(inverse), a.Mul(inverse)
		// The factors are rounded, and this makes up for it.
		lost := a.NegMulAdd(c.ofX, s.Hi).Add(s.Lo).MulAdd(a, b.NegMulAdd(c.ofY, s.Hi).Add(s.Lo).Mul(b)).Div(s.Hi)
		errors := gamma.StirlingTerm(a).Sub(gamma.StirlingTerm(s.Hi)).Add(gamma.StirlingTerm(b))
		c.scale = ModestLog(Exactly(spread)).Scale(0.5).Sub(OrderedSum(a.Const(LogSqrt2Pi.Hi), errors)).PlusSmall(lost.Sub(LogSqrt2Pi.Lo))
	})
	isModest.Not().If(Assigned(&c.scale), func() { c.scale = betaScale(a, b) })
	return c
}

func centredLogs(x, ofX, ofY Vec) (logX, logY Pair) {
	logX, logY = ModestLog(Product(x, ofX)), ModestLog(OrderedSum(x.Const(1), x.Neg()).Times(ofY))
	x.Less(0x1p-20).If(Assigned(&logX, &logY), func() {
		logX = Choose(x.Less(0x1p-900), Log(x).Add(Log(ofX)), logX)
		logY = Choose(ofY.Equal(1), Log1pTiny(Exactly(x.Neg())), logY)
	})
	return logX, logY
}
