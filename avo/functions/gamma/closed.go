package gamma

import (
	"math"

	"github.com/ogive-go/ogive/avo/coeff"
	. "github.com/ogive-go/ogive/avo/formula"
	"github.com/ogive-go/ogive/avo/functions/normal"
)

// χ² with a few whole degrees of freedom has a closed form. For a = n + f, with f = 0 or ½,
//
//	Q = erfc √y (if f = ½) + e^(−y)·y^f·Σ yʲ/Γ(j + f + 1), over j < n.
//
// With one degree, the quantile has one too.

const largestClosed = 8

var (
	closedSums     = coeff.Table("gammaClosed")
	closedNextTerm = coeff.Table("gammaClosedNext")

	// An unusual shape may be extreme, or not valid.
	shapeRegimes = Regimes{"Half", "Closed", "Other", "Unusual"}
	shapeRegime  = Stage("GammaShapeRegime", ShortChain, func(a Vec) Vec {
		is := shapeRegimes.Named
		isClosed := a.Add(a).AtMost(2 * largestClosed).Floor().Equal(a.Add(a))
		usual := isClosed.Select(a.Equal(0.5).Select(is("Half"), is("Closed")), is("Other"))
		return a.GreaterEq(TinyShapes).And(a.Less(HugeShapes/2)).Select(usual, is("Unusual"))
	})

	closedFormOf = Stage("ClosedForm", LongRows, newClosedForm)
	closedTail   = Stage("ClosedGammaTail", SideBySide, func(c closedForm, x, rate, nearSide, farSide Vec) Tail {
		return c.tail(x, rate, nearSide, farSide).Tail
	})
	closedSloped = Stage("ClosedGammaSloped", SideBySide, func(c closedForm, y Vec) Sloped {
		return c.tail(y, y.Const(1), LowerSide(y), UpperSide(y))
	})
	halfShapeValue    = Stage("HalfShapeValue", ManyValues, valueOfHalfShape)
	halfShapeQuantile = Stage("HalfShapeQuantile", Interleaving(6, 2, 4), quantileOfHalfShape)
)

// A closedForm is a shape, the coefficients of its sum, and 1/Γ(a + 1). Below nearOne, the
// rounding errors of that sum would show in an upper tail, and could take it past 1.
type closedForm struct {
	a             Vec
	sum           struct{ c0, c1, c2, c3, c4, c5, c6, c7 Vec }
	next, nearOne Vec
}

func newClosedForm(a Vec) closedForm {
	index := a.MulAdd(2, 0x1p52-1)
	c := closedForm{a: a, next: closedNextTerm.Row(index).Column(0), nearOne: closedNextTerm.Row(index).Column(1)}
	for j, coefficient := range Assigned(&c.sum) {
		*coefficient = closedSums.Row(index).Column(j)
	}
	return c
}

// finished needs an upper tail past underflow only for its own logarithm.
func (c closedForm) finished(x, rate, side Vec, as Finish) Vec {
	farSide := LowerSide(x)
	if as == AsLog {
		farSide = side
	}
	return as.Of(closedTail(c, x, rate, as.NearSide(side), farSide), side)
}

func (c closedForm) tail(x, rate, nearSide, farSide Vec) Sloped {
	g := Point{x, c.a, rate, x.Const(0)}
	// Beyond this y, only its logarithm can be wanted, and the factor does not show in that.
	y, isHalf := g.y().Hi.AtMost(0x1p100), c.a.Floor().Less(c.a)
	coefficients, upper := Assigned(&c.sum), x.Const(0)
	for j := range coefficients {
		upper = upper.MulAdd(y, *coefficients[len(coefficients)-1-j])
	}
	root := x.Const(1)
	isHalf.If(Assigned(&upper, &root), func() {
		root = y.Sqrt()
		upper = upper.MulAdd(root, normal.QuickErfcx(root))
	})
	t := Sloped{Tail: Tail{Exponent: g.y().Neg(), Factor: y.Greater(790).And(farSide.Greater(0)).Select(-1, upper.Neg())}}
	t.Slope = wholePower(y, c.a).Mul(root).Mul(c.next).Mul(c.a)
	isLower := y.Less(nearSide.Greater(0).Select(c.a.Sub(0.25), c.nearOne))
	isLower.If(Assigned(&t.Factor), func() {
		sum := g.series(shortSeries)
		y.GreaterEq(3).If(Assigned(&sum), func() { sum = g.series(longSeries) })
		t.Factor = wholePower(y, c.a).Mul(root).Mul(c.next).Mul(sum)
	})
	t.Exponent.Lo.Abs().Greater(0).And(y.Less(0x1p100)).If(Assigned(&t.Exponent.Lo), func() {
		// The factor lacks y's low part. Near y it goes as about this power.
		power := isLower.Select(c.a, y.AtMost(c.a.Sub(1)))
		t.Exponent.Lo = t.Exponent.Lo.Div(y).NegMulAdd(power, t.Exponent.Lo)
	})
	y.Greater(0x1p-100).And(g.y().Hi.Less(Inf)).And(rate.Greater(0)).Not().If(Assigned(&t), func() {
		t = Sloped{Tail: Tail{Exponent: g.logY().Times(c.a).Tight(), Factor: c.next}, Slope: c.next.Mul(c.a)}
		g.inside().Not().If(Assigned(&t), func() { t = g.edge() })
	})
	return t
}

// wholePower is y^⌊a⌋ for an a below 16.
func wholePower(y, a Vec) Vec {
	result := y.Const(1)
	powers := []Vec{y, y.Square(), y.Square().Square(), y.Square().Square().Square()}
	for bit := 3; bit >= 0; bit-- {
		has := a.GreaterEq(1 << bit)
		result, a = result.Mul(has.Select(powers[bit], 1)), a.Sub(has.Select(1<<bit, 0))
	}
	return result
}

// valueOfHalfShape is erf √y or erfc √y. It needs no exponential, since erfc has a table of its own.
func valueOfHalfShape(x, rate, side Vec) Vec {
	g := Point{x, x.Const(0.5), rate, x.Const(0)}
	y := g.y()
	root, result := y.Hi.Sqrt(), x.Const(0)
	side.Greater(0).If(Assigned(&result), func() { result = normal.Erf(root) })
	side.Less(0).If(Assigned(&result), func() {
		result = normal.ErfcOfPair(Pair{Hi: root, Lo: root.NegMulAdd(root, y.Hi).Add(y.Lo).Div(root.Add(root))})
	})
	y.Hi.Greater(0x1p-900).And(y.Hi.Less(Inf)).And(rate.Greater(0)).Not().If(Assigned(&result), func() {
		t := Tail{Exponent: g.logY().Scale(0.5), Factor: x.Const(2 / math.SqrtPi)}
		g.inside().Not().If(Assigned(&t), func() { t = g.edge().Tail })
		result = AsValue.Of(t, side)
	})
	return result
}

func quantileOfHalfShape(p, rate, side Vec) Vec {
	isLower := side.Greater(0)
	x := normal.ErfinvOnSide(p, isLower).Square().Div(rate)
	p.Greater(0x1p-500).And(p.LessEq(1)).And(PositiveFinite(rate)).Not().If(Assigned(&x), func() {
		// For a tiny lower tail, y may underflow where x does not.
		x = isLower.Select(p.Div(rate.Sqrt()).Square().Mul(math.Pi/4), x)
		x = IsProbability(p).And(PositiveFinite(rate)).Select(x, NaN)
	})
	return x
}
